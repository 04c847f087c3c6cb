export { family, type FamilyInfo } from './family/family.js';
export type { FamilyOptions } from './family/options.js';
export { flowchart } from './flowchart/flowchart.js';
export type { FlowchartOptions } from './flowchart/options.js';
export type { LayeredInfo, LayeredLayer } from './info.js';
export { layered } from './layered.js';
export type { LayeredOptions } from './options.js';
