import type { Graph } from '@espalier/core/toolkit';
import type { Forest } from '../hierarchy/forest.js';
import type { Layers } from './layers.js';

/**
 * A leaf's room holds its outside label on either side, though it only runs onwards. This takes
 * the unused half out of each layer.
 */
export function tightenLayers(
  { height, looped, sideLabels }: Graph,
  { nodeAt, firstChild, depthOf }: Forest,
  { middle, thickness }: Layers,
  y: Float64Array,
  isCentred: boolean,
): void {
  if (!sideLabels?.outsideLabel) return;
  const backOf = height.map((size) => size / 2);
  const [back, depth] = [0, 0].map(() => new Float64Array(middle.length));
  nodeAt.forEach((node, place) => {
    if (place && firstChild[place] === firstChild[place + 1])
      backOf[node] = looped?.[node]?.back ?? backOf[node];
    back[depthOf[node]] = Math.max(back[depthOf[node]], backOf[node]);
  });
  const inset = (node: number): number => (isCentred ? back[depthOf[node]] : backOf[node]);
  depthOf.forEach((at, node) => (depth[at] = Math.max(depth[at], inset(node) + height[node] / 2)));
  for (let at = 0, saved = 0; at < middle.length; at++) {
    middle[at] -= saved + (thickness[at] - depth[at]) / 2;
    saved += thickness[at] - depth[at];
    thickness[at] = depth[at];
  }
  depthOf.forEach((at, node) => (y[node] = middle[at] - thickness[at] / 2 + inset(node)));
}
