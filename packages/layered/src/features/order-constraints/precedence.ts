// Which vertices must lie left of which.
import type { Skeleton } from '../../model/skeleton.js';
import type { Pair } from '../../steps/order.js';

export interface Precedence {
  /** Two vertices on one level, from the left. */
  pairs: number[][];
  /** The same among siblings, with each region standing as its top left corner; lanes too. */
  siblings: number[][];
}

export function findPrecedence(
  { regions, outlines, regionOf }: Skeleton,
  pairs: Pair[],
): Precedence {
  const found: Precedence = { pairs: [], siblings: [] };
  const later = new Map<number, number[]>();
  const addSiblings = (a: number, b: number): void => {
    found.siblings.push([a, b]);
    if (!later.get(a)?.push(b)) later.set(a, [b]);
  };
  const add = (a: number, b: number, isWish = false): void => {
    const around = regions.common(regionOf[a], regionOf[b]);
    const [p, q] = [a, b].map((item) => {
      for (let region = regionOf[item]; region !== around; region = regions.parent[region])
        item = outlines[region].left[0];
      return item;
    });
    const reached = new Set(isWish ? [q] : []);
    for (const item of reached) for (const next of later.get(item) ?? []) reached.add(next);
    if (reached.has(p)) return;
    found.pairs.push([a, b]);
    addSiblings(p, q);
  };
  for (let lane = 1; lane < regions.laneCount; lane++)
    addSiblings(outlines[lane].left[0], outlines[lane + 1].left[0]);

  for (const pair of pairs) add(...pair);
  return found;
}
