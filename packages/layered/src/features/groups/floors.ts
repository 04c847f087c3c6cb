import { NONE } from '@espalier/core/toolkit';
import type { Floors } from '../../model/floors.js';
import type { Regions } from '../../model/regions.js';

/** The layers, with the caps of the groups around them. */
export function findFloors(
  layerOf: Int32Array,
  { count, laneCount, parent, homeOf, insideOf }: Regions,
): Floors {
  const layerCount =
    layerOf.reduce(
      (most, layer, node) => (insideOf[node] === NONE ? Math.max(most, layer) : most),
      0,
    ) + 1;
  const [[top, topCaps], [bottom, bottomCaps]] = [1, -1].map((sign) => {
    const layer = new Int32Array(count).fill(sign * layerCount);
    const [height, caps] = [new Int32Array(count), new Int32Array(layerCount)];
    const reach = (region: number, to: number, over: number): void => {
      if (sign * to < sign * layer[region]) [layer[region], height[region]] = [to, 0];
      if (to === layer[region]) height[region] = Math.max(height[region], over + 1);
    };
    if (count > 1)
      layerOf.forEach((own, node) => insideOf[node] === NONE && reach(homeOf[node], own, 0));
    for (let region = count - 1; region > laneCount; region--) {
      reach(parent[region], layer[region], height[region]);
      caps[layer[region]] = Math.max(caps[layer[region]], height[region]);
    }
    return [{ layer, height }, caps] as const;
  });
  const [layerAt, layersBefore, capAt]: number[][] = [[], [], []];
  const ofLayer = new Int32Array(layerCount);
  for (let layer = 0; layer < layerCount; layer++) {
    for (let step = -topCaps[layer]; step <= bottomCaps[layer]; step++) {
      if (step === 0) ofLayer[layer] = layerAt.length;
      layerAt.push(step ? NONE : layer);
      layersBefore.push(layer + +(step > 0));
      capAt.push(-Math.sign(step));
    }
  }
  layersBefore.push(layerCount);
  return {
    count: layerAt.length,
    layerAt,
    layersBefore,
    capAt,
    ofLayer,
    top: top.layer.map((layer, region) =>
      region > laneCount ? ofLayer[layer] - top.height[region] : -1,
    ),
    bottom: bottom.layer.map((layer, region) =>
      region > laneCount ? ofLayer[layer] + bottom.height[region] : layerAt.length,
    ),
  };
}
