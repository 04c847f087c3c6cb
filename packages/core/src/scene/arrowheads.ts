import { EPSILON, splitCubic, straightCubic } from '../geometry/curves.js';
import { clamp, distance, heading } from '../geometry/helpers.js';
import type { Curve, Point } from '../geometry/types.js';
import type { Arrowhead } from './style.js';
import type { ScenePath } from './types.js';

/** An arrowhead one unit long that points right, with its tip at the origin. */
interface ArrowheadShape {
  path: ScenePath;
  /** How far before the tip the line stops. */
  inset: number;
}

export const ARROWHEADS: Readonly<Record<Exclude<Arrowhead, 'none'>, ArrowheadShape>> = {
  // The line runs a little into the base, so that no seam shows between them.
  triangle: { path: { steps: 'MLLZ', coordinates: [0, 0, -1, 0.42, -1, -0.42] }, inset: 0.9 },
};

/**
 * Puts an arrowhead on a route's last point and shortens the route to end under it. The arrowhead
 * lies on the chord from that new end, so that a curve enters it in the middle of its base.
 * `share` is how much of a short route it may take.
 */
export function endWithArrowhead(
  curve: Curve,
  points: readonly Point[],
  kind: keyof typeof ARROWHEADS,
  strokeWidth: number,
  share: number,
): { points: readonly Point[]; arrowhead?: ScenePath } {
  const { path, inset } = ARROWHEADS[kind];
  const tip = points[points.length - 1];
  const stride = curve === 'bezier' ? 3 : 1;
  const reach = points.reduce((most, point) => Math.max(most, distance(point, tip)), 0);
  if (reach < EPSILON) return { points };
  let length = 5 + 2.4 * strokeWidth;
  // Rather a smaller arrowhead than one that lies askew over the last bend.
  if (curve === 'line')
    length = clamp(distance(points[points.length - 2], tip), length / 2, length);
  length = Math.min(length, reach * share);

  for (let at = points.length - 1 - stride; at >= 0; at -= stride) {
    const cubic =
      curve === 'bezier'
        ? points.slice(at, at + 4)
        : [points[at], ...straightCubic(points[at], points[at + 1])];
    const kept = cutNear(cubic, tip, length * inset);
    if (!kept) continue;
    return {
      points: [...points.slice(0, at + 1), ...kept.slice(4 - stride)],
      arrowhead: place(path, tip, heading(kept[3], tip), length),
    };
  }
  // A loop so small that it never leaves the arrowhead.
  return { points };
}

/** The cubic up to where it last comes within `radius` of `tip`; nothing if it is never outside. */
function cutNear(cubic: readonly Point[], tip: Point, radius: number): Point[] | undefined {
  const isOutside = (t: number): boolean => distance(splitCubic(cubic, 0, t)[3], tip) >= radius;
  let [outside, inside] = [7 / 8, 1];
  for (; !isOutside(outside); outside -= 1 / 8) {
    if (outside === 0) return undefined;
    inside = outside;
  }
  const span =
    distance(cubic[0], cubic[1]) + distance(cubic[1], cubic[2]) + distance(cubic[2], cubic[3]);
  for (let step = 0; step < 40 && (inside - outside) * span > radius / 100; step++) {
    const middle = (outside + inside) / 2;
    if (isOutside(middle)) outside = middle;
    else inside = middle;
  }
  return splitCubic(cubic, 0, outside).slice(0, 4);
}

function place(path: ScenePath, tip: Point, way: Point, length: number): ScenePath {
  const coordinates: number[] = [];
  for (let at = 0; at < path.coordinates.length; at += 2) {
    const [along, across] = [path.coordinates[at] * length, path.coordinates[at + 1] * length];
    coordinates.push(
      tip.x + along * way.x - across * way.y,
      tip.y + along * way.y + across * way.x,
    );
  }
  return { steps: path.steps, coordinates };
}
