import { Tally } from '@espalier/core/internal';
import { bucket, type Buckets } from '@espalier/core/toolkit';
import type { Ordered, Pieces } from '../model/pieces.js';

/** The links of each gap, by the rank of their upper piece and then of their lower one. */
export function linksByGap({ count, levelCount, upper, lower, last, rank }: Ordered): Buckets {
  const byLower = bucket(
    lower.map((piece) => rank[piece]),
    count,
  ).items;
  const byUpper = bucket(
    byLower.map((link) => rank[upper[link]]),
    count,
  ).items.map((at) => byLower[at]);
  const { start, items } = bucket(
    byUpper.map((link) => last[upper[link]]),
    levelCount,
  );
  return { start, items: items.map((at) => byUpper[at]) };
}

/**
 * Calls `visit` for each gap with the tally, by rank, of the segments that pass straight through it.
 */
export function eachGap(
  pieces: Pieces,
  rank: Int32Array,
  visit: (gap: number, passing: Tally) => void,
): void {
  const { count, levelCount, first, last } = pieces;
  const passing = new Tally(count);
  const [starting, ending] = [bucket(first, levelCount), bucket(last, levelCount)];
  for (let gap = 0; gap + 1 < levelCount; gap++) {
    for (let slot = starting.start[gap]; slot < starting.start[gap + 1]; slot++) {
      if (last[starting.items[slot]] > gap) passing.add(rank[starting.items[slot]], 1);
    }
    for (let slot = ending.start[gap]; slot < ending.start[gap + 1]; slot++) {
      if (first[ending.items[slot]] < gap) passing.add(rank[ending.items[slot]], -1);
    }
    visit(gap, passing);
  }
}

/** Counts crossings as inversions (Barth, Jünger and Mutzel). O(links × log pieces). */
export function countCrossings(ordered: Ordered): number {
  const { count, upper, lower, rank } = ordered;
  const { start, items } = linksByGap(ordered);
  const seen = new Tally(count);
  let crossings = 0;
  eachGap(ordered, rank, (gap, passing) => {
    for (let slot = start[gap]; slot < start[gap + 1]; slot++) {
      const to = rank[lower[items[slot]]];
      crossings += Math.abs(passing.before(to) - passing.before(rank[upper[items[slot]]]));
      crossings += slot - start[gap] - seen.before(to + 1);
      seen.add(to, 1);
    }
    for (let slot = start[gap]; slot < start[gap + 1]; slot++)
      seen.add(rank[lower[items[slot]]], -1);
  });
  return crossings;
}
