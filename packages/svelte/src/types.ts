import type { EdgeData, NodeData } from '@espalier/core';
import type { EdgeSlot, NodeSlot, Slot, View, ViewEvents, ViewOptions } from '@espalier/view';
import type { Snippet } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';

type Joined<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Joined<Tail>}`
  : Name;

type Listeners<N, E> = {
  [Name in keyof ViewEvents as `on${Joined<Name>}`]?: (event: ViewEvents<N, E>[Name]) => void;
};

/**
 * The view's options, of which `selection` and `collapsed` are bindable; a listener for each of its
 * events, such as `onnodeclick`; snippets; and attributes for the outer element.
 */
export interface GraphViewProps<N = NodeData, E = EdgeData, O = object, Rest extends unknown[] = []>
  extends
    ViewOptions<N, E, O, Rest>,
    Listeners<NoInfer<N>, NoInfer<E>>,
    Omit<HTMLAttributes<HTMLDivElement>, keyof ViewOptions | keyof Listeners<N, E> | 'children'> {
  /** The controller, while the component is mounted. Bind to it. */
  view?: NoInfer<View<N, E, O>> | View<NoInfer<N>, NoInfer<E>>;
  /** Whether a server renders the picture, which has inline styles. Default: true. */
  prerender?: boolean;
  /** HTML in place of a node's shape. */
  node?: Snippet<[node: NoInfer<N>, state: Omit<NodeSlot, keyof Slot>]>;
  /** SVG in place of an edge's line and arrowheads. */
  edge?: Snippet<[edge: NoInfer<E>, state: Omit<EdgeSlot, keyof Slot>]>;
  /** HTML in place of an edge's label. */
  label?: Snippet<[edge: NoInfer<E>]>;
}
