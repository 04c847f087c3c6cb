import type { Rect } from '@espalier/core';

/** So many items in a row have one box around them, which spares looking at each. */
const RUN = 64;

/**
 * Finds the items that reach into an area, in their order. It is a scan, as a picture may last for
 * one frame, and a tree of boxes costs more to build than a hundred scans. Items that are listed
 * together mostly lie together, so most runs are passed over.
 */
export function finderOf<Item>(
  items: readonly Item[],
  extentOf: (item: Item) => Rect,
): (area: Rect) => Item[] {
  // Left, top, and minus right and bottom, so that the box around several has the least of each.
  const sides = new Float64Array(4 * items.length);
  const runs = new Float64Array(4 * Math.ceil(items.length / RUN)).fill(Infinity);
  items.forEach((item, at) => {
    const { left, top, right, bottom } = extentOf(item);
    const [own, run] = [4 * at, 4 * Math.floor(at / RUN)];
    runs[run] = Math.min(runs[run], (sides[own] = left));
    runs[run + 1] = Math.min(runs[run + 1], (sides[own + 1] = top));
    runs[run + 2] = Math.min(runs[run + 2], (sides[own + 2] = -right));
    runs[run + 3] = Math.min(runs[run + 3], (sides[own + 3] = -bottom));
  });
  return (area) => {
    const found: Item[] = [];
    for (let first = 0; first < items.length; first += RUN) {
      if (!reaches(runs, (4 * first) / RUN, area)) continue;
      const end = Math.min(first + RUN, items.length);
      for (let at = first; at < end; at++) if (reaches(sides, 4 * at, area)) found.push(items[at]);
    }
    return found;
  };
}

const reaches = (sides: Float64Array, at: number, area: Rect): boolean =>
  sides[at] <= area.right &&
  sides[at + 1] <= area.bottom &&
  sides[at + 2] <= -area.left &&
  sides[at + 3] <= -area.top;
