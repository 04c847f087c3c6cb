import { NONE, type Buckets, type Steps } from '@espalier/core/toolkit';

/** The biconnected blocks of a graph. Each hangs from one node, its head, and owns its others. */
export interface Blocks {
  /** The nodes in depth-first order. */
  preorder: Int32Array;
  /** By node: the block that owns it, or `NONE` for the first node of a component. */
  blockOf: Int32Array;
  /** By block, each after the block that owns its head. */
  headOf: number[];
}

/** Hopcroft and Tarjan's low points, with no recursion. O(nodes + edges). */
export function* findBlocks({ start, items }: Buckets): Steps<Blocks> {
  const count = start.length - 1;
  const column = (): Int32Array => new Int32Array(count).fill(NONE);
  const [preorder, timeOf, low, parentOf, blockOf] = [0, 0, 0, 0, 0].map(column);
  const nextSlot = start.slice();
  for (let root = 0, time = 0, work = 0; root < count; root++) {
    for (let node = timeOf[root] === NONE ? root : NONE; node !== NONE;) {
      if (++work % 16384 === 0) yield;
      if (timeOf[node] === NONE) preorder[(low[node] = timeOf[node] = time++)] = node;
      if (nextSlot[node] < start[node + 1]) {
        const other = items[nextSlot[node]++];
        if (timeOf[other] === NONE) {
          parentOf[other] = node;
          node = other;
        } else low[node] = Math.min(low[node], timeOf[other]);
      } else {
        const parent = parentOf[node];
        if (parent !== NONE) low[parent] = Math.min(low[parent], low[node]);
        node = parent;
      }
    }
  }
  const headOf: number[] = [];
  for (const node of preorder) {
    const parent = parentOf[node];
    if (parent === NONE) continue;
    blockOf[node] = low[node] < timeOf[parent] ? blockOf[parent] : headOf.push(parent) - 1;
  }
  return { preorder, blockOf, headOf };
}
