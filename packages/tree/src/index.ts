export type { TreeInfo, TreeLayer } from './tidy/info.js';
export type { TreeOptions } from './tidy/options.js';
export { tree } from './tree.js';
