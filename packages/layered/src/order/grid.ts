// The order spelt out, with a *cell* for each vertex and for each level that a chain passes (the
// dummy nodes of the literature). The searches of crossing reduction all move cells on this grid.
import { bucket } from '@espalier/core/toolkit';
import type { LevelGraph } from '../model/hierarchy.js';

/** Each cell's links to the level above (0) or below (1). */
export interface Side {
  start: Int32Array;
  /** By slot: the cell at the link's other end, the link's slot there, and the link's chain. */
  neighbour: Int32Array;
  twin: Int32Array;
  chain: Int32Array;
  /** By slot: the link's weight. Two links that cross cost the product of theirs. */
  weight: Int32Array;
  /** By slot: its weight to the strand that is looking for a course. */
  cost: Int32Array;
  /** By cell: the sum of those costs. */
  total: Int32Array;
  /** By slot, if links have an order at their vertices: that with the lower key is on the left. */
  key: Float64Array | undefined;
}

/** What an order must keep to, or pay for, besides few crossings. Slot p lies just before place p. */
export interface Constraints {
  /** What a crossing of two ordinary links costs. */
  unit: number;
  /** By cell: 1 if it moves only by itself, never as a part of a strand. */
  isAnchor: Uint8Array;
  /** The cells that a round of reinsertion moves. */
  movers(): Int32Array;
  /** No order costs less than this. */
  leastCost?: number;
  /** What the order costs besides its crossings. */
  penalty(): number;
  /** Adds to `cost` what it costs a cell to be in each slot of its level. */
  mask?(cost: Int32Array, cell: number): void;
  /** Sets what it costs a chain to cross the links in the gap under a level. */
  price?(chain: number, level: number): void;
  /** Whether the order is allowed at all, and whether it stays so if two neighbours swap. */
  holds?(): boolean;
  maySwap?(left: number, right: number): boolean;
  /** In place of the plain `arrange` and `sweep`, to keep blocks of cells together. */
  arrange?(): void;
  sweep?(side: number): void;
  /** The cells that must go along with any one, when `a` and `b` change places. */
  blocksBetween?(a: number, b: number): (cell: number) => number[] | undefined;
  /** Repairs a list of cells from one row that has just been reversed. */
  mendMirror?(cells: number[]): void;
}

export interface Grid extends Omit<LevelGraph, 'labelLevel'> {
  cellCount: number;
  /** The cells of level l, from the left, are `rows[rowStart[l]]` up to `rows[rowStart[l + 1]]`. */
  rowStart: Int32Array;
  rows: Int32Array;
  /** By cell: its index in its row, and what rows are sorted by. */
  placeOf: Int32Array;
  keyOf: Float64Array;
  sides: Side[];
  /** By chain: the cell that it would have on level 0. */
  cellBase: Int32Array;
  widest: number;
  /** Room for a number for each slot of a row. */
  spare: Int32Array;
  constraints: Constraints | undefined;
}

export function countCells({ vertexCount, chainCount, levelOf, top, bottom }: LevelGraph): number {
  let count = vertexCount;
  for (let chain = 0; chain < chainCount; chain++)
    count += levelOf[bottom[chain]] - levelOf[top[chain]] - 1;
  return count;
}

/** A grid whose order is still to be set. */
export function createGrid(levelGraph: LevelGraph): Grid {
  const { levelCount, vertexCount, chainCount, top, bottom, edgeOf } = levelGraph;
  const cellCount = countCells(levelGraph);
  const levelOf = new Int32Array(cellCount);
  levelOf.set(levelGraph.levelOf);
  const up = createSide(bottom, cellCount, vertexCount);
  const down = createSide(top, cellCount, vertexCount);
  const cellBase = new Int32Array(chainCount);
  for (let chain = chainCount - 1, next = cellCount; chain >= 0; chain--) {
    let lower = bottom[chain];
    for (let level = levelOf[lower] - 1; level >= levelOf[top[chain]]; level--) {
      const upper = level > levelOf[top[chain]] ? --next : top[chain];
      const above = --down.start[upper];
      const below = --up.start[lower];
      levelOf[upper] = level;
      down.neighbour[above] = lower;
      down.twin[above] = below;
      up.neighbour[below] = lower = upper;
      up.twin[below] = above;
      up.chain[below] = down.chain[above] = chain;
    }
    cellBase[chain] = next - levelOf[top[chain]] - 1;
  }
  const { start: rowStart, items: rows } = bucket(levelOf, levelCount);
  let widest = 0;
  for (let level = 0; level < levelCount; level++)
    widest = Math.max(widest, rowStart[level + 1] - rowStart[level]);
  return {
    levelCount,
    vertexCount,
    chainCount,
    top,
    bottom,
    edgeOf,
    cellCount,
    levelOf,
    rowStart,
    rows,
    placeOf: new Int32Array(cellCount),
    keyOf: new Float64Array(cellCount),
    sides: [up, down],
    cellBase,
    widest,
    spare: new Int32Array(widest + 1),
    constraints: undefined,
  };
}

/** Leaves in `start` where each cell's slots end, so that filling them counts down to their start. */
function createSide(vertexOf: Int32Array, cellCount: number, vertexCount: number): Side {
  const total = new Int32Array(cellCount).fill(1, vertexCount);
  for (let chain = 0; chain < vertexOf.length; chain++) total[vertexOf[chain]]++;
  const start = new Int32Array(cellCount + 1);
  for (let cell = 0, sum = 0; cell < cellCount; cell++)
    start[cell + 1] = start[cell] = sum += total[cell];
  const column = (): Int32Array => new Int32Array(start[cellCount]);
  return {
    start,
    neighbour: column(),
    twin: column(),
    chain: column(),
    weight: column().fill(1),
    cost: column().fill(1),
    total,
    key: undefined,
  };
}

export const degreeOf = ({ start }: Side, cell: number): number => start[cell + 1] - start[cell];

export const widthOf = ({ rowStart }: Grid, level: number): number =>
  rowStart[level + 1] - rowStart[level];

/** Sets the cost of the link in a slot on one side, at both its ends. */
export function setCost({ sides }: Grid, side: number, slot: number, cost: number): void {
  const near = sides[side];
  const far = sides[1 - side];
  const twin = near.twin[slot];
  const change = cost - near.cost[slot];
  near.cost[slot] = far.cost[twin] = cost;
  near.total[far.neighbour[twin]] += change;
  far.total[near.neighbour[slot]] += change;
}

/** Goes back to an order that was saved as a copy of `placeOf`. */
export function restore(grid: Grid, placeOf: Int32Array): void {
  const { rowStart, rows, levelOf } = grid;
  grid.placeOf.set(placeOf);
  for (let cell = 0; cell < placeOf.length; cell++)
    rows[rowStart[levelOf[cell]] + placeOf[cell]] = cell;
}

/** What the crossings in the gap above a level cost, counted with a Fenwick tree over the upper row. */
export function gapCost(grid: Grid, level: number): number {
  const { rowStart, rows, placeOf, spare: sums } = grid;
  const { start, neighbour, weight } = grid.sides[0];
  const width = rowStart[level] - rowStart[level - 1];
  for (let at = 0; at <= width; at++) sums[at] = 0;
  let cost = 0;
  for (let index = rowStart[level]; index < rowStart[level + 1]; index++) {
    const from = start[rows[index]];
    const to = start[rows[index] + 1];
    for (let slot = from; slot < to; slot++) {
      for (let at = placeOf[neighbour[slot]] + 2; at <= width; at += at & -at)
        cost += sums[at] * weight[slot];
    }
    for (let slot = from; slot < to; slot++) {
      for (let at = placeOf[neighbour[slot]] + 1; at > 0; at &= at - 1) sums[at] += weight[slot];
    }
  }
  return cost;
}

/** What crossing reduction makes small. It is 0 if no order can be better. */
export function costOf(grid: Grid): number {
  const { constraints } = grid;
  let cost = constraints ? constraints.penalty() - (constraints.leastCost ?? 0) : 0;
  for (let level = 1; level < grid.levelCount; level++) cost += gapCost(grid, level);
  return cost;
}
