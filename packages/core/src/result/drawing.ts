import type { Band, Box, Curve, Point, Rect, Side } from '../geometry/types.js';
import type { EdgeData, NodeData, PortData } from '../input/types.js';

/** An edge's label, placed. */
export interface PlacedLabel extends Box {
  text?: string;
}

/** A label beside a node, placed. Its box is the one before it is turned. */
export interface OutsideLabel extends PlacedLabel {
  /** How far it is turned about its centre, in degrees clockwise, from -90 to 90. Default: 0. */
  angle?: number;
}

/** Where an edge runs. */
export interface Route {
  curve: Curve;
  /** From source to target. Empty under `routing: 'none'`. */
  points: Point[];
  label?: PlacedLabel;
  /** Beside its start, from the option of this name. */
  sourceLabel?: PlacedLabel;
  /** Beside its end, from the option of this name. */
  targetLabel?: PlacedLabel;
  /** The points where it parts from other edges that share its port, if there are any. */
  junctions?: Point[];
}

/** A port and where it is. */
export interface DrawingPort extends PortData, Point {
  side: Side;
}

/** A node and where it is. */
export interface DrawingNode extends NodeData {
  x: number;
  y: number;
  width: number;
  height: number;
  ports?: DrawingPort[];
  /** From the option of this name. */
  outsideLabel?: OutsideLabel;
}

/** An edge and where it runs. */
export interface DrawingEdge extends Omit<EdgeData, 'label'>, Route {
  /** It is drawn without an arrowhead, unless a style gives it one. So are the lines of `family`. */
  arrowless?: boolean;
}

/** The stored form of a layout: one coordinate frame, the input's order, and itself valid input. */
export interface Drawing {
  version: 1;
  bounds: Rect;
  nodes: DrawingNode[];
  edges: DrawingEdge[];
  /** The lanes and phases, if there are any. */
  bands?: Band[];
}
