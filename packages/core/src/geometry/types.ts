/** A place in the drawing. y grows downwards. */
export interface Point {
  x: number;
  y: number;
}

/** How large something is. */
export interface Size {
  width: number;
  height: number;
}

/** A rectangle by its centre (`x`, `y`) and size. Nodes and labels are boxes. */
export interface Box extends Point, Size {}

/** A distance for each side of a rectangle. */
export interface Insets {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** A rectangle by its sides. Bounds and bands are rects. */
export interface Rect extends Size {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A strip behind the nodes: a lane runs along the flow, and a phase across it. */
export type Band = Rect & { kind: 'lane' | 'phase'; label: string };

/** A side of a box. */
export type Side = 'top' | 'right' | 'bottom' | 'left';

/** The way that edges flow. */
export type Direction = 'down' | 'up' | 'right' | 'left';

/** How edges are drawn. `'none'` skips them: every route is empty. */
export type Routing = 'straight' | 'polyline' | 'orthogonal' | 'spline' | 'none';

/** How a route's points are joined: by lines, or as 3k + 1 control points of cubic curves. */
export type Curve = 'line' | 'bezier';

/** The shapes that have a name. */
export type ShapeName =
  | 'rectangle'
  | 'rounded-rectangle'
  | 'ellipse'
  | 'diamond'
  | 'triangle'
  | 'hexagon'
  | 'parallelogram'
  | 'cylinder'
  | 'star';

/** A node's outline: a name, or a polygon's corners in any unit, stretched to fill the box. */
export type Shape = ShapeName | readonly Point[];

/** One of the nine named points of a box. */
export type SpotName =
  | 'top-left'
  | 'top'
  | 'top-right'
  | 'left'
  | 'center'
  | 'right'
  | 'bottom-left'
  | 'bottom'
  | 'bottom-right';

/** A whole side, along which the edges' ends are spread evenly. */
export type SideSpot = `${Side}-side`;

/** A point by its fractions of the box (0, 0 is top left; 1, 1 bottom right), and an offset. */
export interface FractionSpot {
  x: number;
  y: number;
  offsetX?: number;
  offsetY?: number;
}

/** Where an edge meets a node. `'none'` is wherever the edge reaches the outline. */
export type Spot = SpotName | FractionSpot | SideSpot | readonly SideSpot[] | 'none';
