export type { ViewPlugin } from './types/options.js';
export type { Corner } from './widgets/dock.js';
export { minimap, type MinimapOptions } from './widgets/minimap.js';
export { popover, type PopoverOptions } from './widgets/popover.js';
export { zoomButtons, type ZoomButtonsOptions } from './widgets/zoom-buttons.js';
