import type { Point } from '@espalier/core';

const MOST_CORNERS = 16;

const turnAt = (a: Point, b: Point, c: Point): number =>
  (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);

/** A convex polygon with few corners around some points, which it sorts: Andrew's hull, then coarsened outwards. */
export function hullOf(points: Point[]): Point[] {
  points.sort((a, b) => a.x - b.x || a.y - b.y);
  let hull: Point[] = [];
  for (let half = 0; half < 2; half++, hull.pop()) {
    const base = hull.length;
    for (let at = 0; at < points.length; at++) {
      const point = points[half ? points.length - 1 - at : at];
      while (
        hull.length > base + 1 &&
        turnAt(hull[hull.length - 2], hull[hull.length - 1], point) <= 1e-9
      )
        hull.pop();
      hull.push(point);
    }
  }
  while (hull.length > MOST_CORNERS) hull = coarsen(hull);
  return hull;
}

/** Drops the sides whose neighbours, carried on until they meet, add the least area. */
function coarsen(hull: Point[]): Point[] {
  const count = hull.length;
  const at = (index: number): Point => hull[(index + count) % count];
  const drops = hull.map((b, index) => {
    const [a, c, d] = [at(index - 1), at(index + 1), at(index + 2)];
    const cross = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
    const on = turnAt(b, c, d) / cross;
    const corner = { x: b.x + (b.x - a.x) * on, y: b.y + (b.y - a.y) * on };
    return { index, corner, area: cross > 0 ? Math.abs(turnAt(b, corner, c)) : Infinity };
  });
  const corners: (Point | undefined)[] = [...hull];
  let left = Math.min(count - MOST_CORNERS, Math.ceil(count / 5));
  for (const { index, corner } of drops.sort((a, b) => a.area - b.area || 0)) {
    const next = (index + 1) % count;
    if (left === 0) break;
    if (corners[index] !== hull[index] || corners[next] !== hull[next]) continue;
    [corners[index], corners[next]] = [corner, undefined];
    left--;
  }
  return corners.filter((corner) => !!corner);
}
