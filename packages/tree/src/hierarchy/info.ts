import { NONE, type Graph, type PartFacts } from '@espalier/core/toolkit';
import type { Forest } from './forest.js';

/** The tree that a layout found. A node that it did not lay out has −1 for both depth and parent. */
export interface HierarchyInfo {
  /** The greatest depth; 0 for a lone root. */
  readonly maxDepth: number;
  /** By node index. The inside of a group starts again at 0. */
  readonly depth: Int32Array;
  /** By node index: its parent's index, or −1 for a root. */
  readonly parent: Int32Array;
}

export interface HierarchyFacts {
  graph: Graph;
  forest: Forest;
}

export function hierarchyInfo(
  parts: PartFacts<HierarchyFacts>[],
  nodeCount: number,
): HierarchyInfo {
  const depth = new Int32Array(nodeCount).fill(NONE);
  const parent = depth.slice();
  let maxDepth = 0;
  for (const { facts, inputNode } of parts) {
    const { graph, forest } = facts;
    maxDepth = Math.max(maxDepth, forest.maxDepth);
    forest.edgeTo.forEach((edge, node) => {
      depth[inputNode(node)] = forest.depthOf[node];
      if (edge !== NONE)
        parent[inputNode(node)] = inputNode(graph.source[edge] + graph.target[edge] - node);
    });
  }
  return { maxDepth, depth, parent };
}
