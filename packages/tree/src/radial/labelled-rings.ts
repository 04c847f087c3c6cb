// Rings for a tree with outside labels. Each subtree has a wedge of its own, so a leaf's label can
// run outwards past any ring. Other labels run inwards, beside a straight last stretch of their edge.
import type { Graph, Steps } from '@espalier/core/toolkit';
import type { Forest } from '../hierarchy/forest.js';
import type { Room } from '../hierarchy/room.js';
import { onRings, ringsOf, scaleToSweep, wedges, type Rings, type RingSettings } from './rings.js';

/** The share of `layerSpacing` that is left for an edge to bend in, before a label. */
const BEND = 0.6;
/** The rings are final when their growth is known to within this share. */
const CLOSE = 0.002;

export function* fitLabelledRings(
  graph: Graph,
  forest: Forest,
  settings: RingSettings,
  room: Room,
): Steps<Rings> {
  const { nodeCount: count, width, height, sideLabels } = graph;
  const { nodeAt, firstChild, maxDepth } = forest;
  const { nodeSpacing, subtreeSpacing = nodeSpacing, layerSpacing } = settings;
  const ringOf = ringsOf(forest, settings);
  // By place: how far it reaches inwards and to either side, and the gaps that it keeps there.
  const [inwards, aside, before, after, left, right, lead, angle] = Array.from(
    { length: 8 },
    () => new Float64Array(count),
  );
  const isInner = new Uint8Array(count);
  const [thickest, least] = [new Float64Array(maxDepth + 1), new Float64Array(maxDepth + 1)];
  for (let place = 0; place < count; place++) {
    const node = nodeAt[place];
    const ring = ringOf[node];
    const label = sideLabels?.outsideLabel?.[node];
    const reach = Math.hypot(width[node], height[node]) / 2;
    const hasChildren = (isInner[node] = +(firstChild[place] < firstChild[place + 1]));
    inwards[place] = label && hasChildren && place ? reach + label.width + 1 : 0;
    aside[place] = Math.max(reach, label ? (hasChildren ? label.height + 1 : label.height / 2) : 0);
    thickest[ring] = Math.max(thickest[ring], reach, label && !place ? label.width / 2 + reach : 0);
    least[ring] = Math.max(least[ring], inwards[place] + BEND * layerSpacing - reach);
    for (let child = firstChild[place]; child < firstChild[place + 1]; child++) {
      before[child] = Math.max(0, child > firstChild[place] ? nodeSpacing : subtreeSpacing) / 2;
      after[child] =
        Math.max(0, child + 1 < firstChild[place + 1] ? nodeSpacing : subtreeSpacing) / 2;
    }
  }
  for (let place = 0; place < count; place++)
    for (let child = firstChild[place]; child < firstChild[place + 1]; child++)
      lead[nodeAt[place]] = Math.max(lead[nodeAt[place]], inwards[child]);
  least[0] = 0;
  for (let ring = 1; ring <= maxDepth; ring++) {
    const gap = Math.max(least[ring], layerSpacing, 1e-3);
    least[ring] = least[ring - 1] + thickest[ring - 1] + gap + thickest[ring];
  }

  // Leaves take less of the turn the further out they are, so the inner rings grow nearly as much.
  const grown = (growth: number): Float64Array =>
    least.map((radius, ring) => radius + growth * (ring / maxDepth || 0) ** 0.1);
  const fits = (growth: number): boolean => {
    const radius = grown(growth);
    for (let place = 1; place < count; place++) {
      const at = Math.max(radius[ringOf[nodeAt[place]]] - inwards[place], 1e-3);
      left[place] = Math.asin(Math.min(1, Math.max(aside[place] + before[place], 1e-3) / at));
      right[place] = Math.asin(Math.min(1, Math.max(aside[place] + after[place], 1e-3) / at));
    }
    const breadths = { left, right };
    return !(scaleToSweep(forest, wedges(forest, breadths, room.x), breadths, settings, angle) < 1);
  };
  let [low, high] = [0, 0];
  while (count > 2 && !fits(high)) {
    [low, high] = [high, 4 * high + 100];
    yield;
  }
  while (high - low > CLOSE * high + 0.1) {
    if (fits((low + high) / 2)) high = (low + high) / 2;
    else low = (low + high) / 2;
    yield;
  }
  fits(high);
  return onRings({ angle, radius: grown(high), x: room.x, y: room.y, ringOf, lead, isInner });
}
