export type { Camera } from '@espalier/core/scene';
export { createView } from './create-view.js';
export type * from './types/edits.js';
export type * from './types/options.js';
export type * from './types/view.js';
