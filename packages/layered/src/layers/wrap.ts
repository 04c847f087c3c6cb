import { createHeap } from '@espalier/core/internal';
import { bucket, NONE } from '@espalier/core/toolkit';
import type { Dag } from './types.js';

/** Widths that add up to the limit fit, however they are rounded. */
const EPSILON = 1e-6;

/**
 * Fills the layers from the top, each up to `limit` with its nodes' widths and gaps. What does not
 * fit goes to the next layer and pushes its successors on. Nodes that have successors go first, so
 * that it is mostly leaves that move. No node moves up. O(edges + nodes × log nodes).
 */
export function wrapLayers(
  dag: Dag,
  layerOf: Float64Array,
  width: Float64Array,
  gap: number,
  limit: number,
): void {
  const { nodeCount, source, target, minLength } = dag;
  const { start, items } = bucket(source, nodeCount);
  const waitingFor = new Int32Array(nodeCount);
  for (const node of target) waitingFor[node]++;
  const [later, ready] = [createHeap(), createHeap()];
  for (let node = 0; node < nodeCount; node++)
    if (!waitingFor[node]) later.push(node, layerOf[node]);
  let [layer, used, isEmpty] = [-Infinity, -gap, true];
  for (let placed = 0; placed < nodeCount;) {
    while (later.leastKey() <= layer) {
      const node = later.pop();
      const isLeaf = start[node] === start[node + 1];
      ready.push(node, (2 * layerOf[node] + +isLeaf) * nodeCount + node);
    }
    const key = ready.leastKey();
    const node = key === Infinity ? NONE : ready.pop();
    if (node === NONE || (!isEmpty && used + gap + width[node] > limit + EPSILON)) {
      if (node !== NONE) ready.push(node, key);
      [layer, used, isEmpty] = [node === NONE ? later.leastKey() : layer + 1, -gap, true];
      continue;
    }
    used += gap + width[node];
    isEmpty = false;
    layerOf[node] = layer;
    placed++;
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const next = target[items[slot]];
      layerOf[next] = Math.max(layerOf[next], layer + (minLength?.[items[slot]] ?? 1));
      if (--waitingFor[next] === 0) later.push(next, layerOf[next]);
    }
  }
}
