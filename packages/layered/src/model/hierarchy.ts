// What the phases after layering work on. *Levels* are the base levels, and between them extra ones for
// labels and turns. *Vertices* are the graph's nodes, under their own indices, then the others of
// `Kind`. Every *chain* leads from a vertex down to a vertex on a later level, and an edge follows
// one or more chains:
//
//      a        c       b     d        a → b is one chain. The edge c → d within a layer is two,
//      │        ╰───────┬─────╯        which meet at a turn on the next level. A turn takes part in
//      b               turn            ordering only: it is drawn in the gap that leads to it.
//
// Each side of a cluster is chains too, from a corner on its top border level to one on its bottom
// border level.
import type { Plan } from './plan.js';

export const Kind = {
  node: 0,
  turn: 1,
  /** Where edges that have shared a trunk part. */
  fork: 2,
  /** An end on a group's top or bottom. */
  borderPort: 3,
  /** A corner, or the ports on a group's left or right. A group's own vertex is its top left corner. */
  border: 4,
} as const;

/** Vertices on levels, joined by chains. */
export interface LevelGraph {
  levelCount: number;
  vertexCount: number;
  /** By vertex. */
  levelOf: Int32Array;
  chainCount: number;
  /** By chain: its two vertices. */
  top: Int32Array;
  bottom: Int32Array;
  /** By chain: an edge that follows it, or `NONE` for a border. */
  edgeOf: Int32Array;
  /** By chain: the level where a label stands beside it, or `NONE`. */
  labelLevel: Int32Array;
}

/** The clusters that a chain may be in: those around `from` or `to`, as far out as `enclosure`. */
export interface ClusterRange {
  from: number;
  to: number;
  enclosure: number;
}

/** How a chain meets one of its vertices. */
export interface HalfEdge {
  /** `NONE` if the end is free. */
  port: number;
  /**
   * Of two half-edges on one side of a vertex, that with the lower key must be on the left. Beyond
   * ±1 they leave sideways.
   */
  key: number;
  /** Half-edges with the same join are one point, whose links share a run. `NONE` if it is alone. */
  join: number;
}

/** The vertices of a cluster's sides, each from the top. */
export interface Outline {
  left: number[];
  right: number[];
}

export interface Hierarchy extends LevelGraph, Plan {
  /**
   * By level: its layer or `NONE`; its place among the base levels, halfway for a label's; and as
   * `BaseLevels.borderSignAt`.
   */
  layerAt: Int32Array;
  baseLevelAt: Float64Array;
  borderSignAt: Int8Array;
  /**
   * By vertex: its `Kind`; the cluster that a node or border port is in or a border is of; and the
   * port that a border port stands for.
   */
  kind: Uint8Array;
  isTurn: Uint8Array;
  clusterOf: Int32Array;
  portOf: Int32Array;
  /** By cluster, but for the whole. */
  outlines: Outline[];
  /** By chain. */
  weight: Float64Array;
  /** By chain: 1 if an edge follows it upwards. */
  pointsUp: Uint8Array;
  /** By chain, if there are clusters. */
  clusterRanges: ClusterRange[];
  /** By 2 × chain for its top, and one more for its bottom. */
  halfEdges: HalfEdge[];
  /**
   * The steps of edge e, from its source, are `steps[firstStep[e]]` up to `steps[firstStep[e + 1]]`.
   * Step 2c goes down chain c, and step 2c + 1 up, so each is also the half-edge that it starts at.
   */
  firstStep: Int32Array;
  steps: Int32Array;
}

/** What both allow. */
export const sharedClusterRange = (
  { clusters: { common } }: Plan,
  a: ClusterRange,
  b: ClusterRange,
): ClusterRange => ({
  from: common(a.from, b.from),
  to: common(a.to, b.to),
  enclosure: common(a.enclosure, b.enclosure),
});

/** The vertex at a half-edge. */
export const vertexAt = (
  { top, bottom }: Pick<LevelGraph, 'top' | 'bottom'>,
  halfEdge: number,
): number => (halfEdge & 1 ? bottom : top)[halfEdge >> 1];

/** The half-edge at an edge's source (`end` 0) or target (1). */
export const halfEdgeAt = ({ steps, firstStep }: Hierarchy, edge: number, end: number): number =>
  end ? steps[firstStep[edge + 1] - 1] ^ 1 : steps[firstStep[edge]];

/** Whether a gap lies between a border level and what it covers. */
export const isInnerGap = ({ borderSignAt }: Hierarchy, gap: number): boolean =>
  borderSignAt[gap] > 0 || borderSignAt[gap + 1] < 0;
