// Graphs whose shape, and not their size, makes them hard.
import { numbered, type TestGraph } from './graphs.js';
import type { GenerateOptions } from './random.js';

/** Groups each inside the one before, and each holding one node of a chain. */
export function nestedGroups(depth: number, options: GenerateOptions = {}): TestGraph {
  const edges = Array.from({ length: depth - 1 }, (_, at) => ({ source: at, target: at + 1 }));
  const nodes = numbered(depth, edges, options).nodes.flatMap((node, at) => [
    { ...node, parent: `g${at}` },
    { id: `g${at}`, ...(at > 0 && { parent: `g${at - 1}` }) },
  ]);
  return { nodes, edges };
}

/** So many trees of three nodes, which nothing joins. */
export function separateTrees(count: number, options: GenerateOptions = {}): TestGraph {
  const edges = Array.from({ length: count }, (_, tree) =>
    [1, 2].map((child) => ({ source: 3 * tree, target: 3 * tree + child })),
  );
  return numbered(3 * count, edges.flat(), options);
}
