import type {
  EdgeData,
  Id,
  LayoutInput,
  LayoutOptions,
  LayoutResult,
  NodeData,
  Point,
  Route,
  Size,
  SortingOptions,
  layoutAsync,
} from '@espalier/core';
import type { Camera, LiveRenderer, SceneOptions } from '@espalier/core/scene';

/**
 * A layout, such as `tree`, or your own function that calls one. `O` is its options. `Rest` is
 * always empty: only with a rest parameter does TypeScript infer `O` from a generic function.
 */
export type ViewLayout<N, E, O, Rest extends unknown[] = []> = (
  input: LayoutInput<N, E>,
  options?: O,
  ...rest: Rest
) => LayoutResult<N, E>;

/** A function's result is typed before `O` is known, so its choices are mere strings by then. */
type Widened<T> = T extends string
  ? string
  : T extends (...parameters: never[]) => unknown
    ? T
    : T extends object
      ? { [Name in keyof T]: Widened<T[Name]> }
      : T;

/** These type the parameters of a callback that is written in place, before `O` is known. */
type Callbacks<N, E> = Pick<
  LayoutOptions<N, E>,
  'nodeSize' | 'transform' | 'include' | 'groupLayout'
> &
  Pick<SortingOptions<N>, 'compare'>;

/** A layout's options, or a function of `Given` that returns them. Any, while `O` is unknown. */
export type OptionsOrGetter<N, E, O, Given extends unknown[]> =
  | (NoInfer<O> & Callbacks<NoInfer<N>, NoInfer<E>>)
  | NoInfer<[keyof O] extends [never] ? object : never>
  | ((...given: Given) => NoInfer<Widened<O>> & Callbacks<NoInfer<N>, NoInfer<E>>);

/** A layout's options, in which `aspectRatio` may be the container's. */
type Fitting<O> = {
  [Name in keyof O]: Name extends 'aspectRatio' ? O[Name] | 'container' : O[Name];
};

/** What `svgRenderer` and `canvasRenderer` return. It puts its elements into `host`. */
export type Renderer<N = NodeData, E = EdgeData> = (host: HTMLElement) => LiveRenderer<N, E>;

/** What the view needs of a simulation, and `createSimulation` gives. */
export interface ViewSimulation<N, E> {
  readonly isSettled: boolean;
  step(count?: number): void;
  update(input: LayoutInput<N, E>): void;
  drag(node: Id, position: Point): void;
  release(node: Id): void;
  result(): LayoutResult<N, E>;
}

/** Where your content goes. */
export interface Slot<Host extends Element = HTMLElement> {
  /** It is the same element for as long as the item stays on screen. */
  element: Host;
  /** Aborted when the element is removed. */
  signal: AbortSignal;
}

/** What `renderNode` is told. */
export interface NodeSlot extends Slot {
  id: Id;
  isSelected: boolean;
  /** Whether it is a group or has edges to other nodes. */
  isCollapsible: boolean;
  isCollapsed: boolean;
  toggle(): void;
}

/** What `renderEdge` is told. Coordinates are the drawing's. */
export interface EdgeSlot extends Slot<SVGGElement> {
  route: Route;
  /** The route as SVG path data. */
  path: string;
}

/**
 * Makes an item's content: a DOM node, or a string, which is shown as text. A function that fills
 * the slot's element itself returns nothing.
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- so that `return` can be left out
export type Render<Item, S> = (item: Item, slot: S) => Node | string | null | void;

/** How a change is animated. */
export interface Animation {
  /** In milliseconds; 0 turns it off. Default: 400. */
  duration?: number;
  /** From the share of the time to the share of the way. Default: slow at both ends. */
  easing?: (time: number) => number;
}

declare const ITEMS: unique symbol;

/**
 * What `editing`, `minimap`, `popover` and `zoomButtons` return, for the option `plugins`. It cannot be
 * called: only for a function's type does TypeScript take `N` and `E` from the graph beside it.
 */
export type ViewPlugin<N = NodeData, E = EdgeData> = (items: { [ITEMS]: [N, E] }) => typeof ITEMS;

/** What stands out while the rest is dimmed. */
export interface Highlight<N = NodeData, E = EdgeData> {
  /** Nodes and groups, or their ids. Default: the ends of `edges`. */
  nodes?: Iterable<N | Id>;
  /** Edges, their ids, or a test of an edge. Default: those between two of `nodes`. */
  edges?: Iterable<E | Id> | ((edge: E) => boolean);
}

/** The options of `createView`. `O` is the layout's own. */
export interface ViewOptions<
  N = NodeData,
  E = EdgeData,
  O = object,
  Rest extends unknown[] = [],
> extends Omit<SceneOptions<N, E>, 'padding'> {
  /** Whatever a layout takes. */
  graph: LayoutInput<N, E>;
  /** Default: `preset`, which leaves nodes where the graph has them. */
  layout?: ViewLayout<N, E, O, Rest>;
  /**
   * The layout's options. A function gets the view's size, and is asked again when that changes.
   * With `aspectRatio: 'container'`, the layout follows the view's shape.
   */
  options?: OptionsOrGetter<N, E, O | Fitting<O>, [size: Size]>;
  /** `layoutAsync`, or what `inWorker` returns. Default: the layout is called directly. */
  runner?: typeof layoutAsync;
  /** `false` starts with the graph's own positions. Default: true. */
  layoutOnStart?: boolean;
  /** `false` leaves nodes where they are until `relayout()`. Default: true. */
  layoutOnChange?: boolean;
  /** Gives the layout the last result as `previous` when the graph changes. Default: false. */
  stable?: boolean;

  /** Default: `svgRenderer()`. */
  renderer?: Renderer<NoInfer<N>, NoInfer<E>>;
  /** HTML in place of a node's shape. It is measured unless the node's size is given. */
  renderNode?: Render<NoInfer<N>, NodeSlot>;
  /** SVG in place of an edge's line and arrowheads. It is called whenever the route moves. */
  renderEdge?: Render<NoInfer<E>, EdgeSlot>;
  /** HTML in place of an edge's label. It is measured, and an edge for which it is empty has none. */
  renderLabel?: Render<NoInfer<E>, Slot>;
  /**
   * Which cards stay in the page while they are off screen, and so keep their state. Default: all
   * in a small graph, and in a large one those that have had the focus.
   */
  keepCards?: boolean | ((node: NoInfer<N>) => boolean);
  /** The diagram's name for screen readers. Default: a count of its parts. */
  title?: string;

  /** Keeps the drawing fitted, at a zoom of at most 1, until the camera is moved. Default: true. */
  autoFit?: boolean;
  /** Without `autoFit`, keeps it centred at a zoom of 1 until then. Default: true. */
  autoCenter?: boolean;
  /** The margin that fitting leaves, in screen pixels. Default: 24. */
  padding?: number;
  /** A node to start centred on, in place of fitting. */
  initialNode?: NoInfer<N> | Id;
  /** A zoom and pan to start with, in place of fitting. With a zoom alone, the drawing is centred. */
  initialCamera?: Partial<Camera>;
  /** Default: 0.1, or less if the drawing needs that to fit. */
  minZoom?: number;
  /** Default: 4. */
  maxZoom?: number;
  /** Whether dragging moves the camera. Default: true. */
  pannable?: boolean;
  /** Whether the wheel, pinching and keys zoom. Default: true. */
  zoomable?: boolean;
  /**
   * What the wheel does without Ctrl or ⌘, with which it always zooms. `'scroll'` leaves it to the
   * page, and one finger too; two fingers then pan. Default: `'zoom'`.
   */
  wheel?: 'zoom' | 'pan' | 'scroll';
  layoutAnimation?: Animation;
  cameraAnimation?: Animation;

  /** The nodes and groups that are collapsed, or their ids. Default: none. */
  collapsed?: Iterable<NoInfer<N> | Id>;
  /** Whether a click, or Enter, collapses and expands a node. Default: false. */
  toggleOnClick?: boolean;
  /** The nodes that are selected, or their ids. Default: none. */
  selection?: Iterable<NoInfer<N> | Id>;
  /** Whether clicks and keys select. Default: true. */
  selectable?: boolean;
  /** The nodes and edges that stand out while the rest is dimmed. Default: nothing is dimmed. */
  highlight?: Highlight<NoInfer<N>, NoInfer<E>>;
  /** Which nodes can be dragged. Default: false. */
  draggable?: boolean | ((node: NoInfer<N>) => boolean);
  /** `route`, or a function that calls it. It draws the edges after each layout and while dragging. */
  router?: (
    input: LayoutInput<NoInfer<N>, NoInfer<E>>,
    options: { previous?: LayoutResult<NoInfer<N>, NoInfer<E>> },
  ) => LayoutResult<NoInfer<N>, NoInfer<E>>;
  /** `createSimulation`, or a function that calls it. It moves the nodes, and dragging drives it. */
  simulation?: (
    input: LayoutInput<NoInfer<N>, NoInfer<E>>,
  ) => ViewSimulation<NoInfer<N>, NoInfer<E>>;
  /** Editing and widgets. The list may be made anew at any time; `false` and `null` in it are skipped. */
  plugins?: readonly (ViewPlugin<NoInfer<N>, NoInfer<E>> | false | null | undefined)[];
}
