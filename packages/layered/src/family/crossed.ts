import { itemsOf } from '@espalier/core/toolkit';
import { crossesGap, offsetAt } from '../place/pins.js';
import type { Placed } from '../route/types.js';

/** By edge: 1 if it changes sides with another in some gap. */
export function findCrossed(placed: Placed): Uint8Array {
  const { graph, hierarchy, ordered, pins, x } = placed;
  const isCrossed = new Uint8Array(graph.edgeCount);
  const edgeOf = (link: number): number => hierarchy.edgeOf[ordered.linkChain[link]];
  const above = (link: number): number => x[ordered.upper[link]] + offsetAt(pins, 2 * link);
  const below = (link: number): number => x[ordered.lower[link]] + offsetAt(pins, 2 * link + 1);
  for (let gap = 0; gap + 1 < ordered.levelCount; gap++) {
    const links = itemsOf(pins.gaps, gap)
      .filter((link) => crossesGap(placed, link))
      .sort((a, b) => above(a) - above(b) || below(a) - below(b));
    for (const way of [1, -1]) {
      let furthest = -Infinity;
      for (const link of way > 0 ? links : links.reverse()) {
        if (way * below(link) < furthest) isCrossed[edgeOf(link)] = 1;
        furthest = Math.max(furthest, way * below(link));
      }
    }
  }
  return isCrossed;
}
