import type { Extent } from './lines.js';

/** Something to look up by its place. Items with one `tag` can be left out of a search in bulk. */
export interface Indexed extends Extent {
  tag?: number;
}

/** A part of the index: the extent around its items, and the tag if all of them have the same. */
interface Cell<T> extends Indexed {
  items: T[];
  cells: Cell<T>[];
}

/** Lists the items that pass `test`, which must also pass anything that encloses such an item. */
export type Search<T> = (test: (area: Indexed) => boolean) => T[];

const FAN_OUT = 8;

/** Builds a bounding-volume tree, cutting each cell where its items are most spread out. */
export function spatialIndex<T extends Indexed>(items: readonly T[]): Search<T> {
  const root = cellAround([...items]);
  const open = [root];
  for (let cell = open.pop(); cell; cell = open.pop()) {
    if (cell.items.length <= FAN_OUT) continue;
    sortAlongSpread(cell.items);
    const share = Math.ceil(cell.items.length / FAN_OUT);
    for (let start = 0; start < cell.items.length; start += share) {
      cell.cells.push(cellAround(cell.items.slice(start, start + share)));
    }
    cell.items = [];
    open.push(...cell.cells);
  }

  return (test) => {
    const found: T[] = [];
    const stack = [root];
    for (let cell = stack.pop(); cell; cell = stack.pop()) {
      for (const item of cell.items) if (test(item)) found.push(item);
      for (const inner of cell.cells) if (test(inner)) stack.push(inner);
    }
    return found;
  };
}

function cellAround<T extends Indexed>(items: T[]): Cell<T> {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  let tag = items[0]?.tag;
  for (const item of items) {
    left = Math.min(left, item.left);
    top = Math.min(top, item.top);
    right = Math.max(right, item.right);
    bottom = Math.max(bottom, item.bottom);
    if (item.tag !== tag) tag = undefined;
  }
  return { left, top, right, bottom, tag, items, cells: [] };
}

function sortAlongSpread(items: Extent[]): void {
  const x = (item: Extent): number => item.left + item.right;
  const y = (item: Extent): number => item.top + item.bottom;
  const spread = (along: typeof x): number =>
    items.reduce((most, item) => Math.max(most, along(item)), -Infinity) -
    items.reduce((least, item) => Math.min(least, along(item)), Infinity);
  const along = spread(x) >= spread(y) ? x : y;
  items.sort((a, b) => along(a) - along(b));
}
