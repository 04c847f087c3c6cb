// The bitmap as a sheet that lies on the drawing. It may be larger than the screen, so that it can
// be moved for a while in place of being painted again.
//
//   ┌─ sheet ────────┐
//   │   ┌─ screen ┐  │
//   │   └─────────┘  │
//   └────────────────┘
import type { Rect } from '@espalier/core';
import type { LiveFrame } from '@espalier/core/scene';
import { rect } from '@espalier/core/internal/geometry';

/** A bitmap's size, and the part of the drawing that it shows. */
export interface Sheet {
  /** In the screen's own pixels. */
  width: number;
  height: number;
  /** Those pixels for each CSS pixel. */
  density: number;
  zoom: number;
  area: Rect;
}

/** The margin on each side, as a share of the screen. */
const MARGIN = 0.25;
/** The largest canvas that Safari on iOS paints. */
const MOST_PIXELS = 4096 * 4096;
/** How much a sheet may be enlarged before it is too blurred to show. */
const MOST_STRETCH = 2.5;

export function sheetFor(frame: LiveFrame, density: number, hasMargin: boolean): Sheet {
  const { x, y, zoom } = frame.camera;
  const across = Math.max(1, Math.ceil(frame.width * density));
  const down = Math.max(1, Math.ceil(frame.height * density));
  const room = (Math.sqrt(MOST_PIXELS / (across * down)) - 1) / 2;
  const share = hasMargin ? Math.max(0, Math.min(MARGIN, room)) : 0;
  // Whole pixels, so that the sheet's lie exactly on the screen's.
  const [marginX, marginY] = [Math.floor(across * share), Math.floor(down * share)];
  const [width, height] = [across + 2 * marginX, down + 2 * marginY];
  const [left, top] = [(-marginX / density - x) / zoom, (-marginY / density - y) / zoom];
  const scale = density * zoom;
  const area = rect(left, top, left + width / scale, top + height / scale);
  return { width, height, density, zoom, area };
}

/** Whether the sheet shows all that the frame has on the screen of `inked`, and sharply enough. */
export function serves({ area, zoom }: Sheet, frame: LiveFrame, inked: Rect): boolean {
  const { camera, width, height } = frame;
  const slack = 0.5 / camera.zoom;
  return (
    camera.zoom <= zoom * MOST_STRETCH &&
    area.left - slack <= Math.max(inked.left, -camera.x / camera.zoom) &&
    area.top - slack <= Math.max(inked.top, -camera.y / camera.zoom) &&
    area.right + slack >= Math.min(inked.right, (width - camera.x) / camera.zoom) &&
    area.bottom + slack >= Math.min(inked.bottom, (height - camera.y) / camera.zoom)
  );
}

/** The CSS transform that puts the sheet where the frame's camera sees its area. */
export function transformOf({ area, zoom, density }: Sheet, { camera }: LiveFrame): string {
  const snap = (length: number): number => Math.round(length * density) / density;
  const left = snap(area.left * camera.zoom + camera.x);
  const top = snap(area.top * camera.zoom + camera.y);
  return `translate(${left}px, ${top}px) scale(${camera.zoom / zoom})`;
}
