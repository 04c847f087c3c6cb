import type { EdgeData, Id, NodeData } from '@espalier/core';
import type { EdgeSlot, NodeSlot, Slot, View, ViewEvents, ViewOptions } from '@espalier/view';
import type { PublicProps, VNode } from 'vue';

type Pascal<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Capitalize<Head>}${Pascal<Tail>}`
  : Capitalize<Name>;

type Listeners<N, E> = {
  [Name in keyof ViewEvents as `on${Pascal<Name>}`]?: (event: ViewEvents<N, E>[Name]) => void;
};

/** The view's options, and a listener for each of its events. */
export interface GraphViewProps<N = NodeData, E = EdgeData, O = object, Rest extends unknown[] = []>
  extends ViewOptions<N, E, O, Rest>, Listeners<NoInfer<N>, NoInfer<E>> {
  /** Whether a server renders the picture, which has inline styles. Default: true. */
  prerender?: boolean;
  /** For `v-model:selection`. */
  'onUpdate:selection'?: (selection: Id[]) => void;
  /** For `v-model:collapsed`. */
  'onUpdate:collapsed'?: (collapsed: Id[]) => void;
}

/** The scoped slots. Each takes the place of `renderNode`, `renderEdge` or `renderLabel`. */
export interface GraphViewSlots<N = NodeData, E = EdgeData> {
  /** HTML in place of a node's shape. */
  node?: (props: { node: N } & Omit<NodeSlot, keyof Slot>) => unknown;
  /** SVG in place of an edge's line and arrowheads. */
  edge?: (props: { edge: E } & Omit<EdgeSlot, keyof Slot>) => unknown;
  /** HTML in place of an edge's label. */
  label?: (props: { edge: E }) => unknown;
}

/** What a template ref to a `GraphView` holds. */
export interface GraphViewInstance<N = NodeData, E = EdgeData, O = object> {
  /** The controller, while the component is mounted. */
  readonly view: View<N, E, O> | undefined;
}

/** The form that Vue's type checker gives a generic component, and reads its types from. */
export type GraphViewComponent = <
  N = NodeData,
  E = EdgeData,
  O = object,
  Rest extends unknown[] = [],
>(
  props: GraphViewProps<N, E, O, Rest> & PublicProps,
  context?: { slots: GraphViewSlots<NoInfer<N>, NoInfer<E>> },
) => VNode & {
  __ctx?: {
    props: GraphViewProps<N, E, O, Rest> & PublicProps;
    slots: GraphViewSlots<N, E>;
    expose(exposed: GraphViewInstance<N, E, O>): void;
    emit: unknown;
  };
};
