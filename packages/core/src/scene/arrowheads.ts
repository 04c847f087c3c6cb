// Puts arrowheads on the ends of routes.
import { EPSILON, splitCubic, straightCubic } from '../geometry/curves.js';
import { advance, clamp, distance, heading } from '../geometry/helpers.js';
import type { Curve, Point } from '../geometry/types.js';
import type { ArrowheadShape } from './arrowhead-shapes.js';
import type { SceneArrowhead, ScenePath } from './types.js';

/**
 * Puts an arrowhead on a route's last point and shortens the route to end under it. The arrowhead
 * lies on a chord of the route, so that a curve enters it in the middle of its base.
 * `share` is how much of a short route it may take.
 */
export function endWithArrowhead(
  curve: Curve,
  points: readonly Point[],
  shape: ArrowheadShape,
  strokeWidth: number,
  share: number,
): { points: readonly Point[]; arrowhead?: SceneArrowhead } {
  const tip = points[points.length - 1];
  const stride = curve === 'bezier' ? 3 : 1;
  const reach = points.reduce((most, point) => Math.max(most, distance(point, tip)), 0);
  if (reach < EPSILON) return { points };
  const fullScale = (5 + 2.4 * strokeWidth) / 8;
  // Half of a stroke lies outside its path, so the path stands back from the tip by that much.
  const fullMargin = shape.filled ? 0 : strokeWidth / 2;
  const fullLength = Math.max(shape.length, 1) * fullScale + fullMargin;
  // Rather a smaller arrowhead than one that lies askew over the last bend.
  const lastRun = curve === 'line' ? distance(points[points.length - 2], tip) : Infinity;
  const size = Math.min(clamp(lastRun / fullLength, 0.5, 1), (reach * share) / fullLength);
  const [scale, margin] = [fullScale * size, fullMargin * size];
  const inset = shape.inset * scale + margin;
  const chord = Math.min(Math.max(inset, 0.7 * fullLength * size), reach - EPSILON / 2);

  for (let at = points.length - 1 - stride; at >= 0; at -= stride) {
    const cubic =
      curve === 'bezier'
        ? points.slice(at, at + 4)
        : [points[at], ...straightCubic(points[at], points[at + 1])];
    const kept = cutNear(cubic, tip, chord);
    if (!kept) continue;
    const way = heading(kept[3], tip);
    // Inside an arrowhead with a deep notch, the line goes on along the axis.
    if (inset < chord) kept.push(...straightCubic(kept[3], advance(tip, way, -inset)));
    const arrowhead: SceneArrowhead = place(shape.path, advance(tip, way, -margin), way, scale);
    if (!shape.filled) arrowhead.strokeWidth = 2 * margin;
    const ending = kept.filter((_, step) => step > 0 && (stride === 3 || step % 3 === 0));
    return { points: [...points.slice(0, at + 1), ...ending], arrowhead };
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
  for (
    let step = 0;
    step < 40 && (inside - outside) * span > Math.min(radius / 100, 0.09);
    step++
  ) {
    const middle = (outside + inside) / 2;
    if (isOutside(middle)) outside = middle;
    else inside = middle;
  }
  return splitCubic(cubic, 0, outside).slice(0, 4);
}

function place(path: ScenePath, tip: Point, way: Point, scale: number): ScenePath {
  const coordinates: number[] = [];
  for (let at = 0; at < path.coordinates.length; at += 2) {
    const [along, across] = [path.coordinates[at] * scale, path.coordinates[at + 1] * scale];
    coordinates.push(
      tip.x + along * way.x - across * way.y,
      tip.y + along * way.y + across * way.x,
    );
  }
  return { steps: path.steps, coordinates };
}
