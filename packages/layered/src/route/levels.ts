// Gives the levels their y. Each is as thick as its thickest node or label.
import { NONE, type Sparse, type Steps } from '@espalier/core/toolkit';
import { eachItem } from '../each-item.js';
import { Kind } from '../model/hierarchy.js';
import { isLabel } from '../model/pieces.js';
import type { LayeredSettings } from '../options.js';
import type { Levels, Slid, Thickness } from './types.js';

/** The least distance from a level to a line that runs sideways. A curve needs more, to bend in. */
export const trackMargin = ({ layerSpacing, edgeSpacing, routing }: LayeredSettings): number =>
  (routing === 'spline' ? 1.7 : 1) * Math.min(16, Math.max(layerSpacing / 3, edgeSpacing));

export function thicken(thickness: Float64Array, level: number, size: number): void {
  thickness[level] = Math.max(thickness[level], size);
}

export function measureLevels(slid: Slid, spacings: Sparse<number> = []): Thickness {
  const { graph, hierarchy, ordered, pins } = slid;
  const { levelCount, levelOf, kind, layerAt, edgeOf } = hierarchy;
  const { layerSpacing, layerAlign } = slid.settings;
  const thickness = new Float64Array(levelCount);
  graph.height.forEach(
    (height, node) => kind[node] === Kind.node && thicken(thickness, levelOf[node], height),
  );
  const lift = graph.height.map((height, node) =>
    layerAlign === 'start' && kind[node] === Kind.node
      ? (thickness[levelOf[node]] - height) / 2
      : 0,
  );
  const ofNodes = thickness.slice();
  for (let piece = 0; graph.label && piece < ordered.count; piece++) {
    if (isLabel(hierarchy, ordered, piece) && !pins.isUnseen[piece])
      thicken(
        thickness,
        ordered.first[piece],
        graph.label[edgeOf[ordered.chainOf[piece]]]?.height ?? 0,
      );
  }
  // A label that is deeper than its layer reaches into the gaps, which its edge spans anyway.
  const overhang = (level: number): number =>
    (layerAt[level] ?? NONE) === NONE ? 0 : (thickness[level] - ofNodes[level]) / 2;
  const least = thickness.map((_, gap) => {
    // A level of labels shares one layer spacing with the layers on either side of it.
    const isHalf = layerAt[gap] === NONE || layerAt[gap + 1] === NONE;
    const spacing = spacings[gap] ?? layerSpacing / (isHalf ? 2 : 1);
    return (
      spacing &&
      Math.max(Math.min(spacing, 0.4 * layerSpacing), spacing - overhang(gap) - overhang(gap + 1))
    );
  });
  return { thickness, least, lift, after: [], padding: [] };
}

export function* stackLevels(_: Slid, measured: Thickness, heights: Float64Array): Steps<Levels> {
  const { thickness, after } = measured;
  const [top, bottom, to] = [heights.slice(), heights.slice(), heights.slice()];
  let y = 0;
  yield* eachItem(heights.length, (level) => {
    top[level] = y;
    bottom[level] = y + thickness[level];
    to[level] = bottom[level] + heights[level];
    y = to[level] + (after[level] ?? 0);
  });
  const from = bottom.slice();
  return {
    top,
    bottom,
    from,
    to,
    corners: [],
    bands: undefined,
    clusterTop: [],
    clusterBottom: [],
    ...measured,
  };
}
