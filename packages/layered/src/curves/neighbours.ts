// Edges that do not cross in the order should not cross as curves, so each keeps off those beside it.
import { NONE, type Sparse } from '@espalier/core/toolkit';
import { Kind } from '../model/hierarchy.js';
import type { Layout } from '../route/types.js';
import { middleOf } from '../route/ends.js';
import type { Neighbour } from './corridor.js';
import type { Line } from './line.js';
import type { Rows } from './rows.js';

/** How many edges are looked at on each side. */
export const REACH = 6;

/** For a chain: on each level and side, the nearest of the `lines` drawn so far that stays on that side. */
export function neighbourFinder(
  { hierarchy, ordered: { chainOf }, levels, settings: { edgeSpacing } }: Layout,
  { start, pieceAt, faces, placeInFace, levelAt, placeOf, cellOf }: Rows,
  lines: Sparse<Line>,
): (chain: number) => Neighbour[] {
  const { top, bottom, kind, edgeOf, levelCount } = hierarchy;
  let found: Neighbour[];
  /** The chain's own number, and where it is looking. */
  let chain: number, level: number, side: number;
  /** How many edges that are yet to be drawn have been passed there. */
  let pending: number;

  const isBeside = (other: number, at: number): boolean =>
    (2 * side - 1) * (placeOf(other, at) - placeOf(chain, at)) >= 0;

  /**
   * Returns whether `other` is drawn and stays beside the chain: around the level, and where the
   * two start and end.
   */
  function meet(other: number): boolean {
    const from = Math.max(levelAt[2 * chain], levelAt[2 * other]);
    const to = Math.min(levelAt[2 * chain + 1], levelAt[2 * other + 1]);
    if (
      from >= to ||
      !isBeside(other, from) ||
      !isBeside(other, to) ||
      (level - 1 > from && !isBeside(other, level - 1)) ||
      (level + 1 < to && !isBeside(other, level + 1))
    )
      return false;
    const line = lines[other];
    if (!line) {
      pending++;
      return false;
    }
    const wish = (pending + 1) * edgeSpacing;
    const upper = middleOf(levels, Math.max(0, level - 1));
    const lower = middleOf(levels, Math.min(level + 1, levelCount - 1));
    for (let at = Math.max(0, found.length - 3); at < found.length; at++) {
      const same = found[at];
      if (same.line !== line || same.wish !== wish || same.side !== side || same.bottom < upper)
        continue;
      same.bottom = lower;
      return true;
    }
    found.push({
      line,
      side,
      top: upper,
      bottom: lower,
      wish,
      sharesTop: top[chain] === top[other],
      sharesBottom: bottom[chain] === bottom[other],
    });
    return true;
  }

  function look(): void {
    const cell = cellOf(chain, level);
    const step = 2 * side - 1;
    const own = pieceAt[cell];
    pending = 0;
    if (chainOf[own] === NONE) {
      const end = +(own !== top[chain]);
      const halfEdges = faces[2 * own + end] ?? [];
      let at = placeInFace[2 * chain + end] + step;
      for (let count = 0; count < REACH && at >= 0 && at < halfEdges.length; count++, at += step)
        if (meet(halfEdges[at] >> 1)) return;
    }
    const end = side ? start[level + 1] : start[level] - 1;
    for (let count = 0, at = cell + step; count < REACH && at !== end; count++, at += step) {
      const piece = pieceAt[at];
      const other = chainOf[piece];
      if (other !== NONE) {
        if (edgeOf[other] !== NONE && meet(other)) return;
      } else if (kind[piece] === Kind.node) {
        // Of a node's edges, the nearest one on its top and that on its bottom.
        for (
          let face = 2 * piece, before = pending;
          face < 2 * piece + 2;
          face++, pending = before
        ) {
          const halfEdges = faces[face];
          if (halfEdges?.length) meet(halfEdges[side ? 0 : halfEdges.length - 1] >> 1);
        }
        return;
      }
    }
  }

  return (given) => {
    chain = given;
    found = [];
    for (side = 0; side < 2; side++)
      for (level = levelAt[2 * chain]; level <= levelAt[2 * chain + 1]; level++) look();
    return found;
  };
}
