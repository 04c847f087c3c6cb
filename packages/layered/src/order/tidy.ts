// Many orders have the same crossings. This picks one with short edges, by guessing where each cell
// will stand and swapping neighbours that would rather be the other way round, when that is free.
import type { Steps } from '@espalier/core/toolkit';
import { degreeOf, type Grid } from './grid.js';

/** How far, in units of the drawing, two wishes may differ and still count as the same. */
const SAME = 1;
const PASSES = 8;

/** `reach` is half the room that each cell takes. Stops once `budget` pairs of links have been compared. */
export function* tidy(grid: Grid, reach: Float64Array, budget: number): Steps<void> {
  const { levelCount, vertexCount, rowStart, rows, placeOf, sides, constraints } = grid;
  const x = new Float64Array(grid.cellCount);
  // By cell: where its neighbours would have it.
  const wish = grid.keyOf.fill(0);
  // The runs of cells that push against each other: their weights, mean wishes and ends.
  const [weight, mean, end]: number[][] = [[], [], []];
  const degreeAt = (cell: number): number => degreeOf(sides[0], cell) + degreeOf(sides[1], cell);

  for (let level = 0; level < levelCount; level++) spread(level);
  for (let pass = 0; pass < PASSES && budget > 0; pass++) {
    for (let step = 0; step < levelCount; step++) {
      const level = pass % 2 ? levelCount - 1 - step : step;
      findWishes(level);
      if (pass > 1) sortFreely(level);
      spread(level);
    }
    yield pass / PASSES;
  }

  function findWishes(level: number): void {
    for (let index = rowStart[level]; index < rowStart[level + 1]; index++) {
      const cell = rows[index];
      let sum = 0;
      for (let side = 0; side < 2; side++) {
        const { start, neighbour } = sides[side];
        for (let slot = start[cell]; slot < start[cell + 1]; slot++) sum += x[neighbour[slot]];
      }
      const degree = degreeAt(cell);
      wish[cell] = degree ? sum / degree : x[cell];
    }
  }

  /** An insertion sort by wish, and then by the input's order, that never adds a crossing. */
  function sortFreely(level: number): void {
    const base = rowStart[level];
    for (let next = base + 1; next < rowStart[level + 1] && budget > 0; next++) {
      const cell = rows[next];
      for (let at = next; at > base; at--) {
        const left = rows[at - 1];
        const lead = wish[left] - wish[cell];
        const isWanted = lead > SAME || (lead > -SAME && left < vertexCount && cell < left);
        if (!isWanted || constraints?.maySwap?.(left, cell) === false || swapCost(left, cell) > 0)
          break;
        placeOf[(rows[at] = left)]++;
        placeOf[(rows[at - 1] = cell)]--;
      }
    }
  }

  /** The crossings that swapping two neighbours would add. */
  function swapCost(left: number, right: number): number {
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
        budget -= start[right + 1] - start[right] + 1;
      }
    }
    return cost;
  }

  /** Puts a row's cells as near to their wishes as their sizes allow: pool adjacent violators. */
  function spread(level: number): void {
    let count = 0;
    for (let index = rowStart[level], taken = 0; index < rowStart[level + 1]; index++) {
      const cell = rows[index];
      x[cell] = taken + reach[cell];
      taken += 2 * reach[cell];
      let total = degreeAt(cell) + 0.01;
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
