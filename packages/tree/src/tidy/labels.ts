// Room for loops and for the labels of the tree's edges, and the places of those labels.
import type { Routing } from '@espalier/core';
import { NONE, sparse, type Graph, type Path, type Sparse } from '@espalier/core/toolkit';
import type { Forest } from '../hierarchy/forest.js';
import { LABEL_GAP, type Breadths } from './breadths.js';
import { topOf, type PlacedTree } from './layers.js';

export function widenForLabels(graph: Graph, forest: Forest, { left }: Breadths): Breadths {
  const { nodeCount, label, looped } = graph;
  const { nodeAt, firstChild, edgeTo } = forest;
  if (!label && !looped) return { left, right: left };

  const right = left.slice();
  nodeAt.forEach((node, place) => {
    const room = looped?.[node]?.room;
    if (room) [left[place], right[place]] = [-room.left, room.right];
  });
  const labelSide = new Int8Array(nodeCount);
  for (let parent = 0; parent < nodeCount; parent++) {
    const [first, end] = [firstChild[parent], firstChild[parent + 1]];
    for (let place = first; place < end; place++) {
      const node = nodeAt[place];
      const size = edgeTo[node] === NONE ? undefined : label?.[edgeTo[node]];
      if (!size) continue;
      // Labels face away from the middle, where slanting edges leave them the most room.
      labelSide[node] = 2 * place < first + end - 1 ? -1 : 1;
      const side = labelSide[node] < 0 ? left : right;
      side[place] = Math.max(side[place], LABEL_GAP + size.width);
    }
  }
  return { left, right, labelSide };
}

/** The paths of the tree's edges that have labels. */
export function labelledPaths(
  { graph, forest, layers, x, labelSide }: PlacedTree,
  routing: Routing,
  lazyPath: (edge: number) => Path,
): Sparse<Path> | undefined {
  if (!graph.label) return undefined;
  const paths = sparse<Path>(graph.edgeCount);
  forest.edgeTo.forEach((edge, child) => {
    const size = edge === NONE ? undefined : graph.label?.[edge];
    if (!size || !labelSide) return;
    const bottom = topOf(layers, forest.depthOf[child]) - Math.max(0, layers.spacing / 4);
    const path = lazyPath(edge);
    let edgeX = x[child];
    if (routing === 'straight') {
      // Beside the line where that is nearest to the child's side, but never outside the room kept.
      const [a, b] = path.points;
      const xAt = (y: number): number => a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);
      const reach = [bottom, bottom - size.height].map((y) => labelSide[child] * (xAt(y) - edgeX));
      edgeX +=
        labelSide[child] *
        Math.max(-LABEL_GAP - size.width / 2, Math.min(0, Math.max(...reach)) || 0);
    }
    const label = {
      x: edgeX + labelSide[child] * (LABEL_GAP + size.width / 2),
      y: bottom - size.height / 2,
    };
    paths[edge] = { ...path, label };
  });
  return paths;
}
