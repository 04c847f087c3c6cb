// Many orders have the same crossings. This finds one that grants more wishes, by moves that take
// whole branches along: two branches change places, or all that lies beyond them is mirrored.
import { NONE, type Steps } from '@espalier/core/toolkit';
import { gridCrossings, restore, type Grid } from './grid.js';
import { UNIT } from './nested/maze.js';
import type { Wish } from './wishes.js';

/** What goes with a branch: what only it leads to, all that is nearer to it, or all beyond it. */
type Reach = 'own' | 'near' | 'beyond';

const [LEFT, RIGHT, FORK] = [1, 2, 3];

/** Adds no crossing, but for a single one that makes all decisions with the same answers agree. */
export function* grantWishes(grid: Grid, wishes: Wish[], budget: number): Steps<void> {
  if (wishes.every((wish) => isGranted(grid, wish))) return;
  const search = new Search(grid, budget);
  yield* search.run(wishes, search.cost());
  const customs = wishes.filter(({ isCustom }) => isCustom);
  if (customs.every((wish) => isGranted(grid, wish))) return;
  const before = grid.placeOf.slice();
  yield* search.run(customs, search.cost() + (grid.fences ? UNIT ** 2 : 1), true);
  if (!customs.every((wish) => isGranted(grid, wish))) restore(grid, before);
}

const isGranted = ({ placeOf }: Grid, { left, right }: Wish): boolean =>
  placeOf[left[left.length - 1]] < placeOf[right[right.length - 1]];

class Search {
  private readonly grid: Grid;
  /** By cell: `LEFT` or `RIGHT` if it goes with that branch. */
  private readonly sideOf: Uint8Array;
  private work: number;

  constructor(grid: Grid, budget: number) {
    this.grid = grid;
    this.sideOf = new Uint8Array(grid.cellCount);
    this.work = budget;
  }

  cost(): number {
    return this.grid.fences?.cost() ?? gridCrossings(this.grid);
  }

  /** Keeps each move that grants more and costs at most `limit`, which falls with the cost unless it `isFirm`. */
  *run(wishes: Wish[], limit: number, isFirm = false): Steps<void> {
    const { grid, sideOf } = this;
    const refusals = (): number => wishes.reduce((sum, wish) => sum + +!isGranted(grid, wish), 0);
    const best = grid.placeOf.slice();
    let least = refusals();
    const keepIfBetter = (): boolean => {
      this.work -= 2 * grid.cellCount + wishes.length;
      const count = refusals();
      const cost = count < least && grid.fences?.holds() !== false ? this.cost() : Infinity;
      if (cost > limit) restore(grid, best);
      else [least, limit] = [count, isFirm ? limit : cost];
      best.set(grid.placeOf);
      return cost <= limit;
    };
    sideOf.fill(LEFT);
    this.rearrange(true);
    keepIfBetter();
    for (let pass = 0, before = Infinity; pass < 3 && least < before; pass++) {
      before = least;
      for (const wish of wishes) {
        if (this.work < 0) return;
        if (isGranted(grid, wish)) continue;
        for (const reach of ['own', 'near', 'beyond'] as const) {
          this.mark(wish, reach);
          this.rearrange(reach === 'beyond');
          if (keepIfBetter()) break;
        }
        yield;
      }
    }
  }

  /** Marks what goes with each of a wish's two branches. A group goes as a whole. */
  private mark({ left, right, fork }: Wish, reach: Reach): void {
    const { sideOf } = this;
    const { sides } = this.grid;
    const groupOf = this.groupsAmong(left[left.length - 1], right[right.length - 1]);
    const queue: number[] = [];
    const add = (cell: number, side: number): void => {
      for (const one of sideOf[cell] ? [] : (groupOf.get(cell) ?? [cell])) {
        sideOf[one] = side;
        queue.push(one);
      }
    };
    sideOf.fill(0);
    if (fork !== NONE) sideOf[fork] = FORK;
    for (const cell of left) add(cell, LEFT);
    for (const cell of right) add(cell, RIGHT);
    for (const cell of queue) {
      for (let way = 0; way < 2; way++) {
        const [onward, back] = [sides[way], sides[1 - way]];
        for (let slot = onward.start[cell]; slot < onward.start[cell + 1]; slot++) {
          const next = onward.neighbour[slot];
          if (sideOf[next]) continue;
          let goesAlong = true;
          const isFree = reach === 'near' || (reach === 'beyond' && way === 1);
          for (let at = back.start[next]; !isFree && goesAlong && at < back.start[next + 1]; at++) {
            const other = sideOf[back.neighbour[at]];
            goesAlong = other === sideOf[cell] || (reach === 'beyond' && other > 0);
          }
          if (goesAlong) add(next, sideOf[cell]);
        }
      }
    }
  }

  /** By cell: all the cells of the outermost group around it that does not hold both `a` and `b`. */
  private groupsAmong(a: number, b: number): Map<number, number[]> {
    const { rows, rowStart, levelOf, placeOf, fences } = this.grid;
    const groupOf = new Map<number, number[]>();
    if (!fences) return groupOf;
    const around = new Set<number>();
    const base = rowStart[levelOf[a]];
    for (let place = 0; place <= Math.max(placeOf[a], placeOf[b]); place++) {
      const border = fences.borderOf[rows[base + place]];
      if (border < 0) around.delete(-border);
      else if (border > 0 && place < Math.min(placeOf[a], placeOf[b])) around.add(border);
    }
    const cellsOf = new Map<number, number[]>();
    let [region, cells]: [number, number[]] = [0, []];
    for (const cell of rows) {
      const border = fences.borderOf[cell];
      if (!region && border > 0 && !around.has(border))
        cellsOf.set((region = border), (cells = cellsOf.get(border) ?? []));
      if (region) groupOf.set(cell, cells).get(cell)?.push(cell);
      if (border === -region) region = 0;
    }
    return groupOf;
  }

  /** In each row, deals the marked cells out again over their places: mirrored, or the left ones first. */
  private rearrange(isMirrored: boolean): void {
    const { levelCount, rowStart, rows, placeOf, fences } = this.grid;
    const { sideOf } = this;
    for (let level = 0; level < levelCount; level++) {
      const base = rowStart[level];
      const cells: number[] = [];
      for (let index = base; index < rowStart[level + 1]; index++)
        if (sideOf[rows[index]] % FORK) cells.push(rows[index]);
      if (cells.length < 2) continue;
      const places = cells.map((cell) => placeOf[cell]);
      if (isMirrored) cells.reverse();
      else cells.sort((a, b) => sideOf[a] - sideOf[b]);
      // In a mirror, a group's left border would be on its right.
      const open: number[] = [];
      for (let at = 0; isMirrored && fences && at < cells.length; at++) {
        const border = fences.borderOf[cells[at]];
        const other = border > 0 ? open.pop() : undefined;
        if (border < 0) open.push(at);
        if (other !== undefined) [cells[at], cells[other]] = [cells[other], cells[at]];
      }
      cells.forEach((cell, at) => (rows[base + (placeOf[cell] = places[at])] = cell));
    }
  }
}
