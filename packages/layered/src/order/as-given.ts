// Keeps the order in which the nodes were given, as far as that costs no crossings.
import type { Steps } from '@espalier/core/toolkit';
import { costOf, restore, type Grid } from './grid.js';
import { firstOrder } from './initial.js';
import { Reinserter, type Choose } from './reinsert.js';
import { arrange } from './sweep.js';

/** Takes the given order outright if the long edges can pass it at no more than `cost`. */
export function* keepGivenOrder(
  grid: Grid,
  written: Int32Array,
  cost: number,
  budget: number,
): Steps<void> {
  const { vertexCount, rowStart, rows, levelOf, placeOf, sides } = grid;
  const keys = firstOrder(grid, written, 'input');
  const found = placeOf.slice();
  arrange(grid, keys);
  // The short edges alone may cross too often.
  const { weight } = sides[0];
  const long = sides[0].start[vertexCount];
  for (let slot = 0; slot < weight.length; slot++)
    weight[slot] = +(slot < long && sides[0].neighbour[slot] < vertexCount);
  const isHopeless = costOf(grid) > cost;
  weight.fill(1);
  let reached = isHopeless ? Infinity : costOf(grid);
  if (reached > cost && !isHopeless) {
    const mover = new Reinserter(grid);
    mover.isOnStrand.fill(0, 0, vertexCount);
    const stay: Choose = (costs, last, vertex) => {
      const base = rowStart[levelOf[vertex]];
      let best = placeOf[vertex];
      let slot = best;
      while (slot > 0 && rows[base + slot - 1] >= vertexCount) slot--;
      for (; slot <= last; slot++) {
        if (costs[slot] < costs[best]) best = slot;
        if (slot > placeOf[vertex] && rows[base + slot] < vertexCount) break;
      }
      return best;
    };
    for (let round = 0; round < 3 && reached > cost; round++) {
      for (let vertex = 0; vertex < vertexCount && mover.finder.work < budget; vertex++) {
        mover.move(vertex, round % 2, stay);
        if (vertex % 64 === 63) yield;
      }
      reached = costOf(grid);
    }
  }
  if (reached > cost) restore(grid, found);
}
