// For authors of framework components.
export { changedOptions, VIEW_EVENTS, VIEW_OPTIONS } from './options.js';
export {
  createLayoutTask,
  type LayoutRequest,
  type LayoutState,
  type LayoutTask,
} from './binding/layout-task.js';
export { createPortals, type Portal, type Portals } from './binding/portals.js';
export { prerender, type Prerendered } from './binding/prerender.js';
