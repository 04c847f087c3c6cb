import { GraphView } from './graph-view.js';

export type { View, ViewEvents } from '@espalier/view';
export { GraphView };
export { LayoutController } from './layout-controller.js';
export type { GraphViewEventMap } from './types.js';

declare global {
  interface HTMLElementTagNameMap {
    'espalier-graph': GraphView;
  }
}

// On a server, Lit supplies the registry.
if (!customElements.get('espalier-graph')) customElements.define('espalier-graph', GraphView);
