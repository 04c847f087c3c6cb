// A *cluster* is the whole drawing (0), a lane, or the inside of a group. Each comes after the one
// around it.
import type { Direction, Insets, Side } from '@espalier/core';
import { OUTWARD, SIDES, unturn } from '@espalier/core/internal/geometry';
import { NONE } from '@espalier/core/toolkit';

export interface Clusters {
  count: number;
  /** The lanes are clusters 1 to this. */
  laneCount: number;
  /** By cluster: the one around it, its group or `NONE`, and its padding in the downward frame. */
  parent: Int32Array;
  groupOf: number[];
  padding: Insets[];
  /** By node: the cluster that it is in, and its own inside or `NONE`. An empty group is a node. */
  homeOf: Int32Array;
  insideOf: Int32Array;
  within(inner: number, outer: number): boolean;
  /** The innermost cluster around both. */
  common(a: number, b: number): number;
}

export const oneCluster = (nodeCount: number): Clusters => ({
  count: 1,
  laneCount: 0,
  parent: Int32Array.of(NONE),
  groupOf: [NONE],
  padding: [],
  homeOf: new Int32Array(nodeCount),
  insideOf: new Int32Array(nodeCount).fill(NONE),
  within: (inner, outer) => inner === outer,
  common: () => 0,
});

/** A side of the drawing, as the downward frame has it. */
export function frameSide(side: Side, direction: Direction): Side {
  const { x, y } = unturn(OUTWARD[side], direction);
  return SIDES[x ? 2 - x : 1 + y];
}
