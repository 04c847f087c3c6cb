// Where a box goes beside another. All is in the window's pixels.
import type { Point, Rect, Size } from '@espalier/core';
import { clamp, rect } from '@espalier/core/internal/view';

export type Side = 'top' | 'right' | 'bottom' | 'left';

/** Clockwise. */
export const SIDES: readonly Side[] = ['top', 'right', 'bottom', 'left'];

type Edges = Pick<Rect, Side>;

/** Undefined if they share nothing. */
export function intersection(a: Edges, b: Edges): Rect | undefined {
  const [left, right] = [Math.max(a.left, b.left), Math.min(a.right, b.right)];
  const [top, bottom] = [Math.max(a.top, b.top), Math.min(a.bottom, b.bottom)];
  return left <= right && top <= bottom ? rect(left, top, right, bottom) : undefined;
}

/**
 * The top left corner of a box of `size`, on the wanted side if `room` allows, else on the opposite
 * one, else on another. It is shifted to stay in `room`.
 */
export function beside(
  anchor: Rect,
  { width, height }: Size,
  wanted: Side,
  offset: number,
  room: Rect,
): Point & { side: Side } {
  const spare = {
    top: anchor.top - room.top - height,
    right: room.right - anchor.right - width,
    bottom: room.bottom - anchor.bottom - height,
    left: anchor.left - room.left - width,
  };
  const sides = [0, 2, 1, 3].map((turns) => SIDES[(SIDES.indexOf(wanted) + turns) % 4]);
  const side =
    sides.find((own) => spare[own] >= offset) ??
    sides.reduce((best, own) => (spare[own] > spare[best] ? own : best));
  const centred = {
    x: (anchor.left + anchor.right - width) / 2,
    y: (anchor.top + anchor.bottom - height) / 2,
  };
  const { x, y } = {
    ...centred,
    ...{
      top: { y: anchor.top - offset - height },
      right: { x: anchor.right + offset },
      bottom: { y: anchor.bottom + offset },
      left: { x: anchor.left - offset - width },
    }[side],
  };
  return {
    x: clamp(x, room.left, Math.max(room.left, room.right - width)),
    y: clamp(y, room.top, Math.max(room.top, room.bottom - height)),
    side,
  };
}
