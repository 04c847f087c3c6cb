// What a view and its renderer share. The view decides what is where; the renderer only paints it.
import type { Box, Point, Rect, Shape } from '../geometry/types.js';
import type { Route } from '../result/drawing.js';
import type { EdgeStyle, NodeStyle } from './style.js';
import type { Colors } from './themes.js';
import type { SceneBand, SceneEdge, SceneNode, ScenePart } from './types.js';

/** A point of the drawing is on the screen at `point × zoom + (x, y)`, from the view's top left. */
export interface Camera {
  x: number;
  y: number;
  zoom: number;
}

/** A node or group as it is at this moment. */
export interface LiveNode<N = unknown> {
  /** The same from one layout to the next, and unique among nodes and groups. */
  readonly key: string;
  /** The caller's own object. */
  readonly item: N;
  readonly box: Box;
  readonly shape: Shape | undefined;
  readonly style: NodeStyle;
  /** Below 1 while it enters or leaves. It multiplies the style's. */
  readonly opacity: number;
  /** Its paths and text, made on first use. It is the same object until it looks different. */
  readonly scene: SceneNode;
  /** How far `scene` must be moved to be at `box`. */
  readonly offset: Point;
}

/** An edge as it is at this moment. */
export interface LiveEdge<E = unknown> {
  /** The same from one layout to the next, and unique among edges. */
  readonly key: string;
  /** The caller's own object. */
  readonly item: E;
  /** From outline to outline, and never empty. */
  readonly route: Route;
  readonly style: EdgeStyle;
  /** Below 1 while it enters or leaves. It multiplies the style's. */
  readonly opacity: number;
  /** Its paths and text, made on first use. It is the same object until it looks different. */
  readonly scene: SceneEdge;
}

/** The items in and around the screen, from the back. It is a new object after any change to them. */
export interface LiveScene<N = unknown, E = unknown> {
  /** The part of the drawing from which no item is missing. */
  area: Rect;
  colors: Colors;
  fontFamily: string;
  bands: readonly SceneBand[];
  /** Outermost first. */
  groups: readonly LiveNode<N>[];
  edges: readonly LiveEdge<E>[];
  nodes: readonly LiveNode<N>[];
  /** The edges whose labels are to be drawn, last of all. */
  labels: readonly LiveEdge<E>[];
  /** The nodes and groups whose outside labels are to be drawn with those. */
  outsideLabels?: readonly LiveNode<N>[];
  /** In the colours of nodes. */
  caption?: readonly ScenePart[];
}

/** What to paint. While only the camera moves, `scene` mostly stays the same object. */
export interface LiveFrame<N = unknown, E = unknown> {
  /** The view's size, in CSS pixels. */
  width: number;
  height: number;
  camera: Camera;
  scene: LiveScene<N, E>;
}

/** Paints one view. */
export interface LiveRenderer<N = unknown, E = unknown> {
  /** Called at most once an animation frame, when something has changed. */
  draw(frame: LiveFrame<N, E>): void;
  /** Removes its elements, listeners and timers. */
  destroy(): void;
}
