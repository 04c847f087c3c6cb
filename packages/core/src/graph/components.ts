import { indices, NONE, type Graph } from './graph.js';

/** Sets of indices that can be joined. A set is named by its smallest member. */
export interface DisjointSets {
  find(item: number): number;
  /** Returns false if they were in one set already. */
  join(a: number, b: number): boolean;
}

export function disjointSets(count: number): DisjointSets {
  const leaderOf = indices(count);
  const find = (item: number): number => {
    while (leaderOf[item] !== item) item = leaderOf[item] = leaderOf[leaderOf[item]];
    return item;
  };
  return {
    find,
    join(a, b) {
      const one = find(a);
      const other = find(b);
      leaderOf[Math.max(one, other)] = Math.min(one, other);
      return one !== other;
    },
  };
}

/** The parts that edges and groups hold together, numbered in the order of their first nodes. */
export function components(graph: Graph): { count: number; componentOf: Int32Array } {
  const { nodeCount, edgeCount, source, target, parent } = graph;
  const sets = disjointSets(nodeCount);
  for (let edge = 0; edge < edgeCount; edge++) sets.join(source[edge], target[edge]);
  parent?.forEach((group, node) => group !== NONE && sets.join(group, node));
  const componentOf = new Int32Array(nodeCount);
  let count = 0;
  for (let node = 0; node < nodeCount; node++) {
    const leader = sets.find(node);
    componentOf[node] = leader === node ? count++ : componentOf[leader];
  }
  return { count, componentOf };
}
