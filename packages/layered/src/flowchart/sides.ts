// The flank that each end takes: a negative number for the left, a positive one for the right, and 0
// while that is open. The greater it is, the further out the edge runs.
import { NONE } from '@espalier/core/toolkit';
import { halfEdgeAt } from '../model/hierarchy.js';
import type { Plan } from '../model/plan.js';
import type { Ordering } from '../steps/order.js';
import type { Columns } from './columns.js';
import { At, dropFrom, isAcross, nodeAt } from './ends.js';
import type { FlowchartSettings } from './options.js';
import type { Lines } from './part.js';

/** By end: how many columns to the right its edge runs, in an order of those. `placeOf` is by column. */
export function sidesByColumns(
  plan: Plan,
  lines: Lines,
  at: Uint8Array,
  { ofNode, towards }: Columns,
  placeOf: Int32Array,
): Int32Array {
  const { graph } = plan;
  const sides = Int32Array.from(
    at,
    (_, end) => placeOf[towards(end)] - placeOf[ofNode[nodeAt(graph, end)]],
  );
  formColumns(plan, lines, at, sides, (edge) => ofNode[graph.source[edge]]);
  return sides;
}

/**
 * Steps that stand on one side of a line and rejoin at one node can stand under each other, if all but
 * the last leave by their outer flank:
 *
 *     ⟨ ⟩── a ──╮
 *     ⟨ ⟩── b ──┤
 *     ⟨ ⟩── c   │
 *     end ──┴───╯
 */
function formColumns(
  plan: Plan,
  lines: Lines,
  at: Uint8Array,
  sides: Int32Array,
  lineOf: (edge: number) => number,
): void {
  const { graph, layerOf } = plan;
  for (const entries of lines.entries) {
    const seen = new Set<number>();
    for (const edge of entries.toSorted(
      (a, b) => layerOf[graph.source[b]] - layerOf[graph.source[a]],
    )) {
      const node = graph.source[edge];
      const branch = lines.beside[node];
      const isStep =
        lines.exits[node].length + lines.entries[node].length === 2 &&
        branch !== NONE &&
        isAcross(plan, lines, branch);
      if (!isStep || at[2 * edge] !== At.bottom || dropFrom(plan, 2 * edge) <= 0) continue;
      const key = 2 * lineOf(branch) + +(sides[2 * branch] > 0);
      if (seen.has(key) && lines.wayIn[graph.target[edge]] !== edge)
        [at[2 * edge], sides[2 * edge]] = [At.flank, sides[2 * branch]];
      seen.add(key);
    }
  }
}

/** By end: the side that the caller has given it, or the usual one for a short branch. The others are open. */
export function givenSides(
  plan: Plan,
  lines: Lines,
  at: Uint8Array,
  { side, usualSide }: FlowchartSettings,
): Int32Array {
  const sides = new Int32Array(at.length);
  for (let edge = 0; edge < plan.graph.edgeCount; edge++) {
    if (at[2 * edge] === At.flank)
      sides[2 * edge] = side?.[edge] || usualSide * lines.isShort[edge];
    if (isAcross(plan, lines, edge)) sides[2 * edge + 1] = -sides[2 * edge];
  }
  return sides;
}

/** Gives the open ends the sides that they came to in a trial order. */
export function readSides(
  { hierarchy, ordered }: Ordering,
  lines: Lines,
  at: Uint8Array,
  sides: Int32Array,
): void {
  const { graph } = hierarchy;
  const halfEdgeOf = (end: number): number => halfEdgeAt(hierarchy, end >> 1, end & 1);
  const faceOf = (end: number): number => 2 * nodeAt(graph, end) + (halfEdgeOf(end) & 1);
  const placeOf = (end: number): number => ordered.halfEdgeOrder?.[halfEdgeOf(end)] ?? 0;
  /** By face: an end in its middle. */
  const middleOf = new Int32Array(2 * graph.nodeCount).fill(NONE);
  at.forEach((own, end) => (own === At.top || own === At.bottom) && (middleOf[faceOf(end)] = end));
  at.forEach((own, end) => {
    if (own !== At.flank || sides[end]) return;
    const [node, other, middle] = [
      nodeAt(graph, end),
      nodeAt(graph, end ^ 1),
      middleOf[faceOf(end)],
    ];
    if (isAcross(hierarchy, lines, end >> 1))
      sides[end] = -sides[end ^ 1] || Math.sign(ordered.rank[other] - ordered.rank[node]);
    else
      sides[end] =
        Math.sign(lines.laneOf[other] - lines.laneOf[node]) ||
        (middle !== NONE && Math.sign(placeOf(end) - placeOf(middle))) ||
        sides[end ^ 1] ||
        1;
  });
}
