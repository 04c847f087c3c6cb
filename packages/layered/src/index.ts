export type { LayeredInfo, LayeredLayer } from './info.js';
export { layered } from './layered.js';
export type { LayeredOptions } from './options.js';
