// Orders each level so that few links cross. Needs a hierarchy, and leaves its pieces in one order.
import { bucket, NONE, stage, type Steps } from '@espalier/core/toolkit';
import { cutIntoPieces, invert, type Ordered } from '../model/pieces.js';
import type { Hierarchy } from '../model/hierarchy.js';
import type { LayeredSettings } from '../options.js';
import type { Input } from '../steps/index.js';
import { effortOf } from './effort.js';
import { countCells, createGrid } from './grid.js';
import { firstOrder } from './initial.js';
import { Sweeper } from './large/sweep.js';
import { Search } from './search.js';
import { toPieces } from './segments.js';

/** The grid is built while it has no more cells than this, and a few for each vertex and chain. */
const MOST_CELLS = 400_000;

export function* reduceCrossings(hierarchy: Hierarchy, { settings, steps }: Input): Steps<Ordered> {
  if (countCells(hierarchy) > MOST_CELLS + 4 * (hierarchy.vertexCount + hierarchy.chainCount))
    return yield* sweepSegments(hierarchy, settings);
  const grid = createGrid(hierarchy);
  const search = new Search(grid, hierarchy, settings);
  yield* stage(search.start(), 0, 0.5);
  yield* stage(
    search.improve(() => steps.findWishes(grid, hierarchy)),
    0.5,
    1,
  );
  return toPieces(grid, hierarchy, settings);
}

function* sweepSegments(hierarchy: Hierarchy, settings: LayeredSettings): Steps<Ordered> {
  const { sweeps, patience } = effortOf(settings);
  const pieces = cutIntoPieces(hierarchy);
  const keys = firstOrder(hierarchy, hierarchy.written, settings.initialOrder);
  const keyOf = pieces.chainOf.map(
    (chain, piece) => keys[chain === NONE ? piece : hierarchy.vertexCount + chain],
  );
  const start = invert(bucket(keyOf, 2 * keys.length).items);
  return { rank: yield* new Sweeper(pieces).run(start, sweeps, patience), ...pieces };
}
