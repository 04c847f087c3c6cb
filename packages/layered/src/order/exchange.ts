// Many orders have the same crossings. This finds one that grants more wishes, by moves that take
// whole branches along: two branches change places, or all that lies beyond them is mirrored.
import { NONE, type Steps } from '@espalier/core/toolkit';
import { gapCost, restore, type Grid } from './grid.js';
import type { Wish } from './wishes.js';

/** What goes with a branch: what only it leads to, all that is nearer to it, or all beyond it. */
const [OWN, NEAR, BEYOND] = [0, 1, 2];
const [LEFT, RIGHT, FORK] = [1, 2, 3];
const PASSES = 3;
/** A move is given up once its upper gaps have added this many more crossings than are allowed. */
const HOPE = 2;
/** How many cells are visited between two pauses. */
const SLICE = 20_000;

/** Adds no crossing, but for a single one that grants all firm wishes. */
export function* grantWishes(grid: Grid, wishes: Wish[], budget: number): Steps<void> {
  if (refusals(grid, wishes) === 0) return;
  const search = new Exchanger(grid, budget);
  yield* search.run(wishes, 0);
  const firm = wishes.filter(({ isFirm }) => isFirm);
  if (refusals(grid, firm) === 0) return;
  const before = grid.placeOf.slice();
  yield* search.run(firm, grid.constraints?.unit ?? 1);
  if (refusals(grid, firm) > 0) restore(grid, before);
}

function refusals({ placeOf }: Grid, wishes: Wish[]): number {
  let count = 0;
  for (const { left, right } of wishes) if (placeOf[left] > placeOf[right]) count++;
  return count;
}

class Exchanger {
  private readonly grid: Grid;
  /** By cell: `LEFT` or `RIGHT` if it goes with that branch. */
  private readonly sideOf: Uint8Array;
  /** The first and the last level that have such cells. */
  private first = 0;
  private last = 0;
  private work: number;

  constructor(grid: Grid, budget: number) {
    this.grid = grid;
    this.sideOf = new Uint8Array(grid.cellCount);
    this.work = budget;
  }

  /** Keeps each move that grants more, while all together cost at most `allowance` more. */
  *run(wishes: Wish[], allowance: number): Steps<void> {
    const { grid } = this;
    const { rowStart, rows, placeOf, levelCount, constraints } = grid;
    const kept = rows.slice();
    const keptCosts = [0];
    for (let level = 1; level < levelCount; level++) keptCosts.push(gapCost(grid, level));
    const costs = keptCosts.slice();
    let total = keptCosts.reduce((sum, cost) => sum + cost);
    let limit = total + (constraints?.penalty() ?? 0) + allowance;
    let least = refusals(grid, wishes);
    const hope = HOPE * (constraints?.unit ?? 1);
    const tryMove = (isMirrored: boolean): boolean => {
      const { first } = this;
      const end = Math.min(this.last + 2, levelCount);
      let crossings = total;
      let last = first;
      for (let level = first; level < end && crossings <= limit + hope; level++) {
        if (level <= this.last) this.rearrange((last = level), isMirrored);
        if (level > 0) crossings += (costs[level] = gapCost(grid, level)) - keptCosts[level];
      }
      this.work -= 2 * (rowStart[this.last + 1] - rowStart[first]) + wishes.length;
      const count = crossings <= limit ? refusals(grid, wishes) : least;
      let cost = count < least ? crossings : Infinity;
      if (constraints && cost <= limit) {
        this.work -= grid.cellCount;
        cost += constraints.holds?.() === false ? Infinity : constraints.penalty();
      }
      for (let index = rowStart[first]; index < rowStart[last + 1]; index++) {
        if (cost <= limit) kept[index] = rows[index];
        else placeOf[(rows[index] = kept[index])] = index - rowStart[grid.levelOf[kept[index]]];
      }
      if (cost > limit) return false;
      for (let level = first; level < end; level++) keptCosts[level] = costs[level];
      least = count;
      total = crossings;
      if (allowance === 0) limit = cost;
      return true;
    };
    this.sideOf.fill(LEFT);
    this.first = 0;
    this.last = levelCount - 1;
    tryMove(true);
    let pause = this.work - SLICE;
    // Round the wishes, until each has had a turn since the last move.
    const count = wishes.length;
    for (let turn = 0, end = count; turn < Math.min(end, PASSES * count); turn++) {
      const wish = wishes[turn % count];
      for (let reach = OWN; reach <= BEYOND && placeOf[wish.left] > placeOf[wish.right]; reach++) {
        if (this.work < 0) return;
        this.mark(wish, reach);
        if (tryMove(reach === BEYOND)) end = turn + count;
      }
      if (this.work > pause) continue;
      pause = this.work - SLICE;
      yield;
    }
  }

  /** Marks what goes with each of a wish's two branches. */
  private mark({ left, right, fork, leftChain, rightChain }: Wish, reach: number): void {
    const { sideOf } = this;
    const { sides, levelOf, cellBase, constraints } = this.grid;
    const blockOf = constraints?.blocksBetween?.(left, right);
    const queue: number[] = [];
    const add = (cell: number, side: number): void => {
      if (sideOf[cell]) return;
      const block = blockOf?.(cell);
      if (block) for (const one of block) sideOf[queue[queue.push(one) - 1]] = side;
      else sideOf[queue[queue.push(cell) - 1]] = side;
    };
    const end = (this.first = this.last = levelOf[left]);
    const addBranch = (cell: number, chain: number, side: number): void => {
      const step = fork === NONE ? 0 : Math.sign(end - levelOf[fork]);
      for (let level = levelOf[fork] + step; step && level !== end; level += step)
        add(cellBase[chain] + level, side);
      add(cell, side);
    };
    sideOf.fill(0);
    if (fork !== NONE) sideOf[fork] = FORK;
    addBranch(left, leftChain, LEFT);
    addBranch(right, rightChain, RIGHT);
    for (let index = 0; index < queue.length; index++) {
      const cell = queue[index];
      this.first = Math.min(this.first, levelOf[cell]);
      this.last = Math.max(this.last, levelOf[cell]);
      for (let way = 0; way < 2; way++) {
        const onward = sides[way];
        const back = sides[1 - way];
        const isFree = reach === NEAR || (reach === BEYOND && way === 1);
        for (let slot = onward.start[cell]; slot < onward.start[cell + 1]; slot++) {
          const next = onward.neighbour[slot];
          if (sideOf[next]) continue;
          let goesAlong = true;
          for (let at = back.start[next]; !isFree && goesAlong && at < back.start[next + 1]; at++) {
            const other = sideOf[back.neighbour[at]];
            goesAlong = other === sideOf[cell] || (reach === BEYOND && other > 0);
          }
          if (goesAlong) add(next, sideOf[cell]);
        }
      }
    }
    this.work -= this.grid.cellCount / (blockOf ? 2 : 64);
  }

  /** Deals a row's marked cells out again over their places: mirrored, or the left ones first. */
  private rearrange(level: number, isMirrored: boolean): void {
    const { rowStart, rows, placeOf, constraints } = this.grid;
    const { sideOf } = this;
    const base = rowStart[level];
    const end = rowStart[level + 1];
    const cells: number[] = [];
    if (isMirrored) {
      for (let index = end - 1; index >= base; index--)
        if (sideOf[rows[index]] % FORK) cells.push(rows[index]);
      constraints?.mendMirror?.(cells);
    } else {
      for (let side = LEFT; side <= RIGHT; side++) {
        for (let index = base; index < end; index++)
          if (sideOf[rows[index]] === side) cells.push(rows[index]);
      }
    }
    for (let index = base, at = 0; at < cells.length; index++)
      if (sideOf[rows[index]] % FORK) placeOf[(rows[index] = cells[at++])] = index - base;
  }
}
