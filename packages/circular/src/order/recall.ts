import type { Point } from '@espalier/core';
import { DEGREE } from '@espalier/core/internal/geometry';
import type { Sparse } from '@espalier/core/toolkit';
import type { CurveSettings } from '../ring/curve.js';

/**
 * The order and the first node of an earlier circle, ellipse or arc. These are convex, so the order is
 * that of the angles about any point inside. A node with no earlier place follows the one that it
 * follows in the `fresh` order.
 */
export function recallOrder(
  fresh: Int32Array,
  {
    previous,
    startAngle,
    sweepAngle,
    aspectRatio,
    winding,
  }: CurveSettings & { previous?: Sparse<Point> },
): Int32Array {
  if (!previous || sweepAngle > 360) return fresh;
  const known = previous.filter((at) => !!at);
  const [x, y] = (['x', 'y'] as const).map(
    (axis) => known.reduce((sum, at) => sum + at[axis], 0) / known.length,
  );
  // The first node is the furthest along the curve's normal at the start.
  const reach = (at: Point): number =>
    at.x * Math.cos(startAngle * DEGREE) + at.y * Math.sin(startAngle * DEGREE) * aspectRatio ** 2;
  const first = known.reduce((a, b) => (reach(b) > reach(a) ? b : a), known[0]);
  const angleOf = (at: Point): number =>
    ((winding === 'clockwise' ? 1 : -1) * Math.atan2(at.y - y, at.x - x)) / DEGREE;
  const keyOf = new Float64Array(fresh.length);
  let [key, falls] = [0, 0];
  // The first lap finds the key that the second starts from.
  for (const lap of [0, 1]) {
    for (const node of fresh) {
      const at = previous[node];
      keyOf[node] = at ? (angleOf(at) - angleOf(first) + 360) % 360 : key + 1e-12;
      if (keyOf[node] < key) falls += lap;
      key = keyOf[node];
    }
  }
  // The same order round the circle keeps its fresh start, whose node may have had no place to read.
  return falls > 1 ? fresh.sort((a, b) => keyOf[a] - keyOf[b]) : fresh;
}
