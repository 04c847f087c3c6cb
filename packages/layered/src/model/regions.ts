// A *region* is the whole drawing (0), a lane, or the inside of a group. Each comes after the one around it.
import type { Direction, Insets, Side } from '@espalier/core';
import { nesting, OUTWARD, SIDES, unturn } from '@espalier/core/internal';
import { NONE, type Graph } from '@espalier/core/toolkit';
import type { LayeredSettings } from '../options.js';

export interface Regions {
  count: number;
  /** The lanes are regions 1 to this. */
  laneCount: number;
  /** By region: the one around it, its group or `NONE`, and its padding in the downward frame. */
  parent: Int32Array;
  groupOf: number[];
  padding: Insets[];
  /** By node: the region that it is in, and its own inside or `NONE`. An empty group is a node. */
  homeOf: Int32Array;
  insideOf: Int32Array;
  within(inner: number, outer: number): boolean;
  /** The innermost region around both. */
  common(a: number, b: number): number;
}

const LANE_PADDING = 16;

/** A side of the drawing, as the downward frame has it. */
export function frameSide(side: Side, direction: Direction): Side {
  const { x, y } = unturn(OUTWARD[side], direction);
  return SIDES[x ? 2 - x : 1 + y];
}

export function findRegions(
  { nodeCount, parent: groupAround, group }: Graph,
  { rules, bandNames, direction }: LayeredSettings,
): Regions {
  const [homeOf, insideOf] = [new Int32Array(nodeCount), new Int32Array(nodeCount).fill(NONE)];
  const lanesUsed = rules?.reduce((most, { lane }) => Math.max(most, lane + 1), 0) ?? 0;
  const laneCount = lanesUsed && Math.max(lanesUsed, bandNames.lanes.length);
  const around = [NONE, ...new Array<number>(laneCount).fill(0)];
  const groupOf = around.map(() => NONE);
  const padding = around.map(() => ({
    top: 0,
    bottom: 0,
    left: LANE_PADDING,
    right: LANE_PADDING,
  }));
  rules?.forEach(({ lane }, node) => (homeOf[node] = lane + 1));
  const hasMembers = new Set(groupAround);
  for (const node of groupAround ? nesting(groupAround).order : []) {
    homeOf[node] = insideOf[groupAround?.[node] ?? NONE] ?? homeOf[node];
    const own = hasMembers.has(node) && group?.[node]?.padding;
    if (!own) continue;
    insideOf[node] = around.push(homeOf[node]) - 1;
    groupOf.push(node);
    padding.push({ ...own });
    for (const side of SIDES) padding[insideOf[node]][frameSide(side, direction)] = own[side];
  }
  const parent = Int32Array.from(around);
  const { holds, outermostApart } = nesting(parent);
  const within = (inner: number, outer: number): boolean => inner === outer || holds(outer, inner);
  const common = (a: number, b: number): number =>
    within(a, b) ? b : within(b, a) ? a : parent[outermostApart(a, b)];
  return {
    count: parent.length,
    laneCount,
    parent,
    groupOf,
    padding,
    homeOf,
    insideOf,
    within,
    common,
  };
}
