// A *rim* is the half of a convex outline that faces down, or the one that faces up seen in a mirror:
// from the middle of the node's left side to that of its right, around the origin.
import { distance, type Point, type Size } from '@espalier/core';
import { countBelow } from '@espalier/core/internal';
import { clamp, heading } from '@espalier/core/internal/geometry';

export interface Rim {
  size: Size;
  corners: Point[];
  /** By corner: how far along the rim it is, and the direction to the next. */
  places: number[];
  ways: Point[];
  length: number;
  /** Where its lowest part starts and ends. */
  flatStart: number;
  flatEnd: number;
  /** From this depth down, an edge may always leave it. */
  open: number;
  /** How far from the centre an edge may aim, if it comes from the side. */
  lean: number;
}

/** A point of a rim, with the direction in which the rim goes on to the right. */
export interface RimPoint extends Point {
  way: Point;
}

/** `corners` go from the left. */
export function rimThrough(corners: Point[], size: Size): Rim {
  const { width, height } = size;
  const places = [0];
  const ways: Point[] = [];
  let flatStart = Infinity;
  let flatEnd = 0;
  for (let at = 1; at < corners.length; at++) {
    places.push(places[at - 1] + distance(corners[at - 1], corners[at]));
    ways.push(heading(corners[at - 1], corners[at]));
    if (corners[at].y > height / 2 - 1e-9) flatStart = Math.min(flatStart, (flatEnd = places[at]));
  }
  const length = places[corners.length - 1];
  const lean = Math.max(0, width - height) / 4;
  return { size, corners, places, ways, length, flatStart, flatEnd, open: height / 2 - 1e-6, lean };
}

export function boxRim(size: Size): Rim {
  const x = size.width / 2;
  const y = size.height / 2;
  return rimThrough(
    [
      { x: -x, y: 0 },
      { x: -x, y },
      { x, y },
      { x, y: 0 },
    ],
    size,
  );
}

export function pointAt({ corners, places, ways }: Rim, place: number): RimPoint {
  const at = clamp(countBelow(places, place), 1, ways.length) - 1;
  const { x, y } = corners[at];
  const way = ways[at];
  return { x: x + way.x * (place - places[at]), y: y + way.y * (place - places[at]), way };
}

/** How far along a rim a line leaves it that starts at `x`, level with the centre, and heads for `goal`. */
export function placeTowards({ corners, places, length }: Rim, x: number, goal: Point): number {
  for (let at = 0, before = 0; at < corners.length; at++) {
    const side = (corners[at].x - x) * goal.y - corners[at].y * (goal.x - x);
    if (side > 0)
      return at && places[at - 1] + ((places[at] - places[at - 1]) * before) / (before - side);
    before = side;
  }
  return length;
}
