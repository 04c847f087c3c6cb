// What routing learns, step by step.
import type { Band, Box, Point, Rect } from '@espalier/core';
import type { Path, Sparse } from '@espalier/core/toolkit';
import type { Hierarchy } from '../model/hierarchy.js';
import type { Spaced } from '../place/types.js';

/** A layered graph with every piece at its x. */
export interface Placed extends Spaced {
  x: Float64Array;
}

export interface Slid extends Placed {
  /** By link: the x at which it enters its gap from above, and at which it leaves it below. */
  upperX: Float64Array;
  lowerX: Float64Array;
}

/** Arrays are by level, or by the gap under it, unless they say otherwise. */
export interface Thickness {
  thickness: Float64Array;
  /** The gap's height, whatever runs in it. */
  least: Float64Array;
  /** By node: how far its centre lies above the middle of its level. */
  lift: Float64Array;
  /** What lies between the gap and the next level, which edges pass straight down. */
  after: Sparse<number>;
  /** By face of a level, numbered like a node's: how much of the level is empty there. */
  padding: Sparse<number>;
}

export interface Corner extends Point {
  /** Three or more lines meet there. */
  isJunction: boolean;
}

export interface Levels extends Thickness {
  top: Float64Array;
  bottom: Float64Array;
  /** The part of the gap in which links slant. */
  from: Float64Array;
  to: Float64Array;
  /** By link that does not just slant through its gap: its corners, from the top. */
  corners: Sparse<Corner[]>;
  bands: Band[] | undefined;
  /** By cluster: the y of its top and of its bottom. */
  clusterTop: number[];
  clusterBottom: number[];
  /**
   * If the flow has since been cut into rows: by node, its row; and where a stretch of the flow now
   * lies, as broad as its row.
   */
  rows?: { rowOf: Int32Array; toRow(stretch: Rect): Rect };
}

/** The boxes of the nodes, and the first and last few points of each edge. */
export interface Ends {
  box(vertex: number): Box;
  /**
   * From an edge's source (`end` 0) or target outwards, to where it goes on straight down or up.
   * Unless it `isExact`, it stops on the box or at its centre, for core to bring it to the outline.
   */
  of(edge: number, end: number, isExact: boolean): Point[];
  /** No edge may leave its ends to core. */
  areExact: boolean;
  /** As in `Placement`. */
  ports: Sparse<Sparse<Point>> | undefined;
}

/** The curve of one chain. */
export interface Fitted {
  /** From the top. */
  cubics: Point[];
  /** For its top and its bottom: whether it ends on its node, with no lines that lead there. */
  isWhole: boolean[];
}

/** All that is settled before the edges are drawn. */
export interface Layout extends Slid {
  levels: Levels;
  ends: Ends;
  drawEdge(layout: Layout, edge: number, curves?: Sparse<Fitted>): Path;
  findNets(hierarchy: Hierarchy): Int32Array;
}
