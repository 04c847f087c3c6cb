import { inRanges } from '@espalier/core/internal';
import { NONE, type Graph } from '@espalier/core/toolkit';
import type { Forest } from '../hierarchy/forest.js';

/** The gap between an edge and its label. */
export const LABEL_GAP = 4;

/** How far each node reaches from its centre, with its loops and the label of the edge to it. */
export interface Breadths {
  /** By place. The two are one array when every node is symmetric. */
  left: Float64Array;
  right: Float64Array;
  /** By node: −1 or 1 for the side of its edge that the label is on. */
  labelSide?: Int8Array;
}

export function measureBreadths(graph: Graph, forest: Forest, left: Float64Array): Breadths {
  const { nodeCount, width, label, looped } = graph;
  const { nodeAt, firstChild, edgeTo } = forest;
  inRanges(nodeCount, (from, to) => {
    for (let place = from; place < to; place++) left[place] = width[nodeAt[place]] / 2;
  });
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
