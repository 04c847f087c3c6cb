import type { Box, Direction, Point, Routing, Shape, Side, Size } from '../geometry/types.js';
import type { Boxes } from '../graph/boxes.js';
import type { Graph, Path } from '../graph/graph.js';

/** One end of an edge. */
export interface Terminal {
  box: Box;
  shape?: Shape;
  point: Point;
  /** The edge leaves towards this side. Without one it goes any way. */
  side?: Side;
  /** It aims at the centre and ends wherever it meets the outline. */
  floats?: boolean;
  /** The edge runs inside this box, which is a group that holds the other end. */
  isAround?: boolean;
  /** Among the ends spread along one side, how many turn off before this one. */
  turn?: number;
  /** How many ends are spread along that side. */
  fanSize?: number;
}

/** Gives the terminal of an edge's source (0) or target (1). */
export type Terminals = (edge: number, end: 0 | 1) => Terminal;

/** An edge's place among those that join the same two nodes. */
export interface Lane {
  place: number;
  count: number;
  /** A unit vector across the bundle, and the edge's distance along it from the middle. */
  across: Point;
  offset: number;
  /** The distance from the first lane to the last. */
  breadth: number;
  hasLabels: boolean;
  /** Between a group and its member: the spots and ports at which edges of the bundle end. */
  taken?: Point[];
}

/** The paths that a layout has drawn. */
export interface Sketch {
  /** Every edge is lazy. */
  isAllLazy?: boolean;
  /** `'lazy'` paths stay between the nodes, so the bounds need not make them. */
  kind(edge: number): 'lazy' | 'drawn' | undefined;
  /** A fresh copy, of an edge that has a kind. */
  path(edge: number): Path;
}

export interface EdgeStyle {
  routing: Routing;
  directionOf(node: number): Direction;
  /** Whether edges that the layout has not drawn should still follow its direction. */
  flows?: boolean;
  /** What will become of a finished path in the result, for the bounds to allow for. */
  restyle?(path: Path, edge: number): Path;
}

/** An edge on its way to being finished. */
export interface Draft {
  edge: number;
  ends: Terminal[];
  /** At first the layout's own, if it drew one. */
  path?: Path;
  /** The lane that the path was made to keep to. */
  lane?: Lane;
}

/** A self-loop that is to be drawn. */
export interface LoopRequest {
  ends: Terminal[];
  label?: Size;
  path?: Path;
}

/**
 * How the edges of placed nodes are finished. `connect` calls these steps, and a feature replaces
 * or wraps those that it needs.
 */
export interface EdgeSteps {
  readonly graph: Graph;
  readonly boxes: Boxes;
  readonly sketch: Sketch;
  readonly style: EdgeStyle;
  terminal: Terminals;
  /** Whether a node lies inside a group. */
  holds?(group: number, node: number): boolean;
  /** Shares out the room among parallel edges, and gives an edge's share. */
  lanes?(bundle: number[]): Lane[];
  laneOf?(edge: number): Lane | undefined;
  /** The path of an edge that the layout has not drawn. */
  direct?(draft: Draft): Path;
  /** Finishes a node's loops that end at spots or ports. `used` says how far the others reach. */
  pinLoops?(loops: LoopRequest[], isRound: boolean, used: Map<Side, number>): void;
  /** Gives the path from end to end. It may still start and end inside the nodes. */
  course(draft: Draft): Path;
  /** Brings the start of a path onto its node's outline. */
  clip?(path: Path, terminal: Terminal): void;
  /** Places the label beside the finished path. */
  label?(path: Path, draft: Draft): void;
  /** An edge that passes one of these tests may reach beyond the rectangle around the nodes. */
  readonly stickOut: ((edge: number) => unknown)[];
}

/** A feature's part in finishing edges. */
export interface EdgeFeature {
  edges?(steps: EdgeSteps): void;
}
