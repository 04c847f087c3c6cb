// What most views never use, and so load only when they do. It is one module because each further
// one splits the code that is loaded at once into more chunks, which compress worse.
export { exportPng, exportSvg } from './export/export.js';
export * from './extras.js';
export { Dragging } from './layout/dragging.js';
export { createDimmer } from './picture/highlight.js';
