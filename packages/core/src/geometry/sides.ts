import type { Box, Direction, Point, Side } from './types.js';

/** Clockwise. */
export const SIDES: readonly Side[] = ['top', 'right', 'bottom', 'left'];

export const DIRECTIONS: readonly Direction[] = ['down', 'up', 'right', 'left'];

/** The unit vector that leaves a box through each side. */
export const OUTWARD: Record<Side, Point> = {
  top: { x: 0, y: -1 },
  right: { x: 1, y: 0 },
  bottom: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
};

export const opposite = (side: Side): Side => SIDES[(SIDES.indexOf(side) + 2) % 4];

/** The side that edges leave by. */
export const exitSide = (direction: Direction): Side =>
  direction === 'down' ? 'bottom' : direction === 'up' ? 'top' : direction;

export const isSideways = (direction: Direction): boolean =>
  direction === 'right' || direction === 'left';

export const sideLength = (box: Box, side: Side): number =>
  OUTWARD[side].x ? box.height : box.width;

/** The point of a side at a distance from its middle, rightwards or downwards. */
export function pointOnSide(box: Box, side: Side, along = 0): Point {
  const { x, y } = OUTWARD[side];
  return x
    ? { x: box.x + (x * box.width) / 2, y: box.y + along }
    : { x: box.x + along, y: box.y + (y * box.height) / 2 };
}

/** How far a point lies beyond a side; negative on the box's own side of it. */
export function beyond(box: Box, side: Side, point: Point): number {
  const { x, y } = OUTWARD[side];
  return (point.x - box.x) * x + (point.y - box.y) * y - (x ? box.width : box.height) / 2;
}

/** How far a point lies outside a box, by its worst axis: 0 on the border, negative inside. */
export const outside = (box: Box, point: Point): number =>
  Math.max(Math.abs(point.x - box.x) - box.width / 2, Math.abs(point.y - box.y) - box.height / 2);

/** The item with the least cost; the first of equals. */
export function leastBy<T>(items: readonly T[], cost: (item: T) => number): T {
  let [best, least] = [items[0], Infinity];
  for (const item of items) {
    const value = cost(item);
    if (value < least - 1e-6) [best, least] = [item, value];
  }
  return best;
}
