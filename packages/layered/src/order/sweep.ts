// Rough orders on the grid: by keys, and by the barycentre sweep of Sugiyama, Tagawa and Toda.
import type { Grid } from './grid.js';

/** Orders every level by keys for the vertices, followed by one for each chain. */
export function arrange(grid: Grid, keys: Int32Array): void {
  const { vertexCount, cellCount, keyOf, constraints } = grid;
  const { start, chain } = grid.sides[0];
  for (let cell = 0; cell < cellCount; cell++)
    keyOf[cell] = keys[cell < vertexCount ? cell : vertexCount + chain[start[cell]]];
  if (constraints?.arrange) constraints.arrange();
  else for (let level = 0; level < grid.levelCount; level++) sortRow(grid, level);
}

/** Sorts each level in turn by the mean places of its cells' neighbours above (`side` 0) or below (1). */
export function sweep(grid: Grid, side: number): void {
  const { levelCount, constraints } = grid;
  if (constraints?.sweep) return constraints.sweep(side);
  for (let step = 1; step < levelCount; step++) {
    const level = side ? levelCount - 1 - step : step;
    findBarycentres(grid, level, side);
    sortRow(grid, level);
  }
}

/** Writes them to `keyOf`. A cell with no neighbour on that side stays beside the one before it. */
export function findBarycentres(grid: Grid, level: number, side: number): void {
  const { rowStart, rows, placeOf, keyOf, sides } = grid;
  const { start, neighbour, twin } = sides[side];
  const { key } = sides[1 - side];
  for (let index = rowStart[level], last = -1; index < rowStart[level + 1]; index++) {
    const cell = rows[index];
    let sum = 0;
    for (let slot = start[cell]; slot < start[cell + 1]; slot++)
      sum += placeOf[neighbour[slot]] + (key ? key[twin[slot]] / 5 : 0);
    if (start[cell + 1] > start[cell]) last = sum / (start[cell + 1] - start[cell]);
    keyOf[cell] = last;
  }
}

export function sortRow({ rowStart, rows, placeOf, keyOf }: Grid, level: number): void {
  const base = rowStart[level];
  sortRange(rows, base, rowStart[level + 1], keyOf);
  for (let index = base; index < rowStart[level + 1]; index++) placeOf[rows[index]] = index - base;
}

/** A stable sort of part of an array by a key. Short parts, the usual case, are sorted by insertion. */
export function sortRange(
  items: Int32Array,
  from: number,
  to: number,
  keyOf: ArrayLike<number>,
): void {
  if (to - from > 64) {
    items.subarray(from, to).sort((a, b) => keyOf[a] - keyOf[b]);
    return;
  }
  for (let next = from + 1; next < to; next++) {
    const item = items[next];
    let at = next;
    for (; at > from && keyOf[items[at - 1]] > keyOf[item]; at--) items[at] = items[at - 1];
    items[at] = item;
  }
}
