import type { Graph } from '@espalier/core/toolkit';
import type { Ordered } from '../model/pieces.js';
import type { Skeleton } from '../model/skeleton.js';
import type { Pins } from '../place/pins.js';
import type { Spacing } from '../place/spacing.js';

/** A layered graph with every piece at its x. */
export interface Placed {
  graph: Graph;
  skeleton: Skeleton;
  ordered: Ordered;
  pins: Pins;
  spacing: Spacing;
  x: Float64Array;
}

/** By link: the x at which it enters its gap from above, and at which it leaves it below. */
export interface LinkEnds {
  upperX: Float64Array;
  lowerX: Float64Array;
  /** By joint that uses its node's left (`sign` −1) or right side: how far below the middle. */
  sideEnds: Map<number, { sign: number; drop: number }>;
}

/** All arrays are by level, or by the gap under it. */
export interface Levels {
  top: Float64Array;
  bottom: Float64Array;
  /** The part of the gap in which links slant. */
  from: Float64Array;
  to: Float64Array;
  /** By node that is no group: how far its centre lies above the middle of its level. */
  lift: Float64Array;
  /** By region: the y of its top and of its bottom. */
  regionTop: Float64Array;
  regionBottom: Float64Array;
}
