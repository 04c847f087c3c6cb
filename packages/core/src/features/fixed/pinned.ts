import { NONE, type Graph } from '../../graph/graph.js';

/** By node: 1 if it is fixed, or is a group with a fixed node inside it at any depth. */
export function pinnedNodes({ fixed, parent }: Graph): Uint8Array | undefined {
  if (!fixed || !parent) return fixed;
  const pinned = new Uint8Array(fixed.length);
  fixed.forEach((isFixed, node) => {
    for (let at = node; isFixed && at !== NONE && !pinned[at]; at = parent[at]) pinned[at] = 1;
  });
  return pinned;
}
