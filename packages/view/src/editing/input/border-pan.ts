import type { Point, Rect, Size } from '@espalier/core';
import type { Camera } from '@espalier/core/scene';
import { clamp } from '@espalier/core/internal/view';
import { toScreen } from '../../camera/framing.js';

/** Within this many pixels of the view's border a gesture pans, at most this far in a frame. */
const [BORDER, MOST_PAN] = [20, 12];
/** How much empty room it uncovers beyond the drawing, in pixels. */
const ROOM = 60;

/** How far the camera moves in a frame while a gesture's pointer is at `point` on the screen. */
export function borderPan(point: Point, size: Size, camera: Camera, bounds: Rect): Point {
  const first = toScreen(camera, { x: bounds.left, y: bounds.top });
  const last = toScreen(camera, { x: bounds.right, y: bounds.bottom });
  const speed = (gap: number, hidden: number): number =>
    clamp(hidden + ROOM, 0, MOST_PAN * clamp(1 - gap / BORDER, 0, 1));
  const along = (axis: keyof Point, length: number): number =>
    Math.trunc(speed(point[axis], -first[axis]) - speed(length - point[axis], last[axis] - length));
  return { x: along('x', size.width), y: along('y', size.height) };
}
