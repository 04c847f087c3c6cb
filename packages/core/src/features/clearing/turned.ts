// Boxes that may be turned about their centres.
import { overlaps, spanAlong, toRect } from '../../geometry/helpers.js';
import { DEGREE } from '../../geometry/rings.js';
import type { Box, Point } from '../../geometry/types.js';

export interface Turned extends Box {
  angle?: number;
}

const wayOf = (angle = 0): Point => ({ x: Math.cos(angle * DEGREE), y: Math.sin(angle * DEGREE) });

/** The box around it, with sides at `angle`. */
export function upright(box: Turned, angle = 0): Box {
  const way = wayOf((box.angle ?? 0) - angle);
  const height = spanAlong(box, { x: way.y, y: way.x });
  return { x: box.x, y: box.y, width: spanAlong(box, way), height };
}

/** Where a point would be if it were turned back with the box. */
function turnedBack({ x, y }: Point, box: Turned): Point {
  const [way, dx, dy] = [wayOf(box.angle), x - box.x, y - box.y];
  return { x: box.x + dx * way.x + dy * way.y, y: box.y + dy * way.x - dx * way.y };
}

const meetsAlong = (a: Turned, b: Turned, margin: number): boolean =>
  overlaps({ ...upright(a, b.angle), ...turnedBack(a, b) }, toRect(b, margin));

/** Whether two boxes are nearer than `margin`, by separating axes. */
export const collide = (a: Turned, b: Turned, margin: number): boolean =>
  a.angle || b.angle
    ? meetsAlong(a, b, margin) && meetsAlong(b, a, margin)
    : overlaps(a, toRect(b, margin));
