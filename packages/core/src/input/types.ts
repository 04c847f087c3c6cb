import type { Direction, Insets, Shape, Side, Spot } from '../geometry/types.js';

/** Names a node or an edge. `1` and `'1'` are one id. */
export type Id = string | number;

/** A named place on a node's side, where edges can end. */
export interface PortData {
  /** Ports on different sides of a node may share one. Each edge then takes the nearer. */
  id: string;
  /** Default: the side that edges leave by if any edge starts here, else the opposite one. */
  side?: Side;
  /** The distance from the side's top or left end. Default: spread evenly, in the order given. */
  offset?: number;
}

/** A node. Any other field is yours and is left alone. */
export interface NodeData {
  id: Id;
  /** Default: from the `nodeSize` option. For a group, its least width. */
  width?: number;
  /** Default: from the `nodeSize` option. For a group, its least height. */
  height?: number;
  /** The node's text, or a group's title. `\n` starts a new line. */
  label?: string;
  /** The group that it is in. A group is a node that others name here. */
  parent?: Id;
  /** Makes it a group even when it has no members. */
  isGroup?: boolean;
  /** With `y`, a centre to start from, or to keep when `fixed`. */
  x?: number;
  y?: number;
  /** Keeps the node at its `x` and `y`. */
  fixed?: boolean;
  /** Default: `'rectangle'`. Groups are always rectangles. */
  shape?: Shape;
  ports?: readonly PortData[];
  /** Where edges leave it, unless they say otherwise. */
  sourceSpot?: Spot;
  /** Where edges enter it, unless they say otherwise. */
  targetSpot?: Spot;
  /** Groups only: the gap between the border and the members. Default: 16. */
  padding?: number | Partial<Insets>;
  /** Groups only: the direction inside it. Default: that of the group around it. */
  direction?: Direction;
}

/** An edge's label: text to be measured, or a box of a given size. */
export type EdgeLabel = string | { text?: string; width: number; height: number };

/** An edge. Any other field is yours and is left alone. */
export interface EdgeData {
  source: Id;
  target: Id;
  id?: Id;
  /** The port of the source that it leaves by. A port wins over a spot. */
  sourcePort?: string;
  /** The port of the target that it enters by. A port wins over a spot. */
  targetPort?: string;
  sourceSpot?: Spot;
  targetSpot?: Spot;
  label?: EdgeLabel;
  /** How much it matters that the edge is short and straight. Default: 1. */
  weight?: number;
  /** The least number of layers that it spans. Default: 1. */
  minLength?: number;
}

/** A graph as plain data. With no `nodes`, they are taken from the edges. */
export interface GraphData<N = NodeData, E = EdgeData> {
  // Without `Readonly`, a caller's `NodeData & Own` would be inferred as `Own` alone.
  nodes?: readonly (N & Readonly<NodeData>)[];
  edges?: readonly (E & Readonly<EdgeData>)[];
}
