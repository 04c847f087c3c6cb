// Which of two cells a reader expects on the left: siblings and a decision's branches in the order
// written, and a return edge on the side of the main line that has more room.
import { NONE } from '@espalier/core/toolkit';
import { Role } from '../model/flow.js';
import type { Hierarchy } from '../model/hierarchy.js';
import { degreeOf, type Grid } from './grid.js';

export interface Wish {
  /** Two cells of one level. */
  left: number;
  right: number;
  /** The vertex that both hang from, and the chains by which they do; or `NONE`. */
  fork: number;
  leftChain: number;
  rightChain: number;
  /** They are the only two branches of their fork. */
  isPair: boolean;
  /** It may cost a crossing, if all firm wishes are then granted. */
  isFirm: boolean;
}

/** Each sibling is compared with this many of those written after it. */
export const NEAREST = 4;
/** A larger fork keeps the order that it starts with. */
const MOST_BRANCHES = 2000;

export const createWish = (
  left: number,
  right: number,
  fork = NONE,
  leftChain = NONE,
  rightChain = NONE,
  isPair = false,
): Wish => ({ left, right, fork, leftChain, rightChain, isPair, isFirm: false });

/** `compare` is negative if the first of two nodes was written first. */
export function findWishes(
  grid: Grid,
  { graph, flow, layerOf }: Hierarchy,
  compare: (a: number, b: number) => number,
): Wish[] {
  const { source, target, label } = graph;
  const { levelOf, cellBase, sides, top, bottom, edgeOf } = grid;
  const wishes: Wish[] = [];
  /** Compares two chains of a fork where the shorter ends. */
  const wish = (fork: number, side: number, a: number, b: number, isPair = false): void => {
    const far = side ? bottom : top;
    const level = (side ? Math.min : Math.max)(levelOf[far[a]], levelOf[far[b]]);
    const left = level === levelOf[far[a]] ? far[a] : cellBase[a] + level;
    const right = level === levelOf[far[b]] ? far[b] : cellBase[b] + level;
    if (left !== right) wishes.push(createWish(left, right, fork, a, b, isPair));
  };
  const addFork = (fork: number, side: number): void => {
    const { start, chain } = sides[side];
    const far = side ? target : source;
    const chains: number[] = [];
    for (let slot = start[fork]; slot < start[fork + 1]; slot++)
      if (flow.leaderOf[edgeOf[chain[slot]]] === edgeOf[chain[slot]]) chains.push(chain[slot]);
    const isDecision =
      side === 1 &&
      (graph.shape?.[fork] === 'diamond' || chains.some((own) => label?.[edgeOf[own]]));
    const branches = chains.filter((own) => {
      const edge = edgeOf[own];
      const face = 2 * far[edge] + 1;
      // At a join only sources have a choice; the others come from where their forks have put them.
      return (
        flow.roleOf[edge] !== Role.back &&
        (isDecision || flow.roleOf[edge] !== Role.bypass) &&
        (side || (flow.chiefOf[face] === NONE && !flow.fans.has(face)))
      );
    });
    branches.sort((a, b) =>
      isDecision ? edgeOf[a] - edgeOf[b] : compare(far[edgeOf[a]], far[edgeOf[b]]),
    );
    const count = branches.length;
    for (let at = 0; at < count; at++) {
      for (let next = at + 1; next < count && next <= at + NEAREST; next++)
        wish(fork, side, branches[at], branches[next], side === 1 && count === 2);
    }
    if (side === 0 || count === 0) return;
    const chief = branches.findIndex((own) => edgeOf[own] === flow.chiefOf[2 * fork]);
    for (const own of chains) {
      if (flow.roleOf[edgeOf[own]] !== Role.back) continue;
      if (chief !== NONE && 2 * chief < count - 1) wish(fork, 1, own, branches[0]);
      else wish(fork, 1, branches[count - 1], own);
    }
  };
  for (let fork = 0; fork < grid.vertexCount; fork++) {
    for (let side = 0; side < 2; side++) {
      const degree = degreeOf(sides[side], fork);
      if (degree > 1 && degree <= MOST_BRANCHES) addFork(fork, side);
    }
  }
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const a = source[edge];
    const b = target[edge];
    if (layerOf[a] === layerOf[b] && a !== b && !graph.group?.[a] && !graph.group?.[b])
      wishes.push(compare(a, b) < 0 ? createWish(a, b) : createWish(b, a));
  }
  return wishes;
}
