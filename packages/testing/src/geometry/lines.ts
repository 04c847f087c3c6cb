import type { Box, Point, Route } from '@espalier/core';

/** A rectangle by its sides alone. */
export interface Extent {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The furthest that a chord of a flattened curve lies from the curve. */
export const CHORD_ERROR = 0.05;

/** The distance between two points. */
export const gap = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** The point that lies the fraction `t` of the way from `a` to `b`. */
export const mix = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

/** Positive when `point` is on one side of the line from `a` to `b`, negative on the other. */
export const turn = (a: Point, b: Point, point: Point): number =>
  (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);

/** The sides of a box, moved outwards by `margin`. */
export function extentOf({ x, y, width, height }: Box, margin = 0): Extent {
  const [across, down] = [width / 2 + margin, height / 2 + margin];
  return { left: x - across, top: y - down, right: x + across, bottom: y + down };
}

/** The smallest extent around some points. */
export function extentAround(points: readonly Point[]): Extent {
  const extent = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    extent.left = Math.min(extent.left, x);
    extent.top = Math.min(extent.top, y);
    extent.right = Math.max(extent.right, x);
    extent.bottom = Math.max(extent.bottom, y);
  }
  return extent;
}

/** How far one of two extents must move to leave the other; negative when they are apart. */
export const penetration = (a: Extent, b: Extent): number =>
  Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);

/** How far `inner` sticks out of `outer`; negative when it has room on every side. */
export const overhang = (outer: Extent, inner: Extent): number =>
  Math.max(
    outer.left - inner.left,
    outer.top - inner.top,
    inner.right - outer.right,
    inner.bottom - outer.bottom,
  );

/** The distance from a point to the segment from `a` to `b`. */
export function gapToSegment(point: Point, a: Point, b: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const t = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy) || 0;
  return gap(point, mix(a, b, Math.max(0, Math.min(1, t))));
}

/** The distance from a point to a polyline. */
export function gapToLine(point: Point, line: readonly Point[]): number {
  let least = gap(point, line[0]);
  for (let at = 1; at < line.length; at++) {
    least = Math.min(least, gapToSegment(point, line[at - 1], line[at]));
  }
  return least;
}

/** Whether a segment reaches an extent grown by `margin`. The test is by separating axes. */
export function segmentReaches(a: Point, b: Point, extent: Extent, margin: number): boolean {
  const across = (extent.right - extent.left) / 2 + margin;
  const down = (extent.bottom - extent.top) / 2 + margin;
  if (across < 0 || down < 0) return false;
  const [dx, dy] = [(b.x - a.x) / 2, (b.y - a.y) / 2];
  const x = a.x + dx - (extent.left + extent.right) / 2;
  const y = a.y + dy - (extent.top + extent.bottom) / 2;
  return (
    Math.abs(x) <= across + Math.abs(dx) &&
    Math.abs(y) <= down + Math.abs(dy) &&
    Math.abs(x * dy - y * dx) <= across * Math.abs(dy) + down * Math.abs(dx)
  );
}

/** The length of a polyline. */
export function lengthOf(line: readonly Point[]): number {
  let length = 0;
  for (let at = 1; at < line.length; at++) length += gap(line[at - 1], line[at]);
  return length;
}

/** The point halfway along a polyline. */
export function halfway(line: readonly Point[]): Point {
  let left = lengthOf(line) / 2;
  for (let at = 1; at < line.length; at++) {
    const step = gap(line[at - 1], line[at]);
    if (step > left) return mix(line[at - 1], line[at], left / step);
    left -= step;
  }
  return line[0];
}

/** A route as a polyline without repeated points or points in the middle of a straight run. */
export function polylineOf({ curve, points }: Route): Point[] {
  const line: Point[] = [];
  for (const point of curve === 'bezier' ? chordsOf(points) : points) {
    const last = line.length - 1;
    if (last >= 0 && gap(line[last], point) < 1e-6) continue;
    if (last >= 1 && gapToSegment(line[last], line[last - 1], point) < 1e-6) line.pop();
    line.push(point);
  }
  return line;
}

/** Cuts cubic curves into as many chords as Wang's formula asks for. */
function chordsOf(controls: readonly Point[]): Point[] {
  const line = controls.slice(0, 1);
  for (let at = 0; at + 3 < controls.length; at += 3) {
    const [a, b, c, d] = controls.slice(at, at + 4);
    const bend = 2 * Math.max(gap(mix(a, c, 0.5), b), gap(mix(b, d, 0.5), c));
    const chords = Math.min(1000, Math.ceil(Math.sqrt((0.75 * bend) / CHORD_ERROR)));
    for (let chord = 1; chord < chords; chord++) {
      const t = chord / chords;
      const middle = mix(b, c, t);
      line.push(mix(mix(mix(a, b, t), middle, t), mix(middle, mix(c, d, t), t), t));
    }
    line.push(d);
  }
  return line;
}
