import { indices } from '@espalier/core/toolkit';

/** The nodes as `sorting` asks. `rankOf` is what `compareOption` made of it. */
export function sortedNodes(count: number, sorting?: string, rankOf?: Int32Array): Int32Array {
  const nodes = indices(count);
  if (rankOf) return nodes.sort((a, b) => rankOf[a] - rankOf[b] || a - b);
  return sorting === 'reverse' ? nodes.reverse() : nodes;
}
