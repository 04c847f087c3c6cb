import { NONE } from '@espalier/core/toolkit';
import type { BaseLevels } from '../../model/base-levels.js';
import type { Clusters } from '../../model/clusters.js';

/** The layers, with the border levels of the groups around them. */
export function findBaseLevels(
  layerOf: Int32Array,
  { count, laneCount, parent, homeOf, insideOf }: Clusters,
): BaseLevels {
  const layerCount =
    layerOf.reduce(
      (most, layer, node) => (insideOf[node] === NONE ? Math.max(most, layer) : most),
      0,
    ) + 1;
  // The counts are by layer: how many border levels lie above it, and how many below.
  const [[top, topCounts], [bottom, bottomCounts]] = [1, -1].map((sign) => {
    const layer = new Int32Array(count).fill(sign * layerCount);
    const [height, counts] = [new Int32Array(count), new Int32Array(layerCount)];
    const reach = (cluster: number, to: number, over: number): void => {
      if (sign * to < sign * layer[cluster]) [layer[cluster], height[cluster]] = [to, 0];
      if (to === layer[cluster]) height[cluster] = Math.max(height[cluster], over + 1);
    };
    if (count > 1)
      layerOf.forEach((own, node) => insideOf[node] === NONE && reach(homeOf[node], own, 0));
    for (let cluster = count - 1; cluster > laneCount; cluster--) {
      reach(parent[cluster], layer[cluster], height[cluster]);
      counts[layer[cluster]] = Math.max(counts[layer[cluster]], height[cluster]);
    }
    return [{ layer, height }, counts] as const;
  });
  const [layerAt, layersBefore, borderSignAt]: number[][] = [[], [], []];
  const ofLayer = new Int32Array(layerCount);
  for (let layer = 0; layer < layerCount; layer++) {
    for (let step = -topCounts[layer]; step <= bottomCounts[layer]; step++) {
      if (step === 0) ofLayer[layer] = layerAt.length;
      layerAt.push(step ? NONE : layer);
      layersBefore.push(layer + +(step > 0));
      borderSignAt.push(-Math.sign(step));
    }
  }
  layersBefore.push(layerCount);
  return {
    count: layerAt.length,
    layerAt,
    layersBefore,
    borderSignAt,
    ofLayer,
    top: top.layer.map((layer, cluster) =>
      cluster > laneCount ? ofLayer[layer] - top.height[cluster] : -1,
    ),
    bottom: bottom.layer.map((layer, cluster) =>
      cluster > laneCount ? ofLayer[layer] + bottom.height[cluster] : layerAt.length,
    ),
  };
}
