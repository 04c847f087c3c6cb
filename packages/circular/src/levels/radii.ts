import { itemsOf, NONE, stage, type Steps } from '@espalier/core/toolkit';
import { createCurve } from '../ring/curve.js';
import { clearRadius, neighbourRadius, type Ring } from '../ring/ring.js';
import { ratioFor } from './branches.js';
import type { Target } from './target.js';

/** The finished rings. */
export interface Circles {
  /** By node. */
  x: Float64Array;
  y: Float64Array;
  /** By ring. */
  radii: number[];
}

/** Gives the rings the least radii at which nodes at these angles are clear of each other. */
export function* drawRings(target: Target, angleOf: Float64Array): Steps<Circles> {
  const { members, least, apart, room, parentOf, settings } = target;
  const { nodeSpacing, sweepAngle } = settings;
  const curve = createCurve({ ...settings, aspectRatio: 1 }, 0);
  const [x, y] = [angleOf.slice(), angleOf.slice()];
  let radii: number[] = [];
  /** The least distance between rings that would do for all of them. */
  let step = 0;
  for (let at = 0; at < least.length; at++) {
    const progress = members.start[at] / angleOf.length;
    const nodes = itemsOf(members, at).toSorted((a, b) => angleOf[a] - angleOf[b] || a - b);
    const count = nodes.length;
    const gapCount = sweepAngle === 360 && count > 1 ? count : count - 1;
    const ring: Ring = { nodes, x: new Float64Array(count), y: new Float64Array(count), gapCount };
    let ratio = 1;
    nodes.forEach((node, place) => {
      curve.put(ring, place, curve.at(angleOf[node] / sweepAngle));
      x[node] = ring.x[place];
      y[node] = ring.y[place];
      const parent = parentOf?.[node] ?? NONE;
      if (parent !== NONE && least[at - 1] > 0)
        ratio = Math.max(ratio, ratioFor(angleOf[node] - angleOf[parent]));
    });
    yield progress;
    const from = Math.max(least[at], neighbourRadius(ring, room, nodeSpacing));
    const own = yield* stage(clearRadius(ring, room, nodeSpacing, from), progress, progress);
    radii.push(Math.max(own, at && radii[at - 1] + apart[at], at && radii[at - 1] * ratio));
    if (at === 0) continue;
    const steps = at - ratio * (at - 1);
    step = Math.max(
      step,
      apart[at],
      (own - radii[0]) / at,
      steps > 0 ? ((ratio - 1) * radii[0]) / steps : 0,
    );
  }
  if (settings.equidistant) radii = radii.map((_, at, [first]) => first + at * step);
  target.ringOf.forEach((ring, node) => {
    x[node] *= radii[ring];
    y[node] *= radii[ring];
  });
  return { x, y, radii };
}
