// What the phases after layering work on. *Levels* are the floors, and between them extra ones for
// labels and turns. *Vertices* are the graph's nodes, under their own indices, then the others of
// `Kind`. Every *chain* leads from a vertex down to a vertex on a later level, and an edge follows
// one or more chains:
//
//      a        c       b     d        a → b is one chain. The edge c → d within a layer is two,
//      │        ╰───────┬─────╯        which meet at a turn on the next level. A turn takes part in
//      b               turn            ordering only: it is drawn in the gap that leads to it.
//
// Each side of a region is chains too, from a corner on its top cap to one on its bottom cap.
import type { Pieces } from './pieces.js';
import type { Plan } from './plan.js';

export const Kind = {
  node: 0,
  turn: 1,
  /** Where edges that have shared a trunk part. */
  fork: 2,
  /** An end on a group's top or bottom. */
  gate: 3,
  /** A corner, or the sockets on a group's left or right. A group's own vertex is its top left corner. */
  border: 4,
} as const;

/** Vertices on levels, joined by chains. */
export interface Strata {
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

/** The regions that a chain may be in: those around `from` or `to`, as far out as `enclosure`. */
export interface Permit {
  from: number;
  to: number;
  enclosure: number;
}

/** How a chain meets one of its vertices. */
export interface Joint {
  socket: number;
  /** Of two joints on one side of a vertex, that with the lower key must be on the left. Beyond ±1 they leave sideways. */
  key: number;
  /** Joints with the same join are one point, whose links share a run. `NONE` if it is alone. */
  join: number;
}

/** The vertices of a region's sides, each from the top. */
export interface Outline {
  left: number[];
  right: number[];
}

export interface Skeleton extends Strata, Plan {
  /** By level: its layer or `NONE`; its place among the floors, halfway for a label's; and as `Floors.capAt`. */
  layerAt: Int32Array;
  floorAt: Float64Array;
  capAt: Int8Array;
  /** By vertex: its `Kind`; the region that a node or gate is in or a border is of; and a gate's socket. */
  kind: Uint8Array;
  isTurn: Uint8Array;
  regionOf: Int32Array;
  socketOf: Int32Array;
  /** By region, but for the whole. */
  outlines: Outline[];
  /** By chain. */
  weight: Float64Array;
  /** By chain: 1 if an edge follows it upwards. */
  pointsUp: Uint8Array;
  /** By chain, if there are regions. */
  permits: Permit[];
  /** By 2 × chain for its top, and one more for its bottom. */
  joints: Joint[];
  /**
   * The steps of edge e, from its source, are `steps[firstStep[e]]` up to `steps[firstStep[e + 1]]`.
   * Step 2c goes down chain c, and step 2c + 1 up, so each is also the joint that it starts at.
   */
  firstStep: Int32Array;
  steps: Int32Array;
}

/** What both allow. */
export const sharedPermit = ({ regions: { common } }: Plan, a: Permit, b: Permit): Permit => ({
  from: common(a.from, b.from),
  to: common(a.to, b.to),
  enclosure: common(a.enclosure, b.enclosure),
});

/** The vertex at a joint. */
export const vertexAt = ({ top, bottom }: Strata, joint: number): number =>
  (joint & 1 ? bottom : top)[joint >> 1];

/** The joint at an edge's source (`end` 0) or target (1). */
export const jointAt = ({ steps, firstStep }: Skeleton, edge: number, end: number): number =>
  end ? steps[firstStep[edge + 1] - 1] ^ 1 : steps[firstStep[edge]];

/** Whether a gap lies between a cap and what it covers. */
export const isInnerGap = ({ capAt }: Skeleton, gap: number): boolean =>
  capAt[gap] > 0 || capAt[gap + 1] < 0;

/** Whether a piece is the segment that a label stands beside. */
export const isLabel = (
  { labelLevel }: Strata,
  { chainOf, first }: Pieces,
  piece: number,
): boolean => chainOf[piece] >= 0 && labelLevel[chainOf[piece]] === first[piece];
