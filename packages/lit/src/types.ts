import type { EdgeData, NodeData } from '@espalier/core';
import type { EdgeSlot, NodeSlot, Slot, ViewEvents, ViewOptions } from '@espalier/view';

/** The view's events as DOM events, with what each tells in `detail`. */
export type GraphViewEventMap<N = NodeData, E = EdgeData> = {
  [Name in keyof ViewEvents]: CustomEvent<ViewEvents<N, E>[Name]>;
};

/** The options that make content. Each returns whatever Lit can render. */
export interface Templates<N, E> {
  /** An `html` template in place of a node's shape. */
  renderNode?: (node: N, slot: NodeSlot) => unknown;
  /** An `svg` template in place of an edge's line and arrowheads. */
  renderEdge?: (edge: E, slot: EdgeSlot) => unknown;
  /** An `html` template in place of an edge's label. */
  renderLabel?: (edge: E, slot: Slot) => unknown;
}

/** The options as properties, but for the two names that every element has. */
export type Properties<N, E, O> = Templates<N, E> &
  Partial<Omit<ViewOptions<N, E, O>, keyof Templates<N, E> | 'title' | 'draggable'>>;

/** `addEventListener` or `removeEventListener`, knowing the view's events. */
export type Listen<N, E> = <Name extends keyof ViewEvents>(
  name: Name,
  listener: (event: GraphViewEventMap<N, E>[Name]) => void,
  options?: boolean | AddEventListenerOptions,
) => void;
