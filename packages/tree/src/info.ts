import type { Rect } from '@espalier/core';
import { once } from '@espalier/core/internal';
import { rect } from '@espalier/core/internal/geometry';
import type { PartFacts } from '@espalier/core/toolkit';
import { hierarchyInfo, type HierarchyFacts, type HierarchyInfo } from './hierarchy/info.js';

/** The band of one depth: as thick as its tallest node, and as broad as its whole tree. */
export interface TreeLayer extends Rect {
  depth: number;
}

/** The facts of a `tree` layout. */
export interface TreeInfo extends HierarchyInfo {
  /** For each separate tree in turn, its layers from the root down. Where depths are not aligned, they can overlap. */
  readonly layers: readonly TreeLayer[];
}

export interface TreeFacts extends HierarchyFacts {
  x: Float64Array;
  y: Float64Array;
}

export function treeInfo(parts: PartFacts<TreeFacts>[], nodeCount: number): TreeInfo {
  const layers = once(() => parts.flatMap(bandsOf));
  return {
    ...hierarchyInfo(parts, nodeCount),
    get layers() {
      return layers();
    },
  };
}

function bandsOf({ facts: { graph, forest, x, y }, toDrawing }: PartFacts<TreeFacts>): TreeLayer[] {
  const left = x.reduce((least, at, node) => Math.min(least, at - graph.width[node] / 2), Infinity);
  const right = x.reduce((most, at, node) => Math.max(most, at + graph.width[node] / 2), -Infinity);
  const [top, bottom] = [Infinity, -Infinity].map((far) =>
    new Float64Array(forest.maxDepth + 1).fill(far),
  );
  forest.depthOf.forEach((depth, node) => {
    top[depth] = Math.min(top[depth], y[node] - graph.height[node] / 2);
    bottom[depth] = Math.max(bottom[depth], y[node] + graph.height[node] / 2);
  });
  return Array.from(top, (at, depth) => ({
    ...toDrawing(rect(left, at, right, bottom[depth])),
    depth,
  }));
}
