import { advance, between, distance, heading } from './helpers.js';
import type { Box, Curve, Point } from './types.js';

/** Coordinates closer than this are the same. */
export const EPSILON = 1e-6;

/** Cuts the cubic that starts at `points[at]` in two, giving seven control points. */
export function splitCubic(points: readonly Point[], at: number, t: number): Point[] {
  const [a, b, c, d] = [points[at], points[at + 1], points[at + 2], points[at + 3]];
  const [ab, bc, cd] = [between(a, b, t), between(b, c, t), between(c, d, t)];
  const [abc, bcd] = [between(ab, bc, t), between(bc, cd, t)];
  return [a, ab, abc, between(abc, bcd, t), bcd, cd, d];
}

/** A route as a polyline. */
export function flatten({ curve, points }: { curve: Curve; points: Point[] }): Point[] {
  if (curve === 'line') return points;
  const line = [points[0]];
  for (let at = 0; at + 3 < points.length; at += 3) {
    for (let step = 1; step <= 8; step++) line.push(splitCubic(points, at, step / 8)[3]);
  }
  return line;
}

export const lengthOf = (line: Point[]): number =>
  line.reduce((sum, point, at) => sum + distance(line[at - 1] ?? point, point), 0);

/** The point at a share of a line's length, and the line's heading there. */
export function pointAlong(line: Point[], share: number): [Point, Point] {
  let rest = share * lengthOf(line);
  for (let at = 1; ; at++) {
    const [a, b] = [line[at - 1], line[at]];
    const length = distance(a, b);
    if (!line[at + 1] || rest < length + EPSILON)
      return [between(a, b, rest / length || 0), heading(a, b)];
    rest -= length;
  }
}

/** The three control points that carry a Bézier route straight on from `a` to `b`. */
export const straightCubic = (a: Point, b: Point): Point[] => [
  between(a, b, 1 / 3),
  between(a, b, 2 / 3),
  b,
];

/** A polyline without the points at which it does not turn. */
export function simplify(points: readonly Point[]): Point[] {
  const kept = [points[0]];
  for (let at = 1; at + 1 < points.length; at++) {
    const [a, b, c] = [kept[kept.length - 1], points[at], points[at + 1]];
    const area = (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
    if (Math.abs(area) > EPSILON * distance(a, c) + 1e-12) kept.push(b);
  }
  kept.push(points[points.length - 1]);
  return kept;
}

/** How far towards a rounded corner its control points lie. */
const PULL = 0.55;

/**
 * A polyline as cubics, each corner rounded by up to `radius` along both of its arms, unless it is
 * one of the `sharp` points.
 */
export function roundCorners(
  points: readonly Point[],
  radius: number,
  even = true,
  sharp?: readonly Point[],
): Point[] {
  const last = points.length - 1;
  const curve = [points[0]];
  const lineTo = (to: Point): void => {
    const from = curve[curve.length - 1];
    if (distance(from, to) > EPSILON) curve.push(...straightCubic(from, to));
  };
  const roomIn = (arm: number, isOuter: boolean): number =>
    Math.min(radius, Math.max(arm / 2, isOuter ? arm - 8 : 0));
  for (let at = 1; at < last; at++) {
    const [before, corner, after] = [points[at - 1], points[at], points[at + 1]];
    // An inner arm is shared with the next corner; an outer one keeps a little for its arrowhead.
    let back = roomIn(distance(before, corner), at === 1);
    let on = roomIn(distance(corner, after), at === last - 1);
    if (even) back = on = Math.min(back, on);
    if (sharp?.some((point) => distance(point, corner) < 1e3 * EPSILON)) back = on = 0;
    const from = advance(corner, heading(corner, before), back);
    const to = advance(corner, heading(corner, after), on);
    lineTo(from);
    curve.push(between(from, corner, PULL), between(to, corner, PULL), to);
  }
  lineTo(points[last]);
  if (curve.length === 1) curve.push(...straightCubic(points[0], points[last]));
  curve[curve.length - 1] = points[last];
  return curve;
}

/** The polyline that `roundCorners` made these cubics of; nothing if it did not. */
export function sharpenCorners(curve: readonly Point[]): Point[] | undefined {
  const corners = [curve[0]];
  for (let at = 0; at + 3 < curve.length; at += 3) {
    const [from, first, second, to] = curve.slice(at, at + 4);
    const corner = between(from, first, 1 / PULL);
    // A straight piece is told by its thirds. A very short one would pass for a corner too.
    const off = distance(first, between(from, to, 1 / 3));
    if (off < 1e-3 * distance(from, to)) continue;
    if (distance(corner, between(to, second, 1 / PULL)) < 1e3 * EPSILON) corners.push(corner);
    else if (off > 1e3 * EPSILON) return undefined;
  }
  return [...corners, curve[curve.length - 1]];
}

/** Whether the segment from `a` to `b` enters the inside of a box, grown by `margin`. */
export function pierces(a: Point, b: Point, box: Box, margin = 0): boolean {
  const across = box.width / 2 + margin - 0.01;
  const down = box.height / 2 + margin - 0.01;
  const dx = (b.x - a.x) / 2;
  const dy = (b.y - a.y) / 2;
  const mx = a.x + dx - box.x;
  const my = a.y + dy - box.y;
  // Separating axes: the box's two, and the segment's normal.
  return (
    across > 0 &&
    down > 0 &&
    Math.abs(mx) < across + Math.abs(dx) &&
    Math.abs(my) < down + Math.abs(dy) &&
    Math.abs(mx * dy - my * dx) <= across * Math.abs(dy) + down * Math.abs(dx)
  );
}
