// With right angles, a fan that has more edges than its node's side can hold apart would be a dark
// wedge of lines. It is drawn as a *comb* instead: one stem, one track, and a tooth for each branch.
import { indices, itemsOf, NONE, type Buckets } from '@espalier/core/toolkit';
import { linkAt, type Ordered } from '../../model/pieces.js';
import { halfEdgeAt, Kind, type Hierarchy } from '../../model/hierarchy.js';
import { pinSpan } from '../../place/pins.js';
import type { Arranged, Pins } from '../../place/types.js';
import { addPort, isFreeEnd } from './free-ends.js';

/** A fan of at least this many edges is a comb if they would be nearer than this. */
const [LEAST_TEETH, LEAST_PITCH] = [4, 9];

/** Adds the stems to the hierarchy as ports. */
export function addCombs(
  { graph, hierarchy, ordered, settings }: Arranged,
  { gaps, faces }: Pins,
): void {
  if (settings.mergeEdges) return;
  const { kind, halfEdges, edgeOf, flow } = hierarchy;
  const countAt = (face: number): number => faces[face]?.length ?? 0;
  const crowded = indices(2 * graph.nodeCount).filter(
    (face) =>
      countAt(face) >= LEAST_TEETH &&
      kind[face >> 1] === Kind.node &&
      pinSpan(graph, face >> 1, countAt(face)) < LEAST_PITCH * (countAt(face) + 1),
  );
  for (const face of crowded.sort((a, b) => countAt(b) - countAt(a))) {
    const teeth = (faces[face] ?? []).map((pin) => pin.halfEdges[0]);
    // A track that is shared at both ends would join edges that have nothing in common.
    const mayJoin = (halfEdge: number): boolean =>
      isFreeEnd(hierarchy, halfEdge) &&
      halfEdges[halfEdge ^ 1].join === NONE &&
      halfEdgeAt(hierarchy, edgeOf[halfEdge >> 1], face & 1) === halfEdge &&
      flow.leaderOf[edgeOf[halfEdge >> 1]] === edgeOf[halfEdge >> 1];
    if (!teeth.every(mayJoin) || isCrossed(hierarchy, ordered, gaps, teeth)) continue;
    const side = face & 1 ? 'top' : 'bottom';
    addPort(hierarchy, { node: face >> 1, declared: NONE, side, isTrunk: true }, [teeth]);
  }
}

/** Whether another edge crosses a fan. Its lines would be hard to tell from the teeth. */
function isCrossed(
  { edgeOf }: Hierarchy,
  ordered: Ordered,
  gaps: Buckets,
  teeth: number[],
): boolean {
  const { rank, last, upper, lower } = ordered;
  const [near, far] = teeth[0] & 1 ? [lower, upper] : [upper, lower];
  const [left, right] = [teeth[0], teeth[teeth.length - 1]].map((halfEdge) =>
    linkAt(ordered, halfEdge),
  );
  return itemsOf(gaps, last[upper[left]]).some((link) => {
    const side = Math.sign(rank[near[link]] - rank[near[left]]);
    return (
      side * (rank[far[link]] - rank[far[side < 0 ? left : right]]) < 0 &&
      edgeOf[ordered.linkChain[link]] !== NONE
    );
  });
}
