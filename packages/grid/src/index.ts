export { grid, type GridInfo } from './grid.js';
export type { GridCell, GridOptions } from './options.js';
