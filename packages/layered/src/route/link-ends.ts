import { bucket } from '@espalier/core/toolkit';
import { pinSpan } from '../place/pins.js';
import type { LinkEnds, Placed } from './types.js';

/** The least distance between two pins, and from a pin to a corner, that sliding leaves. */
const PIN_GAP = 9;

/** Slides pins along their sides, by at most `reach`, where that makes a link straight. */
export function findLinkEnds(
  { graph, skeleton, ordered, pins, x }: Placed,
  reach: number,
): LinkEnds {
  const { upper, lower, count } = ordered;
  const upperX = pins.upper.map((offset, link) => x[upper[link]] + offset);
  const lowerX = pins.lower.map((offset, link) => x[lower[link]] + offset);
  const sorted = pins.gaps.items;
  for (const [pieceOf, own, other] of [
    [upper, upperX, lowerX],
    [lower, lowerX, upperX],
  ] as const) {
    const { start, items } = bucket(
      sorted.map((link) => pieceOf[link]),
      count,
    );
    for (let node = 0; node < graph.nodeCount; node++) {
      const [from, to] = [start[node], start[node + 1]];
      const half = pinSpan(graph, node, to - from) / 2;
      const margin = graph.shape?.[node] ? half / 2 : Math.min(PIN_GAP, half);
      for (let slot = from; slot < to; slot++) {
        const link = sorted[items[slot]];
        const goal = other[link];
        const least =
          slot > from ? own[sorted[items[slot - 1]]] + PIN_GAP : x[node] - half + margin;
        const most =
          slot + 1 < to ? own[sorted[items[slot + 1]]] - PIN_GAP : x[node] + half - margin;
        const isTurning = skeleton.isTurn[upper[link]] || skeleton.isTurn[lower[link]];
        if (!isTurning && goal >= least && goal <= most && Math.abs(goal - own[link]) <= reach)
          own[link] = goal;
      }
    }
  }
  // Rounding must not leave a straight link with a bend.
  lowerX.forEach((at, link) => {
    if (Math.abs(at - upperX[link]) < 1e-6) lowerX[link] = upperX[link];
  });
  return { upperX, lowerX };
}
