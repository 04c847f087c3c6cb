import { createHeap } from '@espalier/core/internal';
import { indices, itemsOf, NONE } from '@espalier/core/toolkit';
import type { Cyclic } from './sift.js';

/**
 * Takes the `leaders` first. Then it takes sinks to the back and sources to the front; failing
 * those, the node most like a source. With `isReached`, that must be a marked node or follow one
 * already taken, which marks it. Or, if it `jumps`, any node will do, and the shortest way to it
 * from such a node is taken first.
 */
export function peel(
  graph: Cyclic,
  leaders: Iterable<number>,
  isReached?: Uint8Array,
  jumps = false,
): Float64Array {
  const { nodeCount, source, target, weight, outgoing, incoming, isEntry } = graph;
  const placeOf = new Float64Array(nodeCount).fill(NaN);
  const [outLeft, inLeft] = [outgoing, incoming].map(({ start }) =>
    indices(nodeCount).map((node) => start[node + 1] - start[node]),
  );
  const excess = new Float64Array(nodeCount);
  for (const edge of outgoing.items) {
    excess[source[edge]] += weight[edge];
    excess[target[edge]] -= weight[edge];
  }
  // Of equally good starts for a cycle, the best is one that the rest of the graph leads to.
  const keyOf = (node: number): number =>
    !outLeft[node] || !inLeft[node]
      ? -Infinity
      : !jumps && isReached?.[node] === 0
        ? Number.MAX_VALUE
        : (node / nodeCount - 2 * isEntry[node]) / 1024 - excess[node];
  const heap = createHeap();
  for (let node = 0; node < nodeCount; node++) heap.push(node, keyOf(node));
  let [front, back] = [0, nodeCount];
  const take = (node: number, place: number): void => {
    placeOf[node] = place;
    for (const [{ start, items }, ends, left, sign] of [
      [outgoing, target, inLeft, 1],
      [incoming, source, outLeft, -1],
    ] as const) {
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        const other = ends[items[slot]];
        left[other]--;
        if (isReached && sign > 0) isReached[other] = 1;
        excess[other] += sign * weight[items[slot]];
        if (Number.isNaN(placeOf[other])) heap.push(other, keyOf(other));
      }
    }
  };
  for (const node of leaders) take(node, front++);
  while (front < back) {
    const key = heap.leastKey();
    const node = heap.pop();
    if (!Number.isNaN(placeOf[node]) || key !== keyOf(node)) continue;
    if (!outLeft[node]) take(node, --back);
    else for (const step of isReached ? wayTo(graph, node, isReached) : [node]) take(step, front++);
  }
  return placeOf;
}

/** The nodes of a shortest way from a marked node to `goal`. */
function wayTo({ source, incoming }: Cyclic, goal: number, isMarked: Uint8Array): number[] {
  const nextOf = new Map([[goal, NONE]]);
  for (const [node] of nextOf) {
    if (isMarked[node]) {
      const way = [];
      for (let at = node; at !== NONE; at = nextOf.get(at) as number) way.push(at);
      return way;
    }
    for (const edge of itemsOf(incoming, node))
      if (!nextOf.has(source[edge])) nextOf.set(source[edge], node);
  }
  return [goal];
}
