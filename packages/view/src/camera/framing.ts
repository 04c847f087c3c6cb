// Where the camera stands to show something.
import type { Point, Rect, Size } from '@espalier/core';
import type { Camera } from '@espalier/core/scene';
import { center, rect } from '@espalier/core/internal/view';

export const toDrawing = ({ x, y, zoom }: Camera, point: Point): Point => ({
  x: (point.x - x) / zoom,
  y: (point.y - y) / zoom,
});

export const toScreen = ({ x, y, zoom }: Camera, point: Point): Point => ({
  x: point.x * zoom + x,
  y: point.y * zoom + y,
});

export const centredOn = (point: Point, zoom: number, { width, height }: Size): Camera => ({
  x: width / 2 - point.x * zoom,
  y: height / 2 - point.y * zoom,
  zoom,
});

/** The camera at another zoom, with what was at `from` on the screen now at `to`. */
export const carried = (camera: Camera, from: Point, to: Point, zoom: number): Camera => ({
  x: to.x - (from.x - camera.x) * (zoom / camera.zoom),
  y: to.y - (from.y - camera.y) * (zoom / camera.zoom),
  zoom,
});

/** What is on screen, with `margin` times the screen's size on each side. */
export function areaOf(camera: Camera, { width, height }: Size, margin = 0): Rect {
  const from = toDrawing(camera, { x: -margin * width, y: -margin * height });
  const to = toDrawing(camera, { x: (1 + margin) * width, y: (1 + margin) * height });
  return rect(from.x, from.y, to.x, to.y);
}

export const middleOf = (camera: Camera, size: Size): Point => center(areaOf(camera, size));

/** The largest zoom, up to 1, at which the bounds fit. Padding takes at most half of a small view. */
export function fittingZoom(bounds: Size, size: Size, padding: number): number {
  const along = (axis: keyof Size): number =>
    Math.max(size[axis] - 2 * padding, size[axis] / 2) / bounds[axis] || 1;
  return Math.min(1, along('width'), along('height'));
}

/** The camera on its way. The zoom changes at an even rate, and every point moves in a straight line. */
export function blendCameras(from: Camera, to: Camera, share: number): Camera {
  const ratio = to.zoom / from.zoom;
  const along = Math.abs(ratio - 1) < 1e-6 ? share : (ratio ** share - 1) / (ratio - 1);
  return {
    x: from.x + (to.x - from.x) * along,
    y: from.y + (to.y - from.y) * along,
    zoom: from.zoom * ratio ** share,
  };
}
