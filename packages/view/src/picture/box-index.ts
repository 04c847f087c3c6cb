// Only large pictures need an index, so this is loaded on demand.
import type { Rect } from '@espalier/core';
import Flatbush from 'flatbush';

/** Gives the indices of the boxes that reach into an area, in rising order. */
export function indexOf(boxes: readonly Rect[]): (area: Rect) => Int32Array {
  const index = new Flatbush(boxes.length);
  for (const { left, top, right, bottom } of boxes) index.add(left, top, right, bottom);
  index.finish();
  return ({ left, top, right, bottom }) =>
    Int32Array.from(index.search(left, top, right, bottom)).sort();
}
