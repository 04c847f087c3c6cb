import { nesting } from '@espalier/core/internal';
import { SIDES } from '@espalier/core/internal/geometry';
import { NONE, type Graph } from '@espalier/core/toolkit';
import { frameSide, oneCluster, type Clusters } from '../../model/clusters.js';
import type { LayeredSettings } from '../../options.js';

const LANE_PADDING = 16;

/** The lanes, and the groups that have members. */
export function findClusters(
  { nodeCount, parent: groupAround, group }: Graph,
  { rules, bandNames, direction }: LayeredSettings,
): Clusters {
  const whole = oneCluster(nodeCount);
  if (!groupAround && !rules) return whole;
  const { homeOf, insideOf } = whole;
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
