// An edge that leaves by a flank, next to one that passes on its way to the same place, joins that
// one's *trunk*:
//
//     ⟨ ⟩──╮            ⟨ ⟩─╮
//     ⟨ ⟩─╮│      →     ⟨ ⟩─┤
//     end ┴╯            end ╯
import { NONE } from '@espalier/core/toolkit';
import { halfEdgeAt, type Hierarchy } from '../model/hierarchy.js';
import { linkAt } from '../model/pieces.js';
import type { Breadths, Pinned } from '../place/types.js';
import type { Slid } from '../route/types.js';
import type { NeighbourOf } from './neighbours.js';
import { meetsStub } from './stubs.js';

/** Each edge that joins: its node and flank, its first half-edge, and the piece that it joins at. From the outside in. */
export type Trunks = { node: number; sign: number; halfEdge: number; piece: number }[];

/** Beyond the ids of the joins that the hierarchy and right angles have. */
const FIRST_JOIN = 2 ** 30;

export function findTrunks(pinned: Pinned, neighbourOf: NeighbourOf, isFree: Uint8Array): Trunks {
  const { graph, hierarchy, ordered, pins } = pinned;
  const { edgeOf, levelOf, labelLevel, pointsUp, ports, firstStep } = hierarchy;
  const trunks: Trunks = [];
  const endOf = (edge: number): string => {
    const port = ports.list[ports.at[2 * edge + 1]];
    return port && isFree[port.node]
      ? `${port.node} ${port.side} ${port.share} ${firstStep[edge + 1] - firstStep[edge]}`
      : `${edge}`;
  };
  const lastLevelOf = (chain: number): number =>
    levelOf[(pointsUp[chain] ? hierarchy.top : hierarchy.bottom)[chain]];
  for (let face = 0; face < 2 * graph.nodeCount; face++) {
    const node = face >> 1;
    for (const sign of isFree[node] ? [-1, 1] : []) {
      const pin = pins.faces[face]?.at(sign < 0 ? 0 : -1);
      if (pin?.stub?.sign !== sign) continue;
      const [halfEdge] = pin.halfEdges;
      const piece = neighbourOf(node, levelOf[node], sign);
      const [own, host] = [halfEdge >> 1, ordered.chainOf[piece] ?? NONE];
      if (host === NONE || edgeOf[host] === NONE) continue;
      const isFirst = (chain: number): boolean =>
        halfEdgeAt(hierarchy, edgeOf[chain], 0) === 2 * chain + (face & 1);
      // A label beside either would seem to be on both.
      const isPlain = (chain: number): boolean =>
        labelLevel[chain] === NONE || (labelLevel[chain] - levelOf[node]) * (face & 1 ? -1 : 1) < 0;
      let isBeside = [own, host].every((chain) => isFirst(chain) && isPlain(chain));
      isBeside &&=
        endOf(edgeOf[own]) === endOf(edgeOf[host]) && lastLevelOf(own) === lastLevelOf(host);
      // Another stub on this flank would run past the trunk, or turn in line with it.
      isBeside &&= pins.faces[face ^ 1]?.at(sign < 0 ? 0 : -1)?.stub?.sign !== sign;
      for (
        let link = ordered.firstLink[own] + 1;
        isBeside && link < ordered.firstLink[own + 1];
        link++
      ) {
        const part = ordered.upper[link];
        for (let level = ordered.first[part]; isBeside && level <= ordered.last[part]; level++)
          isBeside = ordered.chainOf[neighbourOf(part, level, sign)] === host;
      }
      if (isBeside) trunks.push({ node, sign, halfEdge, piece });
    }
  }
  const lengthOf = ({ node, halfEdge }: Trunks[number]): number =>
    Math.abs(lastLevelOf(halfEdge >> 1) - levelOf[node]);
  return trunks.sort((a, b) => lengthOf(b) - lengthOf(a));
}

/** An edge needs no room beside the trunk that it joins. */
export function closeUp(
  { ordered: { chainOf } }: Pinned,
  breadths: Breadths,
  trunks: Trunks,
): Breadths {
  const hostOf = new Map(trunks.map(({ halfEdge, piece }) => [halfEdge >> 1, chainOf[piece]]));
  const joined = new Set(trunks.map(({ node, piece }) => `${node} ${piece}`));
  const joins = (a: number, b: number): boolean =>
    hostOf.get(chainOf[a]) === chainOf[b] || joined.has(`${a} ${b}`);
  const { reachLeft, reachRight } = breadths;
  const distanceOf = (a: number, b: number): number =>
    joins(a, b) || joins(b, a) ? reachRight[a] + reachLeft[b] : breadths.distanceOf(a, b);
  return trunks.length > 0 ? { ...breadths, distanceOf } : breadths;
}

/** Lays each edge that joins a trunk on it. */
export function followTrunks(slid: Slid, neighbourOf: NeighbourOf, trunks: Trunks): void {
  const { hierarchy, ordered, upperX, lowerX } = slid;
  for (const { node, halfEdge, piece, sign } of trunks) {
    const isUp = halfEdge & 1;
    const step = isUp ? -1 : 1;
    const [near, far] = isUp ? [ordered.first, ordered.last] : [ordered.last, ordered.first];
    const levelBefore = (link: number): number =>
      near[(isUp ? ordered.lower : ordered.upper)[link]];
    const [nearX, farX] = isUp ? [lowerX, upperX] : [upperX, lowerX];
    const hostEnd = 2 * ordered.chainOf[piece] + 1 - isUp;
    const [last, hostLast] = [linkAt(ordered, halfEdge ^ 1), linkAt(ordered, hostEnd)];
    // Only a trunk that is straight from here on can be followed.
    let isStraight = true;
    for (let link = hostLast - step; isStraight; link -= step) {
      const part = (isUp ? ordered.upper : ordered.lower)[link];
      if (step * (far[part] - hierarchy.levelOf[node]) <= 0) break;
      isStraight =
        upperX[link] === lowerX[link] && step * (levelBefore(link) - hierarchy.levelOf[node]) >= 0;
    }
    if (!isStraight || meetsStub(slid, neighbourOf, node, sign, nearX[hostLast])) continue;
    for (let link = linkAt(ordered, halfEdge); link !== last; link += step)
      upperX[link] = lowerX[link] = nearX[hostLast];
    [nearX[last], farX[last]] = [nearX[hostLast], farX[hostLast]];
    if (!hierarchy.isTurn[(isUp ? hierarchy.top : hierarchy.bottom)[halfEdge >> 1]])
      shareRun(hierarchy, halfEdge ^ 1, shareRun(hierarchy, hostEnd, FIRST_JOIN + 2 * hostEnd));
  }
}

/** Gives a half-edge a join unless it has one, and returns that. */
function shareRun({ halfEdges }: Hierarchy, halfEdge: number, join: number): number {
  if (halfEdges[halfEdge].join === NONE) halfEdges[halfEdge] = { ...halfEdges[halfEdge], join };
  return halfEdges[halfEdge].join;
}

/** The edges that arrive at one top come in on one track. */
export function mergeAtTops({ graph, hierarchy, ordered }: Slid, isFree: Uint8Array): void {
  const { halfEdges, isTurn, top, ports, layerOf } = hierarchy;
  graph.target.forEach((node, edge) => {
    const halfEdge = halfEdgeAt(hierarchy, edge, 1);
    const [own, chain] = [halfEdges[halfEdge], halfEdge >> 1];
    if (!isFree[node] || ports.list[own.port]?.side !== 'top') return;
    // A track that is shared at both ends would join edges that have nothing in common. And a retry
    // from the step beside would seem to meet what comes down to it from the step above.
    const mayMerge = isTurn[top[chain]]
      ? layerOf[graph.source[edge]] !== layerOf[node]
      : ordered.firstLink[chain + 1] - ordered.firstLink[chain] > 1 ||
        halfEdges[halfEdgeAt(hierarchy, edge, 0)].join === NONE;
    if (mayMerge) halfEdges[halfEdge] = { ...own, join: FIRST_JOIN + 2 * node + 1 };
  });
}
