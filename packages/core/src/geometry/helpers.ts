import type { Box, Point, Rect, Size } from './types.js';

/** A rect from its four sides. */
export function rect(left: number, top: number, right: number, bottom: number): Rect {
  return { left, top, right, bottom, width: right - left, height: bottom - top };
}

/** The sides of a box or rect, each moved outwards by `margin`. */
export function toRect(area: Box | Rect, margin = 0): Rect {
  if ('left' in area) {
    return rect(area.left - margin, area.top - margin, area.right + margin, area.bottom + margin);
  }
  const [across, down] = [area.width / 2 + margin, area.height / 2 + margin];
  return rect(area.x - across, area.y - down, area.x + across, area.y + down);
}

/** The corners of a box or rect that is grown by `margin`, clockwise from the top left. */
export function cornersOf(box: Box | Rect, margin: number): Point[] {
  const { left, top, right, bottom } = toRect(box, margin);
  return [left, right, right, left].map((x, at) => ({ x, y: at < 2 ? top : bottom }));
}

/** Only the place. Points come in many shapes, and a loop that meets just one runs much faster. */
export const toPoint = ({ x, y }: Point): Point => ({ x, y });

/** The middle of a box or rect. */
export function center(area: Box | Rect): Point {
  if ('left' in area) return { x: (area.left + area.right) / 2, y: (area.top + area.bottom) / 2 };
  return toPoint(area);
}

/** The length of the straight line between two points. */
export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** Whether two boxes or rects reach into each other. Touching is not overlapping. */
export function overlaps(a: Box | Rect, b: Box | Rect): boolean {
  const [p, q] = [toRect(a), toRect(b)];
  return p.left < q.right && q.left < p.right && p.top < q.bottom && q.top < p.bottom;
}

/** The smallest rect around two boxes or rects. */
export function union(a: Box | Rect, b: Box | Rect): Rect {
  const [p, q] = [toRect(a), toRect(b)];
  return rect(
    Math.min(p.left, q.left),
    Math.min(p.top, q.top),
    Math.max(p.right, q.right),
    Math.max(p.bottom, q.bottom),
  );
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

/** The point that lies the fraction `t` of the way from `a` to `b`. */
export const between = (a: Point, b: Point, t = 0.5): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

/** The point reached from `from` by `length` steps of `way`. */
export const advance = (from: Point, way: Point, length = 1): Point => ({
  x: from.x + way.x * length,
  y: from.y + way.y * length,
});

/** The unit vector from `a` towards `b`; rightwards when they are one point. */
export function heading(a: Point, b: Point): Point {
  const length = distance(a, b);
  return length > 0 ? { x: (b.x - a.x) / length, y: (b.y - a.y) / length } : { x: 1, y: 0 };
}

/** How far `to` lies ahead of `from`, along a unit vector. */
export const ahead = (from: Point, to: Point, way: Point): number =>
  (to.x - from.x) * way.x + (to.y - from.y) * way.y;

/** How far a box reaches along a unit vector, from end to end. */
export const spanAlong = (size: Size, way: Point): number =>
  Math.abs(way.x) * size.width + Math.abs(way.y) * size.height;
