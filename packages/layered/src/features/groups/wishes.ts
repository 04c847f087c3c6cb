// Groups stand in the order in which they were written, and so do nodes that lie in different groups.
import { NONE } from '@espalier/core/toolkit';
import type { Skeleton } from '../../model/skeleton.js';
import type { Grid } from '../../order/grid.js';
import { createWish, NEAREST, type Wish } from '../../order/wishes.js';
import type { Join } from '../../steps/index.js';
import type { Fences } from '../order-constraints/fences.js';

export const groupWishes: Join = ({ regions }, inner) => {
  /** The outermost group that holds a node and not the other, or else the node. */
  const standIn = (node: number, other: number): number => {
    const around = regions.common(regions.homeOf[node], regions.homeOf[other]);
    for (let region = regions.homeOf[node]; region !== around; region = regions.parent[region])
      node = region > regions.laneCount ? regions.groupOf[region] : node;
    return node;
  };
  return {
    compareNodes: (written, a, b) => inner.compareNodes(written, standIn(a, b), standIn(b, a)),
    findWishes: (grid, skeleton) => [
      ...(regions.count > 2 ? amongSiblings(grid, skeleton) : []),
      ...inner.findWishes(grid, skeleton),
    ],
  };
};

/** Compares each group, on the level where it starts, with its siblings there. */
function amongSiblings(grid: Grid, { regions, written }: Skeleton): Wish[] {
  const { levelCount, rowStart, rows } = grid;
  const { borderOf, borderLinks } = grid.constraints as Fences;
  const wishes: Wish[] = [];
  const parentOf = (cell: number): number => regions.parent[borderOf[cell]];
  const placeOf = (cell: number): number => written[regions.groupOf[borderOf[cell]]];
  const starts = (cell: number): boolean => borderLinks[0][cell] === NONE;
  for (let level = 0; level < levelCount; level++) {
    const borders: number[] = [];
    for (let index = rowStart[level]; index < rowStart[level + 1]; index++)
      if (borderOf[rows[index]] > regions.laneCount) borders.push(rows[index]);
    if (!borders.some(starts)) continue;
    borders.sort((a, b) => parentOf(a) - parentOf(b) || placeOf(a) - placeOf(b));
    borders.forEach((left, at) => {
      for (const right of borders.slice(at + 1, at + 1 + NEAREST)) {
        if ((starts(left) || starts(right)) && parentOf(left) === parentOf(right))
          wishes.push(createWish(left, right));
      }
    });
  }
  return wishes;
}
