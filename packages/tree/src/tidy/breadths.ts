import { inRanges } from '@espalier/core/internal';
import type { Graph } from '@espalier/core/toolkit';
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
  const { nodeCount, width } = graph;
  const { nodeAt } = forest;
  inRanges(nodeCount, (from, to) => {
    for (let place = from; place < to; place++) left[place] = width[nodeAt[place]] / 2;
  });
  return { left, right: left };
}
