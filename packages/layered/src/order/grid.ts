// The order spelt out, with a *cell* for each vertex and for each level that a chain passes. It is
// built only where that is affordable, for the searches that move single cells.
import { bucket, NONE } from '@espalier/core/toolkit';
import { cutIntoPieces, invert, type Ordered } from '../model/pieces.js';
import type { Strata } from '../model/skeleton.js';
import type { Fences } from './nested/fences.js';

/** Each cell's links to the level above (0) or below (1). */
export interface Side {
  start: Int32Array;
  /** By slot: the cell at the link's other end, the link's slot there, and what crossing it costs. */
  neighbour: Int32Array;
  twin: Int32Array;
  cost: Int32Array;
  /** By slot: the link's weight. Two links that cross cost the product of theirs. */
  weight: Int32Array;
  /** By slot: the link's chain, and as `Joint.key`. */
  chain: Int32Array;
  key?: Float64Array;
  /** By cell: the sum of those costs. */
  total: Int32Array;
}

export interface Grid {
  cellCount: number;
  levelCount: number;
  vertexCount: number;
  levelOf: Int32Array;
  /** The cells of level l, from the left, are `rows[rowStart[l]]` up to `rows[rowStart[l + 1]]`. */
  rowStart: Int32Array;
  rows: Int32Array;
  /** By cell: its index in its row. */
  placeOf: Int32Array;
  sides: Side[];
  /** By chain: the cell that it would have on level 0. */
  cellBase: Int32Array;
  widest: number;
  /** What else an order must keep to. */
  fences?: Fences;
}

/** The number of cells on each level. */
export function levelWidths({ levelCount, levelOf, top, bottom }: Strata): Float64Array {
  const widths = new Float64Array(levelCount + 1);
  top.forEach((vertex, chain) => {
    widths[levelOf[vertex] + 1]++;
    widths[levelOf[bottom[chain]]]--;
  });
  for (let level = 1; level < levelCount; level++) widths[level] += widths[level - 1];
  for (const level of levelOf) widths[level]++;
  return widths.subarray(0, levelCount);
}

/** About how many slots a round of reinsertion visits: each chain's levels, from both ends. */
export function roundCost({ levelOf, top, bottom }: Strata, widths: Float64Array): number {
  const before = new Float64Array(widths.length + 1);
  widths.forEach((width, level) => (before[level + 1] = before[level] + width + 2));
  const passed = (sum: number, vertex: number, chain: number): number =>
    sum +
    2 * (before[levelOf[bottom[chain]]] - before[levelOf[vertex] + 1]) +
    before[levelOf[bottom[chain]] + 1] -
    before[levelOf[vertex]];
  return top.reduce(passed, 1);
}

/** A grid with its rows still to be filled by `spellOut`. */
export function createGrid(
  skeleton: Strata,
  linkWeight?: (chain: number, upper: number, lower: number) => number,
): Grid {
  const { count, first, upper, lower, firstLink, linkChain } = cutIntoPieces(
    skeleton,
    (_, level) => level,
  );
  const { levelCount, vertexCount, top } = skeleton;
  const { start: rowStart, items: rows } = bucket(first, levelCount);
  const lists = [bucket(lower, count), bucket(upper, count)];
  const sides = lists.map(({ start, items }, side): Side => {
    const slotThere = invert(lists[1 - side].items);
    const total = new Int32Array(count);
    const weight = items.map(
      (link) => linkWeight?.(linkChain[link], upper[link], lower[link]) ?? 1,
    );
    items.forEach((link, slot) => (total[(side ? upper : lower)[link]] += weight[slot]));
    return {
      start,
      neighbour: items.map((link) => (side ? lower : upper)[link]),
      twin: items.map((link) => slotThere[link]),
      cost: weight.slice(),
      weight,
      chain: items.map((link) => linkChain[link]),
      key: undefined,
      total,
    };
  });
  let widest = 0;
  for (let level = 0; level < levelCount; level++)
    widest = Math.max(widest, rowStart[level + 1] - rowStart[level]);
  const cellBase = top.map((vertex, chain) => lower[firstLink[chain]] - first[vertex] - 1);
  return {
    cellCount: count,
    levelCount,
    vertexCount,
    levelOf: first,
    rowStart,
    rows,
    placeOf: new Int32Array(count),
    sides,
    cellBase,
    widest,
    fences: undefined,
  };
}

export function spellOut(grid: Grid, { first, last, chainOf, rank }: Ordered): void {
  const { rowStart, rows, placeOf, cellBase } = grid;
  const filled = new Int32Array(grid.levelCount);
  for (const piece of invert(rank)) {
    for (let level = first[piece]; level <= last[piece]; level++) {
      const cell = chainOf[piece] === NONE ? piece : cellBase[chainOf[piece]] + level;
      placeOf[cell] = filled[level]++;
      rows[rowStart[level] + placeOf[cell]] = cell;
    }
  }
}

export function restore(grid: Grid, placeOf: Int32Array): void {
  const { rowStart, rows, levelOf } = grid;
  grid.placeOf.set(placeOf);
  for (let cell = 0; cell < placeOf.length; cell++)
    rows[rowStart[levelOf[cell]] + placeOf[cell]] = cell;
}

/** Counts the crossings with a Fenwick tree over each upper row. */
export function gridCrossings({
  levelCount,
  rowStart,
  rows,
  placeOf,
  sides,
  widest,
}: Grid): number {
  const { start, neighbour, weight } = sides[0];
  const sums = new Int32Array(widest + 1);
  let crossings = 0;
  for (let level = 1; level < levelCount; level++) {
    const width = rowStart[level] - rowStart[level - 1];
    sums.fill(0, 0, width + 1);
    for (let index = rowStart[level]; index < rowStart[level + 1]; index++) {
      const from = start[rows[index]];
      const to = start[rows[index] + 1];
      for (let slot = from; slot < to; slot++) {
        for (let at = placeOf[neighbour[slot]] + 2; at <= width; at += at & -at)
          crossings += sums[at] * weight[slot];
      }
      for (let slot = from; slot < to; slot++) {
        for (let at = placeOf[neighbour[slot]] + 1; at > 0; at &= at - 1) sums[at] += weight[slot];
      }
    }
  }
  return crossings;
}
