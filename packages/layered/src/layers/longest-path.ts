import { bucket } from '@espalier/core/toolkit';
import type { Dag } from './problem.js';

/** Puts sources in the first layer, and each other node as high as it can go. O(nodes + edges). */
export function layersFromSources({
  nodeCount,
  source,
  target,
  minLength,
  order,
}: Dag): Float64Array {
  const layerOf = new Float64Array(nodeCount);
  const { start, items } = bucket(source, nodeCount);
  for (const node of order) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const edge = items[slot];
      layerOf[target[edge]] = Math.max(layerOf[target[edge]], layerOf[node] + minLength[edge]);
    }
  }
  return layerOf;
}
