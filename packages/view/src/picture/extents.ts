import type { Rect } from '@espalier/core';
import type { indexOf } from './box-index.js';

/** Up to this many items, looking at each takes a small part of a frame. */
const MOST_SCANNED = 5000;

let makeIndex: typeof indexOf | undefined;
let loading: Promise<unknown> | undefined;

export const touches = (a: Rect, b: Rect): boolean =>
  a.left <= b.right && a.top <= b.bottom && a.right >= b.left && a.bottom >= b.top;

/** Finds the items that reach into an area, in their order. Many get an index, once its code has come. */
export function finderOf<Item>(
  items: readonly Item[],
  extentOf: (item: Item) => Rect,
): (area: Rect) => Item[] {
  const extents = items.map((item) => extentOf(item));
  const isLarge = items.length > MOST_SCANNED;
  let search: ReturnType<typeof indexOf> | undefined;
  // If it cannot be loaded, the scan still serves.
  if (isLarge)
    loading ??= import('./box-index.js').then(
      (own) => (makeIndex = own.indexOf),
      () => {},
    );
  return (area) => {
    if (isLarge) search ??= makeIndex?.(extents);
    return search
      ? Array.from(search(area), (at) => items[at])
      : items.filter((_, at) => touches(extents[at], area));
  };
}
