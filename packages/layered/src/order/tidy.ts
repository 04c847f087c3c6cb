// Many orders have the same crossings. This picks one with short edges, by guessing where each cell
// will stand and swapping neighbours that would rather be the other way round, when that is free.
import type { Steps } from '@espalier/core/toolkit';
import { degreeOf, type Grid } from './grid.js';

/** How far, in units of the drawing, two wishes may differ and still count as the same. */
const SAME = 1;
const PASSES = 8;

export class Tidier {
  private readonly grid: Grid;
  /** By cell: half the room that it takes. */
  private readonly reach: Float64Array;
  private readonly x: Float64Array;
  private readonly wish: Float64Array;
  /** The runs of cells that push against each other: their weights, mean wishes and ends. */
  private readonly pools: Record<'weight' | 'mean' | 'end', number[]>;
  private work = 0;

  constructor(grid: Grid, reach: Float64Array) {
    this.grid = grid;
    this.reach = reach;
    this.x = new Float64Array(grid.cellCount);
    this.wish = new Float64Array(grid.cellCount);
    this.pools = { weight: [], mean: [], end: [] };
  }

  /** Stops swapping once `budget` pairs of links have been compared. */
  *run(budget: number): Steps<void> {
    const { levelCount } = this.grid;
    for (let level = 0; level < levelCount; level++) this.spread(level);
    for (let pass = 0; pass < PASSES && this.work < budget; pass++) {
      for (let step = 0; step < levelCount; step++) {
        const level = pass % 2 ? levelCount - 1 - step : step;
        this.findWishes(level);
        if (pass > 1) this.sortFreely(level, budget);
        this.spread(level);
      }
      yield pass / PASSES;
    }
  }

  private findWishes(level: number): void {
    const { rowStart, rows, sides } = this.grid;
    const { x, wish } = this;
    for (let index = rowStart[level]; index < rowStart[level + 1]; index++) {
      const cell = rows[index];
      let sum = 0;
      for (let side = 0; side < 2; side++) {
        const { start, neighbour } = sides[side];
        for (let slot = start[cell]; slot < start[cell + 1]; slot++) sum += x[neighbour[slot]];
      }
      const degree = this.degree(cell);
      wish[cell] = degree ? sum / degree : x[cell];
    }
  }

  private degree(cell: number): number {
    return degreeOf(this.grid.sides[0], cell) + degreeOf(this.grid.sides[1], cell);
  }

  /** An insertion sort by wish, and then by the input's order, that never adds a crossing. */
  private sortFreely(level: number, budget: number): void {
    const { rowStart, rows, placeOf, vertexCount, constraints } = this.grid;
    const { wish } = this;
    const base = rowStart[level];
    for (let next = base + 1; next < rowStart[level + 1] && this.work < budget; next++) {
      const cell = rows[next];
      for (let at = next; at > base; at--) {
        const left = rows[at - 1];
        const lead = wish[left] - wish[cell];
        const isWanted = lead > SAME || (lead > -SAME && left < vertexCount && cell < left);
        if (
          !isWanted ||
          constraints?.maySwap?.(left, cell) === false ||
          this.swapCost(left, cell) > 0
        )
          break;
        placeOf[(rows[at] = left)]++;
        placeOf[(rows[at - 1] = cell)]--;
      }
    }
  }

  /** The crossings that swapping two neighbours would add. */
  private swapCost(left: number, right: number): number {
    const { sides, placeOf } = this.grid;
    let cost = 0;
    for (let side = 0; side < 2; side++) {
      const { start, neighbour, twin, weight } = sides[side];
      const { key } = sides[1 - side];
      for (let one = start[left]; one < start[left + 1]; one++) {
        const place = placeOf[neighbour[one]];
        for (let other = start[right]; other < start[right + 1]; other++) {
          cost +=
            weight[one] *
            weight[other] *
            Math.sign(
              placeOf[neighbour[other]] - place || (key ? key[twin[other]] - key[twin[one]] : 0),
            );
        }
        this.work += start[right + 1] - start[right] + 1;
      }
    }
    return cost;
  }

  /** Puts a row's cells as near to their wishes as their sizes allow: pool adjacent violators. */
  private spread(level: number): void {
    const { rowStart, rows } = this.grid;
    const { x, wish, reach } = this;
    const { weight, mean, end } = this.pools;
    let count = 0;
    for (let index = rowStart[level], taken = 0; index < rowStart[level + 1]; index++) {
      const cell = rows[index];
      x[cell] = taken + reach[cell];
      taken += 2 * reach[cell];
      let total = this.degree(cell) + 0.01;
      let shift = wish[cell] - x[cell];
      for (; count > 0 && mean[count - 1] > shift; total += weight[--count]) {
        shift = (shift * total + mean[count - 1] * weight[count - 1]) / (total + weight[count - 1]);
      }
      weight[count] = total;
      mean[count] = shift;
      end[count++] = index;
    }
    for (let pool = 0, index = rowStart[level]; pool < count; pool++) {
      while (index <= end[pool]) x[rows[index++]] += mean[pool];
    }
  }
}
