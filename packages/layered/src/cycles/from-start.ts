import { bucket, indices, itemsOf, NONE } from '@espalier/core/toolkit';
import { finishingOrder } from './depth-first.js';
import { peel } from './peel.js';
import { cyclicEdges, sift, type Cyclic } from './sift.js';
import { strongComponents } from './strong-components.js';
import type { Digraph } from './types.js';

/**
 * Orders the nodes as a reader meets them. Each cycle starts where it is entered, or else at its
 * first node, and every other node comes after something that leads to it. A depth-first search
 * and two greedy ones each give such an order, and each component takes that in which least weight
 * points back. `read` gives the order in which nodes count as first.
 */
export function orderFromStart(
  graph: Digraph,
  read?: (graph: Digraph, componentOf: Int32Array) => Int32Array,
): Int32Array {
  const { nodeCount, source, target } = graph;
  const { count, componentOf } = strongComponents(graph);
  if (count === nodeCount) return bucket(componentOf, count).items;

  const cyclic = cyclicEdges(graph, componentOf);
  const { isEntry, outgoing, weight } = cyclic;
  const startOf = new Int32Array(count).fill(NONE);
  for (const node of read?.(graph, componentOf) ?? indices(nodeCount)) {
    const start = startOf[componentOf[node]];
    if (start === NONE || isEntry[node] > isEntry[start]) startOf[componentOf[node]] = node;
  }
  const isStart = isEntry.slice();
  for (const node of startOf) isStart[node] = 1;
  const followed = new Float64Array(nodeCount);
  finishingOrder(outgoing, target, startOf).forEach((node, at) => (followed[node] = -at));
  const [placeOf, least] = [new Float64Array(nodeCount), new Float64Array(count).fill(Infinity)];
  for (const order of [
    followed,
    ...[false, true].map((jumps) => peel(cyclic, [], isStart.slice(), jumps)),
  ]) {
    siftBehind(cyclic, order, isStart);
    const back = new Float64Array(count);
    for (const edge of outgoing.items)
      if (order[source[edge]] > order[target[edge]])
        back[componentOf[source[edge]]] += weight[edge];
    componentOf.forEach(
      (component, node) =>
        back[component] < least[component] - 1e-9 && (placeOf[node] = order[node]),
    );
    back.forEach((sum, component) => (least[component] = Math.min(least[component], sum)));
  }
  return indices(nodeCount).sort(
    (a, b) => componentOf[a] - componentOf[b] || placeOf[a] - placeOf[b] || a - b,
  );
}

/** Sifts so that every node but a start stays behind something that leads to it. */
function siftBehind(cyclic: Cyclic, placeOf: Float64Array, isStart: Uint8Array): void {
  const { source, target, incoming, outgoing } = cyclic;
  const isOnlyWayIn = (node: number, next: number): boolean =>
    !isStart[next] &&
    itemsOf(incoming, next).every(
      (edge) => source[edge] === node || placeOf[source[edge]] >= placeOf[next],
    );
  sift(cyclic, placeOf, (node) => {
    if (isStart[node]) return undefined;
    let [after, before] = [Infinity, Infinity];
    for (const edge of itemsOf(incoming, node)) after = Math.min(after, placeOf[source[edge]]);
    for (const edge of itemsOf(outgoing, node)) {
      const place = placeOf[target[edge]];
      if (place > placeOf[node] && place < before && isOnlyWayIn(node, target[edge]))
        before = place;
    }
    return [after, before];
  });
}
