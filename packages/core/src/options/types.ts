import type { Box, Direction, Point, Rect, Routing, Size } from '../geometry/types.js';
import type { GraphSource, Limits } from '../input/model.js';
import type { EdgeData, Id, NodeData } from '../input/types.js';
import type { Drawing } from '../result/drawing.js';
import type { LayoutResult } from '../result/types.js';

// A list holds `object`s and not `N`s, so that options typed for any node fit yours.
/** Some of the nodes: a list of them or of their ids, or a test that each must pass. */
export type NodeSelection<N> = Iterable<object | Id> | ((node: N) => boolean);

/** The order of siblings: as given, its reverse, or by label unless `compare` is given. */
export type Sorting = 'input' | 'reverse' | 'ascending' | 'descending';

/** A layout for the inside of a group: a layout itself, or a function that calls one. */
export type InnerLayout<N = NodeData, E = EdgeData> = (
  input: GraphSource<N, E>,
) => LayoutResult<unknown, unknown, unknown>;

/** Gaps across `direction` and along it. Without a direction, they are horizontal and vertical. */
export interface Gaps {
  across?: number;
  along?: number;
}

/** A label's text, which is measured at 12 px unless its size is given; or nothing. */
type LabelAnswer = string | number | (Partial<Size> & { text?: string }) | null | undefined;

/** The options that every layout takes. */
export interface LayoutOptions<N = NodeData, E = EdgeData> {
  /** The way that edges flow. Default: `'down'`. */
  direction?: Direction;
  /** The clear gap between parts that nothing connects, or one for each axis. Default: 40. */
  componentSpacing?: number | Gaps;
  /** The size of nodes that have none; 0 × 0 gives points. Default: 60 × 30. */
  nodeSize?: Size | ((node: N) => Size);
  /** How edges are drawn. Default: what suits the layout. */
  routing?: Routing;
  /** Rounds the corners of orthogonal and polyline routes, which become curves. Default: 0. */
  cornerRadius?: number | ((edge: E) => number | undefined);
  /** Breaks the text of an edge's label into lines, to be at most this wide. Default: none. */
  edgeLabelWidth?: number | ((edge: E) => number | undefined);
  /** The size of an edge's label, in place of its own or the measured one. Default: none. */
  edgeLabelSize?: (edge: E) => Size | null | undefined;
  /** The size of a group's title, in place of the measured one. Default: none. */
  titleSize?: (group: N) => Size | null | undefined;
  /** A label beside the start of an edge. Default: none, or that of a stored drawing. */
  sourceLabel?: (edge: E) => LabelAnswer;
  /** A label beside the end of an edge. Default: none, or that of a stored drawing. */
  targetLabel?: (edge: E) => LabelAnswer;
  /** A label beside a node. Default: none, or that of a stored drawing. */
  outsideLabel?: (node: N) => LabelAnswer;
  /** The drawing's top left corner; not applied when nodes are fixed or preset. Default: 0, 0. */
  origin?: Point;
  /** Centres the drawing in this rectangle, and stretches positions to fill it. Default: none. */
  boundingBox?: Box | Omit<Rect, 'width' | 'height'> | Omit<Rect, 'right' | 'bottom'>;
  /** Moves each node before its edges are attached; groups follow their members. Default: none. */
  transform?: (node: N, position: Point) => Point;
  /** Lays out only these nodes; the others stay where they are. Default: all. */
  include?: NodeSelection<N>;
  /** Gives a different layout for the inside of a group. Default: none. */
  groupLayout?: (group: N) => InnerLayout<N, E> | undefined;
  /** The most nodes and edges to take on. */
  limits?: Limits;
}

/** A layout's options, less those that only the full import honours. */
export type SlimOptions<Options> = Omit<
  Options,
  | 'componentSpacing'
  | 'cornerRadius'
  | 'edgeLabelWidth'
  | 'edgeLabelSize'
  | 'titleSize'
  | 'sourceLabel'
  | 'targetLabel'
  | 'outsideLabel'
  | 'boundingBox'
  | 'transform'
  | 'include'
  | 'groupLayout'
  | 'previous'
> & { componentSpacing?: number };

/** The options of layouts that put nodes in an order. */
export interface SortingOptions<N> {
  /** Default: `'input'`, or `'ascending'` when `compare` is given. */
  sorting?: Sorting;
  /** Negative when `a` comes first. Default: by label, else id, with numbers by their value. */
  compare?: (a: N, b: N) => number;
}

/** The option of layouts that pack separate parts. */
export interface PackingOptions {
  /** The shape to pack separate parts towards: the drawing's width over its height, from 0.01 to 100. Default: none, for a compact drawing of about 1.6. */
  aspectRatio?: number;
}

/** The option of layouts that can stay close to an earlier one. */
export interface PreviousOptions {
  /** An earlier result or drawing to stay close to. Nodes are matched by id. Default: none. */
  previous?: LayoutResult<unknown, unknown, unknown> | Drawing;
}
