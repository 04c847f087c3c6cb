import { bucket, NONE, type Graph } from '../graph/graph.js';

/** Of the edges that count: those that join the same two nodes as another does, and all self-loops. */
export function findBundles(graph: Graph, counts: (edge: number) => boolean): number[][] {
  const { nodeCount, source, target } = graph;
  const lowerOf = source.map((node, edge) => (counts(edge) ? Math.min(node, target[edge]) : NONE));
  const firstTo = new Int32Array(nodeCount).fill(NONE);
  const bundleOf = new Map<number, number[]>();
  for (const edge of bucket(lowerOf, nodeCount).items) {
    const upper = Math.max(source[edge], target[edge]);
    const first = firstTo[upper];
    if (lowerOf[first] !== lowerOf[edge]) {
      firstTo[upper] = edge;
      if (upper === lowerOf[edge]) bundleOf.set(edge, [edge]);
    } else if (!bundleOf.get(first)?.push(edge)) bundleOf.set(first, [first, edge]);
  }
  return [...bundleOf.values()];
}

export function hasLoop({ source, target, isPreorderTree }: Graph): boolean {
  return !isPreorderTree && source.some((node, edge) => node === target[edge]);
}
