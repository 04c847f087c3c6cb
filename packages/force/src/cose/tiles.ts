// Siblings without edges are set in rows. The first of them then stands for the whole block.
import type { Gaps } from '@espalier/core';
import { bucket, indices, itemsOf, NONE, subgraph, type Graph } from '@espalier/core/toolkit';

interface TileSettings {
  tile: boolean;
  tileHorizontalSpacing: number | undefined;
  tileVerticalSpacing: number | undefined;
  nodeSpacing: number;
  componentSpacing: number;
  componentGaps?: Gaps;
  aspectRatio?: number;
}

export interface Tiling {
  /** The graph with each block as one node, and by its node the index in the whole. */
  graph: Graph;
  nodes: Int32Array;
  /** By node of the whole: the node that stands for it, and its place from that one's centre. */
  standIn: Int32Array;
  x: Float64Array;
  y: Float64Array;
}

/** The shape that a block aims for, as width over height. */
const ASPECT = 1.3;

export function tileLoneNodes(whole: Graph, settings: TileSettings): Tiling {
  const { nodeCount, parent, fixed } = whole;
  const [width, height] = [whole.width.slice(), whole.height.slice()];
  const [x, y] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
  const standIn = indices(nodeCount);
  const homeOf = standIn.map((node) =>
    settings.tile && !fixed?.[node] ? (parent?.[node] ?? NONE) + 1 : NONE,
  );
  for (const nodes of [whole.source, whole.target, parent ?? []])
    for (const node of nodes) if (node !== NONE) homeOf[node] = NONE;
  const lone = bucket(homeOf, nodeCount + 1);
  for (let home = 0; home <= nodeCount; home++) {
    if (lone.start[home + 1] - lone.start[home] < 2) continue;
    const nodes = itemsOf(lone, home).sort((a, b) => height[b] - height[a] || a - b);
    const fallback = home ? settings.nodeSpacing : settings.componentSpacing;
    const gaps = home ? undefined : settings.componentGaps;
    const {
      tileHorizontalSpacing: across = gaps?.across ?? fallback,
      tileVerticalSpacing: down = gaps?.along ?? fallback,
    } = settings;
    const limit = Math.sqrt(
      (settings.aspectRatio ?? ASPECT) *
        nodes.reduce(
          (sum, node) => sum + Math.abs((width[node] + across) * (height[node] + down)),
          0,
        ),
    );
    let [left, top, right, bottom] = [0, 0, 0, 0];
    for (const node of nodes) {
      if (left > 0 && left + width[node] > limit) [left, top] = [0, bottom + down];
      [x[node], y[node]] = [left + width[node] / 2, top + height[node] / 2];
      [right, bottom] = [Math.max(right, left + width[node]), Math.max(bottom, top + height[node])];
      left += width[node] + across;
    }
    for (const node of nodes)
      [standIn[node], x[node], y[node]] = [nodes[0], x[node] - right / 2, y[node] - bottom / 2];
    [width[nodes[0]], height[nodes[0]]] = [right, bottom];
  }
  const nodes = standIn.filter((own, node) => own === node);
  const localOf = new Int32Array(nodeCount);
  const graph = subgraph({ ...whole, width, height }, nodes, indices(whole.edgeCount), localOf);
  return { graph, nodes, standIn: standIn.map((node) => localOf[node]), x, y };
}
