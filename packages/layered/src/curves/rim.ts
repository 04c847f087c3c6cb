// A *rim* is the half of a convex outline that faces down, or the one that faces up seen in a mirror:
// from the middle of the node's left side to that of its right, around the origin.
import { distance, type Direction, type Point, type Shape, type Size } from '@espalier/core';
import { between, clamp, countBelow, heading, polygonOf, unturn } from '@espalier/core/internal';
import { drawnBox } from '../model/sockets.js';

/** A point of a rim, with the direction in which the rim goes on to the right. */
export interface RimPoint extends Point {
  way: Point;
}

export const isConvex = (shape: Shape | undefined): boolean =>
  typeof shape !== 'object' && shape !== 'star';

export const isBoxy = (shape: Shape | undefined): boolean =>
  !shape || shape === 'rectangle' || shape === 'rounded-rectangle';

export class Rim {
  /** Where its lowest part starts and ends. */
  readonly flat: number[];
  readonly length: number;
  private readonly corners: Point[] = [];
  /** By corner: how far along the rim it is. */
  private readonly places = [0];

  /** `facing` is 1 for the bottom and −1 for the top. */
  constructor(shape: Shape | undefined, size: Size, direction: Direction, facing: number) {
    const { corners, places } = this;
    const polygon = polygonOf(shape, drawnBox(size, direction)).map((corner) => {
      const { x, y } = unturn(corner, direction);
      return { x, y: facing * y };
    });
    polygon.forEach((corner, at) => {
      const next = polygon[(at + 1) % polygon.length];
      if (corner.y > 0) corners.push(corner);
      if (corner.y > 0 !== next.y > 0)
        corners.push({ x: between(corner, next, corner.y / (corner.y - next.y)).x, y: 0 });
    });
    corners.sort((a, b) => Math.atan2(a.x, a.y) - Math.atan2(b.x, b.y));
    for (let at = corners.length - 1; at > 0; at--)
      if (distance(corners[at - 1], corners[at]) < 1e-9 && corners.length > 2)
        corners.splice(at, 1);
    for (let at = 1; at < corners.length; at++)
      places.push(places[at - 1] + distance(corners[at - 1], corners[at]));
    this.length = places[places.length - 1];
    const isLowest = ({ y }: Point): boolean => y > size.height / 2 - 1e-9;
    this.flat = [places[corners.findIndex(isLowest)], places[corners.findLastIndex(isLowest)]];
  }

  pointAt(place: number): RimPoint {
    const { corners, places } = this;
    const at = clamp(countBelow(places, place), 1, places.length - 1);
    const [from, to] = [corners[at - 1], corners[at]];
    const { x, y } = between(from, to, (place - places[at - 1]) / (places[at] - places[at - 1]));
    return { x, y, way: heading(from, to) };
  }

  /** How far along the rim a line leaves it that starts at `x`, level with the centre, and heads for `goal`. */
  placeTowards(x: number, goal: Point): number {
    const { corners, places } = this;
    const sideOf = (corner: Point): number => (corner.x - x) * goal.y - corner.y * (goal.x - x);
    const at = corners.findIndex((corner) => sideOf(corner) > 0);
    if (at < 1) return at === 0 ? 0 : this.length;
    const [before, after] = [sideOf(corners[at - 1]), sideOf(corners[at])];
    return places[at - 1] + ((places[at] - places[at - 1]) * before) / (before - after);
  }
}
