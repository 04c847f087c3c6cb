import type { Point } from '@espalier/core';
import { gapToLine, gapToSegment, mix, turn } from './lines.js';

/** How far a point is inside a polygon, convex or not; negative when it is outside. */
export function depthIn(polygon: readonly Point[], point: Point): number {
  let previous = polygon[polygon.length - 1];
  const distance = Math.min(gapToLine(point, polygon), gapToSegment(point, previous, polygon[0]));
  let inside = false;
  for (const corner of polygon) {
    const straddles = previous.y > point.y !== corner.y > point.y;
    if (straddles && turn(previous, corner, point) > 0 === corner.y > previous.y) inside = !inside;
    previous = corner;
  }
  return inside ? distance : -distance;
}

/** Whether the segment from `a` to `b` gets more than `depth` inside a polygon. */
export function segmentEnters(
  polygon: readonly Point[],
  a: Point,
  b: Point,
  depth: number,
): boolean {
  // Between two cuts the segment is wholly inside or wholly outside.
  const cuts = [0, 1];
  let previous = polygon[polygon.length - 1];
  for (const corner of polygon) {
    if (turn(a, b, previous) * turn(a, b, corner) <= 0) {
      const [before, after] = [turn(previous, corner, a), turn(previous, corner, b)];
      if (before * after < 0) cuts.push(before / (before - after));
    }
    previous = corner;
  }
  cuts.sort((p, q) => p - q);
  const samples = [...cuts.slice(1).map((cut, at) => (cuts[at] + cut) / 2), 0, 1];
  return samples.some((t) => depthIn(polygon, mix(a, b, t)) > depth);
}
