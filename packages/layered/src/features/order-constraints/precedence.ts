// Which vertices must lie left of which.
import type { Hierarchy } from '../../model/hierarchy.js';
import type { Pair } from '../../steps/order.js';

export interface Precedence {
  /** Two vertices on one level, from the left. */
  pairs: number[][];
  /** The same among siblings, with each cluster standing as its top left corner; lanes too. */
  siblings: number[][];
}

export function findPrecedence(
  { clusters, outlines, clusterOf }: Hierarchy,
  pairs: Pair[],
): Precedence {
  const found: Precedence = { pairs: [], siblings: [] };
  const later = new Map<number, number[]>();
  const addSiblings = (a: number, b: number): void => {
    found.siblings.push([a, b]);
    if (!later.get(a)?.push(b)) later.set(a, [b]);
  };
  const add = (a: number, b: number, isWish = false): void => {
    const around = clusters.common(clusterOf[a], clusterOf[b]);
    const [p, q] = [a, b].map((item) => {
      for (let cluster = clusterOf[item]; cluster !== around; cluster = clusters.parent[cluster])
        item = outlines[cluster].left[0];
      return item;
    });
    const reached = new Set(isWish ? [q] : []);
    for (const item of reached) for (const next of later.get(item) ?? []) reached.add(next);
    if (reached.has(p)) return;
    found.pairs.push([a, b]);
    addSiblings(p, q);
  };
  for (let lane = 1; lane < clusters.laneCount; lane++)
    addSiblings(outlines[lane].left[0], outlines[lane + 1].left[0]);

  for (const pair of pairs) add(...pair);
  return found;
}
