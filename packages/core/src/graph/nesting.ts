import { bucket, NONE } from './graph.js';

/** A forest given by each node's parent, prepared for questions about who holds whom. */
export interface Nesting {
  /** Preorder: a group comes before its members. Nodes on or under a cycle are missing. */
  order: Int32Array;
  /** Whether `node` lies inside `group`, at any depth. */
  holds(group: number, node: number): boolean;
  /** The outermost of `node` and its ancestors that does not hold `other`. O(log depth). */
  outermostApart(node: number, other: number): number;
}

export function nesting(parent: Int32Array): Nesting {
  const count = parent.length;
  const { start, items } = bucket(parent, count);
  const [order, placeOf, sizeOf, depthOf, jump] = Array.from(
    { length: 5 },
    () => new Int32Array(count),
  );
  const stack: number[] = [];
  for (let node = count - 1; node >= 0; node--) if (parent[node] === NONE) stack.push(node);
  let placed = 0;
  for (let node; (node = stack.pop()) !== undefined;) {
    order[placed] = node;
    placeOf[node] = placed++;
    const above = parent[node];
    jump[node] = above === NONE ? node : above;
    if (above !== NONE) {
      // Myers' skew-binary jumps: two equal jumps in a row merge into one.
      const far = jump[above];
      depthOf[node] = depthOf[above] + 1;
      if (depthOf[above] - depthOf[far] === depthOf[far] - depthOf[jump[far]]) {
        jump[node] = jump[far];
      }
    }
    for (let slot = start[node + 1] - 1; slot >= start[node]; slot--) stack.push(items[slot]);
  }
  for (let place = placed - 1; place >= 0; place--) {
    const node = order[place];
    if (parent[node] !== NONE) sizeOf[parent[node]] += sizeOf[node] + 1;
  }
  const holds = (group: number, node: number): boolean =>
    placeOf[node] > placeOf[group] && placeOf[node] <= placeOf[group] + sizeOf[group];
  return {
    order: order.subarray(0, placed),
    holds,
    outermostApart(node, other) {
      while (parent[node] !== NONE && !holds(parent[node], other)) {
        node = holds(jump[node], other) ? parent[node] : jump[node];
      }
      return node;
    },
  };
}
