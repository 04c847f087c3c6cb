import { createHeap } from '@espalier/core/internal';
import { bucket, NONE } from '@espalier/core/toolkit';
import type { Dag } from '../../layers/problem.js';

/** Widths that add up to the limit fit, however they are rounded. */
const EPSILON = 1e-6;

/**
 * Fills the layers from the top, each up to `limit` with its nodes' widths and gaps. What does not
 * fit goes to the next layer and pushes its successors on. Nodes that have successors go first, so
 * that it is mostly leaves that move. No node moves up. O(edges + nodes × log nodes).
 */
export function splitLayers(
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
    // A group's first or last layer takes no room, so it fits anywhere and fills nothing.
    const takesRoom = gap + width[node] > 0;
    if (node === NONE || (takesRoom && !isEmpty && used + gap + width[node] > limit + EPSILON)) {
      if (node !== NONE) ready.push(node, key);
      [layer, used, isEmpty] = [node === NONE ? later.leastKey() : layer + 1, -gap, true];
      continue;
    }
    used += gap + width[node];
    isEmpty &&= !takesRoom;
    layerOf[node] = layer;
    placed++;
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const next = target[items[slot]];
      layerOf[next] = Math.max(layerOf[next], layer + minLength[items[slot]]);
      if (--waitingFor[next] === 0) later.push(next, layerOf[next]);
    }
  }
}

/**
 * Shuffles the rows of each split layer into one another in `written`, like a pack of cards. The
 * edges to a later row then pass between the nodes of the rows before it, and the rows stand one
 * under another. `layersOf` gives a node's layer before the split, and after.
 */
export function interleaveRows(
  written: Int32Array,
  nodes: Int32Array,
  layersOf: (node: number) => number[],
): void {
  const layers = new Map<number, Map<number, number[]>>();
  for (const node of nodes) {
    const [layer, row] = layersOf(node);
    const rows = layers.get(layer) ?? new Map<number, number[]>();
    if (!rows.get(row)?.push(node)) rows.set(row, [node]);
    layers.set(layer, rows);
  }
  for (const rows of layers.values()) {
    if (rows.size < 2) continue;
    const places = [...rows.values()].flat().sort((a, b) => a - b);
    [...rows]
      .flatMap(([row, own]) =>
        // Rows pass those before them on the left and on the right in turn.
        own.map((node, at) => ({
          node,
          share: (at + 0.5) / own.length,
          side: row % 2 ? row : -row,
        })),
      )
      .sort((a, b) => a.share - b.share || a.side - b.side)
      .forEach(({ node }, at) => (written[node] = places[at]));
  }
}
