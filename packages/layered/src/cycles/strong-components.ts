import { bucket, NONE } from '@espalier/core/toolkit';
import { depthFirstOrder } from './depth-first.js';
import type { Digraph } from './types.js';

/** Numbers the strongly connected components so that no edge leads to a lower one (Kosaraju). */
export function strongComponents(graph: Digraph): { count: number; componentOf: Int32Array } {
  const { start, items } = bucket(graph.target, graph.nodeCount);
  const componentOf = new Int32Array(graph.nodeCount).fill(NONE);
  const stack: number[] = [];
  let count = 0;
  for (const root of depthFirstOrder(graph)) {
    if (componentOf[root] !== NONE) continue;
    componentOf[root] = count;
    for (let node: number | undefined = root; node !== undefined; node = stack.pop()) {
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        const before = graph.source[items[slot]];
        if (componentOf[before] !== NONE) continue;
        componentOf[before] = count;
        stack.push(before);
      }
    }
    count++;
  }
  return { count, componentOf };
}
