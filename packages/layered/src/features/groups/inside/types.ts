// A *closed* group is laid out alone, and is then one node to the layout around it, whose edges stop
// at its border. The stretch of an edge from there to its member is a *leg*.
import type { Direction, Point } from '@espalier/core';
import type { End, Sparse } from '@espalier/core/toolkit';
import type { LayeredSettings } from '../../../options.js';

export interface Leg {
  edge: number;
  /** 0 if the member is the edge's source, and 1 if it is the target. */
  end: number;
  member: number;
  /** The way out of the group, unless that cannot be known before the group is placed. */
  way?: Direction;
  /** Its corners, from the member's centre: on the member first, and on the border last. */
  line?: Point[];
  /** Nothing is in the way of its line. Otherwise only the place on the border counts. */
  isClear?: boolean;
}

/** An end on a closed group's border. Those with the same `order` may change places. */
export type Entry = End & { order?: number };

/** The settings, with what is learnt while groups are closed. Indices are the whole input's. */
export interface InsideSettings extends LayeredSettings {
  /** Absent if no group is closed. */
  readonly inside?: {
    /** By node: how far to the right of its layer (to the left, if negative) its legs draw it. */
    pulls: number[];
    /** By member: the lines of its clear legs. */
    lines: Sparse<Point[][]>;
    /** The edges between a closed group and something inside it. */
    inner: Set<number>;
  };
}
