import type { EdgeData, Id, LayoutResult, NodeData, Point } from '@espalier/core';
import type { Camera } from '@espalier/core/scene';
import type { Edit } from './edits.js';
import type { Animation, ViewOptions } from './options.js';

/** A node that something happened to. */
export interface NodeEvent<N> {
  node: N;
  id: Id;
  /** Its centre, in the drawing. */
  position: Point;
  event: Event;
}

/** Each event with what its listeners get. */
export interface ViewEvents<N = NodeData, E = EdgeData> {
  'layout-start': Record<never, never>;
  /** A result has come, and the picture starts to move to it. */
  'layout-ready': { result: LayoutResult<N, E> };
  /** The picture is at rest. Layouts that follow each other closely share one. */
  'layout-stop': { result: LayoutResult<N, E> };
  /** The last good picture stays. With no listener, the error goes to the console. */
  'layout-error': { error: unknown };
  'node-click': NodeEvent<N>;
  'edge-click': { edge: E; event: Event };
  'background-click': { position: Point; event: Event };
  'node-double-click': NodeEvent<N>;
  'edge-double-click': { edge: E; position: Point; event: Event };
  'background-double-click': { position: Point; event: Event };
  /** `event.preventDefault()` keeps the browser's own menu away. */
  'node-context-menu': NodeEvent<N>;
  'edge-context-menu': { edge: E; position: Point; event: Event };
  'background-context-menu': { position: Point; event: Event };
  /** What the pointer is over now; neither if it has left. */
  hover: { node?: N; edge?: E };
  'selection-change': { selection: Id[] };
  'collapsed-change': { collapsed: Id[] };
  'camera-change': { camera: Camera };
  'node-drag-start': NodeEvent<N>;
  'node-drag': NodeEvent<N>;
  'node-drag-end': NodeEvent<N>;
  /** With `editing`: what the user asks of the graph. Nothing changes until you pass a new one. */
  edit: Edit<N, E>;
  /** With `editing`: the edges that are selected now. */
  'edge-selection-change': { edges: E[] };
}

/** Where the camera is to go: to a node, which is centred, or to a pan. What is left out stays. */
export type CameraTarget<N> = { node: N | Id; zoom?: number } | Partial<Camera>;

/** A point of the drawing, or a place in the window, such as a pointer's or a drop's event. */
export type ViewPoint = Point | { clientX: number; clientY: number };

/** A live diagram. */
export interface View<N = NodeData, E = EdgeData, O = object> {
  /** What is shown, without what is collapsed. Undefined until the first layout. */
  readonly result: LayoutResult<N, E> | undefined;
  readonly camera: Camera;
  readonly collapsed: Id[];
  readonly selection: Id[];

  /** Changes the options that are named; `undefined` is the default. A `graph` is always read anew. */
  update(changes: Partial<ViewOptions<N, E, O>>): void;
  /** Reads the graph anew and lays it out afresh. */
  relayout(): void;
  /** Fulfilled once no layout is due and nothing moves, or the view is destroyed. */
  settled(): Promise<void>;
  /** Returns a function that removes the listener. */
  on<Name extends keyof ViewEvents>(
    name: Name,
    listener: (event: ViewEvents<N, E>[Name]) => void,
  ): () => void;

  /** Brings the whole drawing on screen. */
  fit(animation?: Animation): void;
  /** Brings these nodes on screen, at a zoom of at most 1. Those that are hidden do not count. */
  fitTo(nodes: Iterable<N | Id>, animation?: Animation): void;
  /** Multiplies the zoom that the camera has or is on its way to, so that quick steps add up. */
  zoomBy(factor: number, animation?: Animation): void;
  jumpTo(target: CameraTarget<N>): void;
  animateTo(target: CameraTarget<N>, animation?: Animation): void;
  /** Returns to the camera of the start, and to fitting automatically. */
  reset(animation?: Animation): void;
  /** From the view's top left corner to the drawing's coordinates. */
  toDrawing(point: Point): Point;
  /** The other way. */
  toScreen(point: Point): Point;
  /** The node, or else the innermost group, at a point. */
  nodeAt(point: ViewPoint): N | undefined;
  /** The edge whose label is at a point, or whose line is within 5 pixels of it on screen. */
  edgeAt(point: ViewPoint): E | undefined;

  collapse(node: N | Id): void;
  expand(node: N | Id): void;
  toggle(node: N | Id): void;
  isCollapsed(node: N | Id): boolean;
  /** Replaces the selection. */
  select(nodes: Iterable<N | Id>): void;
  /** Gives a node the keyboard's focus, and brings it on screen. */
  focus(node: N | Id): void;

  /** The whole drawing as an SVG document, with your HTML and SVG in it. */
  exportSvg(): Promise<string>;
  /** The same as a PNG, by default with 2 pixels for each of the drawing's. */
  exportPng(options?: { scale?: number }): Promise<Blob>;
  /** Removes every element, listener and observer, and cancels the layout. */
  destroy(): void;
}
