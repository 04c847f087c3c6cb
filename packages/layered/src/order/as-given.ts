// Keeps the order in which the nodes were given, as far as that costs no crossings.
import { indices, type Steps } from '@espalier/core/toolkit';
import type { Pieces } from '../model/pieces.js';
import type { Skeleton } from '../model/skeleton.js';
import type { Annealer } from './anneal.js';
import { countCrossings } from './crossings.js';
import { gridCrossings, restore, spellOut, type Grid } from './grid.js';
import { inputOrder } from './initial.js';
import { Reinserter, type Choose } from './reinsert.js';

/** Mirrors the grid if that is nearer to the given order, then moves each vertex towards its place in it. */
export function* leanToGivenOrder(
  grid: Grid,
  { mover, vertices }: Annealer,
  budget: number,
): Steps<void> {
  const { rowStart, rows, levelOf, placeOf, vertexCount } = grid;
  let agreement = 0;
  for (let index = 0, last = 0; index < rows.length; index++) {
    const cell = rows[index];
    if (cell >= vertexCount) continue;
    if (levelOf[last] === levelOf[cell]) agreement += Math.sign(cell - last);
    last = cell;
  }
  if (agreement < 0) {
    restore(
      grid,
      placeOf.map(
        (place, cell) => rowStart[levelOf[cell] + 1] - rowStart[levelOf[cell]] - 1 - place,
      ),
    );
  }

  const choose: Choose = (cost, last, vertex) => {
    const base = rowStart[levelOf[vertex]];
    let best = 0;
    for (let slot = 0, inversions = 0, least = Infinity; slot <= last; slot++) {
      const value =
        (cost[slot] * (last + 1) * 2 + inversions) * (last + 1) + Math.abs(slot - placeOf[vertex]);
      if (value < least) [best, least] = [slot, value];
      if (slot < last && rows[base + slot] < vertexCount)
        inversions += Math.sign(rows[base + slot] - vertex);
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

/** Takes the given order outright if the long edges can pass it with no more than `crossings`. */
export function* keepGivenOrder(
  grid: Grid,
  skeleton: Skeleton,
  pieces: Pieces,
  crossings: number,
  budget: number,
): Steps<void> {
  const { vertexCount } = grid;
  const rank = inputOrder(pieces, skeleton, skeleton.written);
  const short = indices(pieces.linkCount).filter(
    (link) => Math.max(pieces.upper[link], pieces.lower[link]) < vertexCount,
  );
  const [upper, lower] = [pieces.upper, pieces.lower].map((pieceOf) =>
    short.map((link) => pieceOf[link]),
  );
  // Only the vertices count here, so the segments get no length.
  if (countCrossings({ ...pieces, last: pieces.first, upper, lower, rank }) > crossings) return;

  const found = grid.placeOf.slice();
  spellOut(grid, { rank, ...pieces });
  const mover = new Reinserter(grid, vertexCount);
  const stay: Choose = (cost, last, vertex) => {
    const base = grid.rowStart[grid.levelOf[vertex]];
    let [from, to] = [grid.placeOf[vertex], grid.placeOf[vertex] + 1];
    while (from > 0 && grid.rows[base + from - 1] >= vertexCount) from--;
    while (to < last && grid.rows[base + to] >= vertexCount) to++;
    let best = grid.placeOf[vertex];
    for (let slot = from; slot <= to; slot++) if (cost[slot] < cost[best]) best = slot;
    return best;
  };
  let reached = gridCrossings(grid);
  for (let round = 0; round < 3 && reached > crossings; round++) {
    for (let vertex = 0; vertex < vertexCount && mover.finder.work < budget; vertex++) {
      mover.move(vertex, round % 2, stay);
      if (vertex % 64 === 63) yield;
    }
    reached = gridCrossings(grid);
  }
  if (reached > crossings) restore(grid, found);
}
