// Brings the ends of a path onto the outlines of its nodes.
import { EPSILON, pierces, splitCubic, straightCubic } from '../../geometry/curves.js';
import { advance, between, clamp, distance, heading } from '../../geometry/helpers.js';
import { polygonOf } from '../../geometry/outline.js';
import { leastBy, outside } from '../../geometry/sides.js';
import type { Box, Point, Shape } from '../../geometry/types.js';
import { NONE, type Path } from '../../graph/graph.js';

/** The last fraction of the way from `a` to `b` at which it meets the polygon, or `NONE`. */
function lastCrossing(a: Point, b: Point, polygon: readonly Point[]): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  let last = NONE;
  let p = polygon[polygon.length - 1];
  for (const q of polygon) {
    const ex = q.x - p.x;
    const ey = q.y - p.y;
    const cross = dx * ey - dy * ex;
    const t = ((p.x - a.x) * ey - (p.y - a.y) * ex) / cross;
    const u = ((p.x - a.x) * dy - (p.y - a.y) * dx) / cross;
    if (Math.abs(t - 0.5) <= 0.5 + 1e-9 && Math.abs(u - 0.5) <= 0.5 + 1e-9) {
      last = Math.max(last, clamp(t, 0, 1));
    }
    p = q;
  }
  return last;
}

/** The same for a cubic: finds the last of eight chords that crosses, then looks closer there. */
function lastCubicCrossing(points: readonly Point[], at: number, polygon: Point[]): number {
  let found = NONE;
  for (let [from, step] = [0, 1 / 8]; step > 1e-4; step /= 8) {
    let chord = 7;
    for (let end = splitCubic(points, at, from + 8 * step)[3]; chord >= 0; chord--) {
      const start = splitCubic(points, at, from + chord * step)[3];
      const t = lastCrossing(start, end, polygon);
      end = start;
      if (t === NONE) continue;
      found = from + (chord + t) * step;
      break;
    }
    if (chord < 0) break;
    from += chord * step;
  }
  return found;
}

function nearestPoint(point: Point, polygon: readonly Point[]): Point {
  const onEachSide = polygon.map((a, at) => {
    const b = polygon[(at + 1) % polygon.length];
    const along = (point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y);
    return between(a, b, clamp(along / distance(a, b) ** 2 || 0, 0, 1));
  });
  return leastBy(onEachSide, (candidate) => distance(candidate, point));
}

/** Where the outline is first met going from `point` against `way`; else its nearest point. */
export function pullIn(point: Point, way: Point, box: Box, shape: Shape | undefined): Point {
  if (!shape && Math.abs(outside(box, point)) < EPSILON) return point;
  const polygon = polygonOf(shape, box);
  const far = advance(point, way, -distance(point, box) - box.width - box.height);
  const t = lastCrossing(far, point, polygon);
  return t === NONE ? nearestPoint(point, polygon) : between(far, point, t);
}

/** Whether a line that starts on an outline, or outside it, meets that outline further on. */
export function meetsAgain(line: readonly Point[], box: Box, shape: Shape | undefined): boolean {
  const polygon = polygonOf(shape, box);
  return line.slice(1).some((to, at) => {
    const t = pierces(line[at], to, box) ? lastCrossing(line[at], to, polygon) : NONE;
    return t !== NONE && distance(between(line[at], to, t), line[0]) > 0.01;
  });
}

/** Cuts the path's start where it last leaves the outline, or carries it on to the outline. */
export function clipStart(path: Path, box: Box, shape: Shape | undefined): void {
  const { points, curve } = path;
  const [start] = points;
  if (!shape && Math.abs(outside(box, start)) < EPSILON) return;
  const polygon = polygonOf(shape, box);
  const step = curve === 'line' ? 1 : 3;
  let [piece, cut] = [NONE, NONE];
  for (let at = 0; at + step < points.length && outside(box, points[at]) < EPSILON; at += step) {
    const t =
      step === 1
        ? lastCrossing(points[at], points[at + 1], polygon)
        : lastCubicCrossing(points, at, polygon);
    // A crossing at the very end of a piece is the start of the next, if there is one.
    if (t !== NONE && (t < 1 || at + 2 * step >= points.length)) [piece, cut] = [at, t];
  }
  if (piece !== NONE) {
    const rest =
      step === 1
        ? [between(points[piece], points[piece + 1], cut), points[piece + 1]]
        : splitCubic(points, piece, cut).slice(3);
    // Where a curve grazes the outline, a chord may cross although the curve does not.
    const met = step === 1 ? rest[0] : nearestPoint(rest[0], polygon);
    if (distance(met, rest[0]) > 0.01) rest[0] = met;
    points.splice(0, piece + step + 1, ...rest);
    return;
  }
  const next = points.find((point) => distance(point, start) > EPSILON) ?? start;
  const end = pullIn(start, heading(start, next), box, shape);
  if (distance(end, start) < EPSILON) return;
  if (step === 3) points.splice(0, 1, end, ...straightCubic(end, start));
  else if (distance(end, next) < distance(end, start) + distance(start, next) - EPSILON) {
    points.unshift(end);
  } else points[0] = end;
}
