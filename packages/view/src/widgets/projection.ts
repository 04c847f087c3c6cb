// From the drawing to the minimap.
import type { Point, Rect, Size } from '@espalier/core';
import { center, clamp, rect } from '@espalier/core/internal/view';

/** A point of the drawing is on the map at `point × scale + shift`, for each axis apart. */
export interface Projection {
  scale: Point;
  shift: Point;
}

const MARGIN = 8;
/** A drawing of a few nodes still looks like a map. */
const MOST_SCALE = 0.4;
/** A thin drawing is stretched to this share of the map, or until its nodes are this many pixels. */
const LEAST_SHARE = 0.45;
const LEGIBLE = 4;
/** The least side of the frame around what is on screen. */
const LEAST_FRAME = 8;

/** Centres the bounds. `node` is the size of a typical node. */
export function project(bounds: Rect, map: Size, node: Size): Projection {
  const fitting = (side: keyof Size): number =>
    Math.max(map[side] - 2 * MARGIN, map[side] / 2) / (bounds[side] || 1);
  const even = Math.min(fitting('width'), fitting('height'), MOST_SCALE);
  const along = (side: keyof Size): number =>
    Math.max(even, Math.min(LEAST_SHARE * fitting(side), LEGIBLE / node[side], MOST_SCALE));
  const [scale, middle] = [{ x: along('width'), y: along('height') }, center(bounds)];
  return {
    scale,
    shift: { x: map.width / 2 - middle.x * scale.x, y: map.height / 2 - middle.y * scale.y },
  };
}

export const fromMap = ({ scale, shift }: Projection, { x, y }: Point): Point => ({
  x: (x - shift.x) / scale.x,
  y: (y - shift.y) / scale.y,
});

/** An area of the drawing, cut to the map. One that is tiny or far away still shows where it is. */
export function frameOf({ scale, shift }: Projection, area: Rect, map: Size): Rect {
  const span = (axis: keyof Point, ends: number[], length: number): number[] => {
    const [from, to] = ends.map((end) => clamp(end * scale[axis] + shift[axis], 0, length));
    const half = Math.max(to - from, LEAST_FRAME) / 2;
    const middle = clamp((from + to) / 2, half, length - half);
    return [middle - half, middle + half];
  };
  const [left, right] = span('x', [area.left, area.right], map.width);
  const [top, bottom] = span('y', [area.top, area.bottom], map.height);
  return rect(left, top, right, bottom);
}
