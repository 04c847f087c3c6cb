// For authors of framework components.
export { changedOptions, VIEW_EVENTS, VIEW_OPTIONS } from './options.js';
export {
  createLayoutTask,
  requestOf,
  type LayoutRequest,
  type LayoutSources,
  type LayoutState,
  type LayoutTask,
} from './binding/layout-task.js';
export { cover } from './binding/cover.js';
export { beforePrint, createPortals, type Portal, type Portals } from './binding/portals.js';
export { prerender, type Prerendered } from './binding/prerender.js';
export { trackOptions, type Memo } from './binding/track-options.js';
export { VIEW_ATTRIBUTES } from './binding/attributes.js';
