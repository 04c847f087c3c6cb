import { bucket, indices, NONE, type Buckets } from '@espalier/core/toolkit';
import type { Digraph } from './types.js';

/** The nodes in the order in which a depth-first search from `starts` finishes with them. */
export function finishingOrder(
  { start, items }: Buckets,
  target: Int32Array,
  starts: Int32Array,
): Int32Array {
  const nodeCount = start.length - 1;
  const nextSlot = new Int32Array(nodeCount).fill(NONE);
  const order = new Int32Array(nodeCount);
  const stack: number[] = [];
  let finished = 0;
  for (const root of starts) {
    if (nextSlot[root] !== NONE) continue;
    nextSlot[root] = start[root];
    stack.push(root);
    while (stack.length > 0) {
      const node = stack[stack.length - 1];
      if (nextSlot[node] === start[node + 1]) {
        order[finished++] = node;
        stack.pop();
        continue;
      }
      const next = target[items[nextSlot[node]++]];
      if (nextSlot[next] !== NONE) continue;
      nextSlot[next] = start[next];
      stack.push(next);
    }
  }
  return order;
}

/**
 * Orders the nodes so that only the edges that close a cycle, in a depth-first search in the input's
 * order, point back. O(nodes + edges).
 */
export function depthFirstOrder({ nodeCount, source, target }: Digraph): Int32Array {
  return finishingOrder(bucket(source, nodeCount), target, indices(nodeCount)).reverse();
}
