import type { Band } from '@espalier/core';
import { EPSILON, rect } from '@espalier/core/internal/geometry';
import type { Block } from './blocks.js';
import type { Cut } from './pieces.js';

/**
 * A row's share of the lanes and phases. Each row has all the lanes, like the staves of a score, and
 * as much room before and after its nodes as the whole had, which is where the titles are.
 */
export function bandsBetween(bands: Band[], blocks: Block[], before?: Cut, after?: Cut): Band[] {
  const lead = bands.reduce((most, { top }) => Math.max(most, blocks[0].top - top), 0);
  const end = blocks[blocks.length - 1].bottom;
  const trail = bands.reduce((most, { bottom }) => Math.max(most, bottom - end), 0);
  const [from, to] = [before?.to ?? -Infinity, after?.from ?? Infinity];
  return bands
    .filter(({ top, bottom }) => bottom > from + EPSILON && top < to - EPSILON)
    .map((band) => ({
      ...band,
      ...rect(
        band.left,
        band.top <= from ? from - lead : band.top,
        band.right,
        band.bottom >= to ? to + trail : band.bottom,
      ),
    }));
}
