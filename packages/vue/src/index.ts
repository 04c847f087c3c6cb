export type { View, ViewEvents } from '@espalier/view';
export { GraphView } from './graph-view.js';
export type { GraphViewInstance, GraphViewProps, GraphViewSlots } from './types.js';
export { useLayout, type LayoutRefs } from './use-layout.js';
