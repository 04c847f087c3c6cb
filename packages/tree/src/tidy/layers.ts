// From the top down, the gap under a layer holds:
//
//   half of layerSpacing
//   the line on which tree edges run across
//   the tracks of edges beyond the tree, if any
//   a quarter of layerSpacing, the labels of tree edges if any, and the last quarter
import { inRanges } from '@espalier/core/internal';
import { NONE, type Graph } from '@espalier/core/toolkit';
import type { Forest } from '../hierarchy/forest.js';
import type { Room } from '../hierarchy/room.js';
import type { TidySettings } from './options.js';

/** All arrays are by depth. */
export interface Layers {
  middle: Float64Array;
  thickness: Float64Array;
  /** The room above the layer for the labels of the edges into it. */
  labelRoom?: Float64Array;
  spacing: number;
}

/** A tree with every node in its place. */
export interface PlacedTree {
  graph: Graph;
  forest: Forest;
  layers: Layers;
  x: Float64Array;
  y: Float64Array;
  labelSide?: Int8Array;
  setsSpots: boolean;
}

export const topOf = (layers: Layers, depth: number): number =>
  layers.middle[depth] - layers.thickness[depth] / 2;

export const bottomOf = (layers: Layers, depth: number): number =>
  layers.middle[depth] + layers.thickness[depth] / 2;

/** Makes each layer as thick as its tallest node, and writes each node's place into `y`. */
export function stackLayers(
  graph: Graph,
  { depthOf, edgeTo, maxDepth }: Forest,
  tracks: Map<number, number>,
  { layerSpacing: spacing, layerAlign }: TidySettings,
  room: Room,
): Layers {
  const { nodeCount, height, label } = graph;
  const { y } = room;
  const [middle, thickness] = [room.middle, room.thickness].map((all) =>
    all.subarray(0, maxDepth + 1).fill(0),
  );
  inRanges(nodeCount, (from, to) => {
    for (let node = from; node < to; node++) {
      if (height[node] > thickness[depthOf[node]]) thickness[depthOf[node]] = height[node];
    }
  });
  const labelRoom = label && new Float64Array(maxDepth + 1);
  if (labelRoom) {
    edgeTo.forEach((edge, node) => {
      const size = edge === NONE ? undefined : label[edge];
      if (size) labelRoom[depthOf[node]] = Math.max(labelRoom[depthOf[node]], size.height);
    });
  }
  const isCentred = layerAlign === 'center';
  for (let depth = 1; depth <= maxDepth; depth++) {
    const extra =
      (labelRoom ? labelRoom[depth] : 0) + ((tracks.size && tracks.get(depth - 1)) || 0);
    middle[depth] =
      middle[depth - 1] + (thickness[depth - 1] + thickness[depth]) / 2 + spacing + extra;
  }
  inRanges(nodeCount, (from, to) => {
    for (let node = from; node < to; node++) {
      const depth = depthOf[node];
      y[node] = middle[depth] - (isCentred ? 0 : (thickness[depth] - height[node]) / 2);
    }
  });
  return { middle, thickness, labelRoom, spacing };
}
