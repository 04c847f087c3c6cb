// Groups stand in the order in which they were written, and so do nodes that lie in different groups.
import { NONE } from '@espalier/core/toolkit';
import type { Hierarchy } from '../../model/hierarchy.js';
import type { Grid } from '../../order/grid.js';
import { createWish, NEAREST, type Wish } from '../../order/wishes.js';
import type { Join } from '../../steps/index.js';
import type { ClusterConstraints } from '../order-constraints/cluster-constraints.js';

export const groupWishes: Join = ({ clusters }, inner) => {
  /** The outermost group that holds a node and not the other, or else the node. */
  const standIn = (node: number, other: number): number => {
    const around = clusters.common(clusters.homeOf[node], clusters.homeOf[other]);
    for (
      let cluster = clusters.homeOf[node];
      cluster !== around;
      cluster = clusters.parent[cluster]
    )
      node = cluster > clusters.laneCount ? clusters.groupOf[cluster] : node;
    return node;
  };
  return {
    compareNodes: (written, a, b) => inner.compareNodes(written, standIn(a, b), standIn(b, a)),
    findWishes: (grid, hierarchy) => [
      ...(clusters.count > 2 ? amongSiblings(grid, hierarchy) : []),
      ...inner.findWishes(grid, hierarchy),
    ],
  };
};

/** Compares each group, on the level where it starts, with its siblings there. */
function amongSiblings(grid: Grid, { clusters, written }: Hierarchy): Wish[] {
  const { levelCount, rowStart, rows } = grid;
  const { borderOf, borderLinks } = grid.constraints as ClusterConstraints;
  const wishes: Wish[] = [];
  const parentOf = (cell: number): number => clusters.parent[borderOf[cell]];
  const placeOf = (cell: number): number => written[clusters.groupOf[borderOf[cell]]];
  const starts = (cell: number): boolean => borderLinks[0][cell] === NONE;
  for (let level = 0; level < levelCount; level++) {
    const borders: number[] = [];
    for (let index = rowStart[level]; index < rowStart[level + 1]; index++)
      if (borderOf[rows[index]] > clusters.laneCount) borders.push(rows[index]);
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
