// All that the algorithm packages use of core, but the router. No source imports this: their builds
// point here, since Node takes over a millisecond for each module that it loads.
export { LayoutError } from '../errors.js';
export { center, distance, overlaps, union } from '../geometry/helpers.js';
export { READ } from '../input/model.js';
export { mustFind } from '../input/node-index.js';
export * from '../internal.js';
export { preset } from '../layouts/preset.js';
export { measureText, TITLE_FONT, TITLE_MARGIN } from '../text/measure.js';
export * from '../toolkit.js';
export * from './features.js';
export * from './geometry.js';
export * from './slim.js';
