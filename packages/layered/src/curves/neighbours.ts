import { NONE, type Sparse } from '@espalier/core/toolkit';
import { Kind } from '../model/skeleton.js';
import type { Layout } from '../route/draw-edge.js';
import { middleOf } from '../route/ends.js';
import type { Line } from './corridor.js';
import type { Rows } from './rows.js';

/** How many edges are looked at on each side. */
const REACH = 6;

/** An edge that is drawn already, and stays on one side between two heights. */
export interface Neighbour {
  chain: number;
  side: number;
  top: number;
  bottom: number;
  /** How many edges are yet to be drawn between. */
  lanes: number;
}

/** Adds to `found` the nearest edge that is drawn and stays on this side. Returns how many are yet to be drawn before the nearest solid. */
export function findNeighbour(
  { skeleton, ordered, levels }: Layout,
  rows: Rows,
  lines: Sparse<Line>,
  chain: number,
  level: number,
  side: number,
  found: Neighbour[],
): number {
  const [cell, step] = [rows.cellOf(chain, level), 2 * side - 1];
  let lanes = 0;
  const meet = (other: number): boolean => {
    if (other === NONE || !rows.staysBeside(chain, other, level, step)) return false;
    if (!lines[other]) {
      lanes++;
      return false;
    }
    const [top, bottom] = [
      middleOf(levels, Math.max(0, level - 1)),
      middleOf(levels, Math.min(level + 1, skeleton.levelCount - 1)),
    ];
    const same = found.findLast(
      (one, at, all) =>
        at + 6 >= all.length && one.chain === other && one.lanes === lanes && one.bottom >= top,
    );
    if (same) same.bottom = bottom;
    else found.push({ chain: other, side, top, bottom, lanes });
    return true;
  };
  const piece = rows.pieceAt[cell];
  if (ordered.chainOf[piece] === NONE) {
    let joint = 2 * chain + +(piece !== skeleton.top[chain]);
    for (let count = 0; count < REACH && (joint = rows.beside[2 * joint + side]) !== NONE; count++)
      if (meet(joint >> 1)) return 0;
  }
  for (
    let at = cell + step;
    Math.abs(at - cell) <= REACH && at >= rows.start[level] && at < rows.start[level + 1];
    at += step
  ) {
    const other = rows.pieceAt[at];
    if (skeleton.kind[other] === Kind.node) {
      const before = lanes;
      for (const face of [2 * other, 2 * other + 1]) {
        meet((rows.faces[face]?.at(side - 1) ?? NONE) >> 1);
        lanes = before;
      }
      break;
    }
    if (skeleton.edgeOf[ordered.chainOf[other]] >= 0 && meet(ordered.chainOf[other])) return 0;
  }
  return lanes;
}
