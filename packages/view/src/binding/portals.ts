import type { EdgeSlot, NodeSlot, Render, Slot } from '../types/options.js';

/** An item whose content a framework is to render into `slot.element`. `key` is the element's. */
export type Portal<N, E> = { key: number } & (
  | { kind: 'node'; item: N; slot: NodeSlot }
  | { kind: 'edge'; item: E; slot: EdgeSlot }
  | { kind: 'label'; item: E; slot: Slot }
);

/** The view's three options, to be given for those slots that the component's user has filled. */
export interface Portals<N, E> {
  renderNode: Render<N, NodeSlot>;
  renderEdge: Render<E, EdgeSlot>;
  renderLabel: Render<E, Slot>;
}

/**
 * Turns the view's calls for content into a list. `onChange` gets a new list in a microtask after
 * any change, in which a portal that has not changed is the same object.
 */
export function createPortals<N, E>(onChange: (portals: Portal<N, E>[]) => void): Portals<N, E> {
  const portals = new Map<Element, Portal<N, E>>();
  let [nextKey, isDue] = [0, false];
  function changed(): void {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      onChange([...portals.values()]);
    });
  }
  const open = (kind: Portal<N, E>['kind']) => (item: N | E, slot: Slot<Element>) => {
    const { element, signal } = slot;
    const known = portals.get(element);
    if (!known) signal.addEventListener('abort', () => portals.delete(element) && changed());
    portals.set(element, { key: known?.key ?? nextKey++, kind, item, slot } as Portal<N, E>);
    changed();
  };
  return { renderNode: open('node'), renderEdge: open('edge'), renderLabel: open('label') };
}
