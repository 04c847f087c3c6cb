import type { Rect } from '@espalier/core';
import { NONE, once, rect, type PartFacts } from '@espalier/core/toolkit';
import { bottomOf, topOf, type PlacedTree } from './layers.js';

/** The band of one depth: as thick as its tallest node, and as broad as its whole tree. */
export interface TreeLayer extends Rect {
  depth: number;
}

/** The facts of a `tree` layout. A node that it did not lay out has −1 for both depth and parent. */
export interface TreeInfo {
  /** The greatest depth; 0 for a lone root. */
  readonly maxDepth: number;
  /** By node index. The inside of a group starts again at 0. */
  readonly depth: Int32Array;
  /** By node index: its parent's index, or −1 for a root. */
  readonly parent: Int32Array;
  /** For each separate tree in turn, its layers from the root down. */
  readonly layers: readonly TreeLayer[];
}

export function treeInfo(parts: PartFacts<PlacedTree>[], nodeCount: number): TreeInfo {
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
  const layers = once(() => parts.flatMap(bandsOf));
  return {
    maxDepth,
    depth,
    parent,
    get layers() {
      return layers();
    },
  };
}

function bandsOf({ facts: { graph, layers, x }, toDrawing }: PartFacts<PlacedTree>): TreeLayer[] {
  const left = x.reduce((least, at, node) => Math.min(least, at - graph.width[node] / 2), Infinity);
  const right = x.reduce((most, at, node) => Math.max(most, at + graph.width[node] / 2), -Infinity);
  return Array.from(layers.middle, (_, depth) => ({
    ...toDrawing(rect(left, topOf(layers, depth), right, bottomOf(layers, depth))),
    depth,
  }));
}
