// Keeps the order in which the nodes were given, as far as that costs no crossings.
import type { Steps } from '@espalier/core/toolkit';
import type { Annealer } from './anneal.js';
import { costOf, restore, type Grid } from './grid.js';
import { firstOrder } from './initial.js';
import { Reinserter, type Choose } from './reinsert.js';
import { arrange } from './sweep.js';

/** Moves each node towards its place in the given order, among the slots that cost least. */
export function* leanToGivenOrder(
  { rowStart, rows, levelOf, placeOf }: Grid,
  { mover, vertices }: Annealer,
  written: Int32Array,
  budget: number,
): Steps<void> {
  const nodeCount = written.length;
  const choose: Choose = (cost, last, vertex) => {
    const base = rowStart[levelOf[vertex]];
    let best = 0;
    for (let slot = 0, inversions = 0, least = Infinity; slot <= last; slot++) {
      const value =
        (cost[slot] * (last + 1) * 2 + inversions) * (last + 1) + Math.abs(slot - placeOf[vertex]);
      if (value < least) best = slot;
      least = Math.min(least, value);
      if (slot < last && vertex < nodeCount && rows[base + slot] < nodeCount)
        inversions += Math.sign(written[rows[base + slot]] - written[vertex]);
    }
    return best;
  };
  const limit = mover.finder.work + budget;
  vertices.sort();
  for (let at = 0; at < vertices.length && mover.finder.work < limit; at++) {
    mover.move(vertices[at], at % 2, choose);
    if (at % 64 === 63) yield at / vertices.length;
  }
}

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
    // A round gains less than the one before, so one that closes under half the gap is the last.
    for (
      let round = 0, gain = Infinity;
      round < 3 && reached > cost && gain >= reached - cost;
      round++
    ) {
      for (let vertex = 0; vertex < vertexCount && mover.finder.work < budget; vertex++) {
        mover.move(vertex, round % 2, stay);
        if (vertex % 64 === 63) yield;
      }
      const before = reached;
      reached = costOf(grid);
      gain = before - reached;
    }
  }
  if (reached > cost) restore(grid, found);
}
