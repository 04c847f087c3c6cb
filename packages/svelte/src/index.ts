export type { View, ViewEvents } from '@espalier/view';
export { createLayout } from './create-layout.svelte.js';
export { default as GraphView } from './GraphView.svelte';
export type { GraphViewProps } from './types.js';
