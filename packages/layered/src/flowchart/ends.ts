// Where each edge meets its nodes. An *end* is numbered 2 × edge, and one more for its target. It lies
// in the middle of a node's top, bottom or flank, which on a diamond are its corners.
import { NONE, ownSize, type Graph } from '@espalier/core/toolkit';
import type { Plan } from '../model/plan.js';
import { isInOneGroup, type Lines } from './part.js';

export const At = {
  /** It is left to the rest of the pipeline. */
  any: 0,
  top: 1,
  bottom: 2,
  /** Which of the two is chosen later. */
  flank: 3,
} as const;

/** More edges than this form a comb at their node's bottom or top. */
const CROWD = 32;

export const nodeAt = ({ source, target }: Graph, end: number): number =>
  (end & 1 ? target : source)[end >> 1];

/** 1 if an edge goes down from this end, −1 if up, and 0 if it stays in its layer. */
export const dropFrom = ({ graph, layerOf }: Plan, end: number): number =>
  Math.sign(layerOf[nodeAt(graph, end ^ 1)] - layerOf[nodeAt(graph, end)]);

/** Whether self-loops or a label lie on a node's left (`sign` −1) or right. */
export function isBlocked(graph: Graph, node: number, sign: number): boolean {
  const room = graph.looped?.[node]?.room;
  return !!room && (sign > 0 ? room.right : -room.left) > ownSize(graph, node, 'width') / 2 + 1e-6;
}

/** Whether an edge goes straight across to the node beside its source. */
export const isAcross = (plan: Plan, { beside }: Lines, edge: number): boolean =>
  beside[plan.graph.target[edge]] === edge && dropFrom(plan, 2 * edge) === 0;

/** By end: its `At`. `given` has, by edge, the side that the caller wants it to leave by. */
export function findEnds(plan: Plan, lines: Lines, given: number[] | undefined): Uint8Array {
  const { graph } = plan;
  const { source, target, shape } = graph;
  const { exits, entries, wayOn, wayIn, beside, isFree, laneOf } = lines;
  const at = new Uint8Array(2 * graph.edgeCount);
  const isRetry = (edge: number): boolean =>
    source[beside[source[edge]]] === target[edge] && isAcross(plan, lines, beside[source[edge]]);
  const isTwin = new Uint8Array(graph.edgeCount);
  plan.flow.leaderOf.forEach(
    (leader, edge) => leader !== edge && (isTwin[edge] = isTwin[leader] = 1),
  );
  /** Whether the phases draw an edge better unaided: within a layer, or beside another between two boxes. */
  const isUnaided = (edge: number): boolean =>
    dropFrom(plan, 2 * edge) === 0
      ? !isAcross(plan, lines, edge) && !isRetry(edge) && source[edge] !== target[edge]
      : !!isTwin[edge] &&
        wayIn[target[edge]] !== edge &&
        !given?.[edge] &&
        shape?.[source[edge]] !== 'diamond' &&
        shape?.[target[edge]] !== 'diamond';
  const towardsLane = (edge: number): number =>
    Math.sign(laneOf[target[edge]] - laneOf[source[edge]]);
  // A stub ends at a group's border, so such an edge would bend more by a flank.
  const leavesGroup = (edge: number): boolean =>
    !isInOneGroup(plan, edge) || !isFree[source[edge]] || !isFree[target[edge]];
  exits.forEach((own, node) => {
    if (!isFree[node]) return;
    const isDiamond = shape?.[node] === 'diamond';
    for (const edge of entries[node].filter((edge) => !isUnaided(edge))) {
      const comesDown = dropFrom(plan, 2 * edge) > 0;
      const isInLine =
        wayIn[node] === NONE ||
        source[wayIn[node]] === source[edge] ||
        entries[node].length > CROWD;
      if (isDiamond || isRetry(edge) || (comesDown && isInLine)) at[2 * edge + 1] = At.top;
      else if (!leavesGroup(edge)) at[2 * edge + 1] = At.flank;
    }
    let isTopFree = !isDiamond && entries[node].every((edge) => isAcross(plan, lines, edge));
    for (const edge of own.filter((edge) => !isUnaided(edge))) {
      const drop = dropFrom(plan, 2 * edge);
      // Of several that lead to lanes on one side, one has to use the bottom.
      const changesLane =
        edge === wayOn[node] &&
        towardsLane(edge) !== 0 &&
        own.filter((other) => towardsLane(other) === towardsLane(edge)).length === 1;
      const goesOn =
        drop > 0 &&
        ((edge === wayOn[node] && !changesLane) || (own.length > CROWD && !given?.[edge]));
      const goesUp = isTopFree && (drop < 0 || isRetry(edge)) && !given?.[edge];
      if (!goesOn && !isDiamond && !given?.[edge] && leavesGroup(edge)) continue;
      at[2 * edge] = goesOn ? At.bottom : goesUp ? At.top : At.flank;
      isTopFree &&= !goesUp;
    }
  });
  return at;
}
