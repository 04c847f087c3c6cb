import { clamp } from '@espalier/core/internal';
import { NONE, ownSize } from '@espalier/core/toolkit';
import { linkAt } from '../model/pieces.js';
import { vertexAt } from '../model/skeleton.js';
import { seatSpan } from '../place/seats.js';
import type { Levels, LinkEnds, Placed } from './types.js';

/** The least distance between two seats, and from a seat to a corner, that sliding leaves. */
const SEAT_GAP = 9;
/** How far a port slides. Ports look best evenly spread, but not at the price of a tiny step. */
const PORT_SLIDE = 8;

/** Slides seats along their sides, by at most `reach`, where that makes a link straight. */
export function findLinkEnds(
  { graph, skeleton, ordered, pins, x }: Placed,
  reach: number,
): LinkEnds {
  const { upper, lower } = ordered;
  const upperX = pins.upper.map((offset, link) => x[upper[link]] + offset);
  const lowerX = pins.lower.map((offset, link) => x[lower[link]] + offset);
  for (const [face, own, other] of [
    [0, upperX, lowerX],
    [1, lowerX, upperX],
  ] as const) {
    for (let node = 0; node < graph.nodeCount; node++) {
      const seats = pins.faces[2 * node + face];
      if (!seats) continue;
      const half = seatSpan(graph, node, seats.length) / 2;
      const limit = half - (graph.shape?.[node] ? half / 2 : Math.min(SEAT_GAP, half));
      seats.forEach((seat, at) => {
        if (seat.isFixed || Math.abs(seat.key) > 1) return;
        const least = at > 0 && seats[at - 1].key > -1 ? seats[at - 1].offset + SEAT_GAP : -limit;
        const most = seats[at + 1]?.key < 1 ? seats[at + 1].offset - SEAT_GAP : limit;
        let [best, nearest] = [NONE, seat.socket === NONE ? reach : Math.min(reach, PORT_SLIDE)];
        for (const joint of seat.joints) {
          const link = linkAt(ordered, joint);
          const [goal, away] = [other[link] - x[node], Math.abs(other[link] - own[link])];
          const isTurning = skeleton.isTurn[upper[link]] || skeleton.isTurn[lower[link]];
          if (!isTurning && away <= nearest && (away < 1e-6 || (goal >= least && goal <= most)))
            [best, nearest] = [link, away];
        }
        if (best === NONE) return;
        seat.offset = other[best] - x[node];
        for (const joint of seat.joints) own[linkAt(ordered, joint)] = other[best];
      });
    }
  }
  // Rounding must not leave a straight link with a bend.
  lowerX.forEach((at, link) => {
    if (Math.abs(at - upperX[link]) < 1e-6) lowerX[link] = upperX[link];
  });
  return { upperX, lowerX };
}

/** Moves each slanting end that aims at a centre to where its line leaves the level. */
export function aimAtCentres(
  { graph, skeleton, ordered, pins, x }: Placed,
  { upperX, lowerX }: LinkEnds,
  { top, bottom, from, to }: Levels,
): void {
  const before = [upperX.slice(), lowerX.slice()];
  for (const joint of pins.aiming) {
    const link = linkAt(ordered, joint);
    const [node, gap] = [vertexAt(skeleton, joint), ordered.last[ordered.upper[link]]];
    const [above, below] = [0, 1].map((end) => {
      const own = (joint & ~1) + end;
      return pins.aiming.has(own) && linkAt(ordered, own) === link
        ? (top[gap + end] + bottom[gap + end]) / 2
        : (end ? to : from)[gap];
    });
    const share = (joint & 1 ? below - to[gap] : from[gap] - above) / (below - above) || 0;
    const half = ownSize(graph, node, 'width') / 2;
    (joint & 1 ? lowerX : upperX)[link] =
      x[node] + clamp((before[~joint & 1][link] - x[node]) * share, -half, half);
  }
}
