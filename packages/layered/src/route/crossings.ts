import { indices } from '@espalier/core/toolkit';
import { Tally } from '../model/tally.js';
import { countCrossings, eachGap } from '../order/crossings.js';
import type { Placed } from './types.js';

/**
 * How often the routes cross. That can be less often than the links do: a turn is drawn at the top
 * of its gap, wherever it stands in the order, so it crosses only what comes down between its ends.
 */
export function drawnCrossings({ skeleton: { isTurn }, ordered, pins }: Placed): number {
  if (!isTurn.includes(1)) return countCrossings(ordered);
  const { linkCount, upper, lower, rank } = ordered;
  const onward = indices(linkCount).filter((link) => !isTurn[lower[link]]);
  let crossings = countCrossings({
    ...ordered,
    linkCount: onward.length,
    upper: onward.map((link) => upper[link]),
    lower: onward.map((link) => lower[link]),
  });

  const { start, items } = pins.gaps;
  // By slot: the links that go on downwards, and the left ends of the turns that are still open.
  const descending = new Tally(linkCount);
  const leftEndOf = new Map<number, number>();
  eachGap(ordered, rank, (gap, passing) => {
    const toLeftOf = (slot: number): number =>
      descending.before(slot) + passing.before(rank[upper[items[slot]]]);
    for (let slot = start[gap]; slot < start[gap + 1]; slot++) {
      const piece = lower[items[slot]];
      const leftEnd = leftEndOf.get(piece);
      if (leftEnd === undefined) {
        if (isTurn[piece]) leftEndOf.set(piece, slot);
        descending.add(slot, 1);
      } else {
        descending.add(leftEnd, -1);
        crossings += toLeftOf(slot) - toLeftOf(leftEnd);
      }
    }
  });
  return crossings;
}
