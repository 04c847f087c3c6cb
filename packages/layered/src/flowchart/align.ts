// Pairs of pieces that no edge ties, but that look best one under the other.
import { bucket, itemsOf, NONE } from '@espalier/core/toolkit';
import { halfEdgeAt, vertexAt, type Hierarchy } from '../model/hierarchy.js';
import type { Plan } from '../model/plan.js';
import { isAcross } from './ends.js';
import type { Lines } from './part.js';

/** The pairs of steps that follow each other on one side of a line. */
export function findStacks(lines: Lines, plan: Plan, x: Float64Array): number[][] {
  const { source, target } = plan.graph;
  const { exits, wayOn, wayIn } = lines;
  const pairs: number[][] = [];
  wayIn.forEach((way, first) => {
    const last = [NONE, NONE];
    for (let node = first; way === NONE; node = target[wayOn[node]]) {
      for (const edge of exits[node].filter((edge) => isAcross(plan, lines, edge))) {
        const side = +(x[target[edge]] > x[source[edge]]);
        if (last[side] !== NONE) pairs.push([last[side], target[edge]]);
        last[side] = target[edge];
      }
      if (wayOn[node] === NONE || wayIn[target[wayOn[node]]] !== wayOn[node]) break;
    }
  });
  return pairs;
}

/** The pairs of nodes at which one line of a lane ends, and the next starts. */
export function stackInLanes(
  { wayIn, beside, laneOf, isFree }: Lines,
  { layerOf }: Plan,
): number[][] {
  const pairs: number[][] = [];
  const lastIn: number[] = [];
  for (const node of [...layerOf.keys()].sort(
    (a, b) => layerOf[a] - layerOf[b] || beside[a] - beside[b],
  )) {
    if (!laneOf[node] || !isFree[node]) continue;
    const last = lastIn[laneOf[node]];
    if (layerOf[last] === layerOf[node] && beside[node] !== NONE) continue;
    if (wayIn[node] === NONE && layerOf[last] < layerOf[node]) pairs.push([last, node]);
    lastIn[laneOf[node]] = node;
  }
  return pairs;
}

/** Pairs each end of a line on a group with the member there, if one line inside reaches that far. */
export function alignThroughGroups({ wayIn, wayOn }: Lines, hierarchy: Hierarchy): number[][] {
  const { graph, clusters, layerOf } = hierarchy;
  const members = bucket(clusters.homeOf, clusters.count);
  return [...wayIn]
    .filter((edge) => edge !== NONE)
    .flatMap((edge) =>
      [graph.source[edge], graph.target[edge]].flatMap((group, end) => {
        if (clusters.insideOf[group] === NONE) return [];
        const own = [...itemsOf(members, clusters.insideOf[group])];
        const sign = end ? -1 : 1;
        const furthest = own.reduce(
          (most, node) => Math.max(most, sign * layerOf[node]),
          -Infinity,
        );
        const there = own.filter(
          (node) => sign * layerOf[node] === furthest && (end ? wayOn : wayIn)[node] !== NONE,
        );
        const isOne = there.length === 1 && clusters.insideOf[there[0]] === NONE;
        return isOne ? [[vertexAt(hierarchy, halfEdgeAt(hierarchy, edge, end)), there[0]]] : [];
      }),
    );
}
