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

/** Each passes on a list that has changed. */
const due = new Set<() => void>();

/**
 * No microtask runs while a script prints, so lists are then passed on at once, and `render` must
 * show them at once. Call it after `createView`. Returns what stops it.
 */
export function beforePrint(host: Element, render: () => void): () => void {
  const page = host.ownerDocument.defaultView;
  function listener(): void {
    for (const flush of [...due]) flush();
    render();
  }
  page?.addEventListener('beforeprint', listener);
  return () => page?.removeEventListener('beforeprint', listener);
}

/**
 * Turns the view's calls for content into a list. `onChange` gets a new list in a microtask after
 * any change, in which a portal that has not changed is the same object.
 */
export function createPortals<N, E>(onChange: (portals: Portal<N, E>[]) => void): Portals<N, E> {
  const portals = new Map<Element, Portal<N, E>>();
  let nextKey = 0;
  function flush(): void {
    if (due.delete(flush)) onChange([...portals.values()]);
  }
  function changed(): void {
    if (!due.has(flush)) queueMicrotask(flush);
    due.add(flush);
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
