import { createRandom, stage, type Steps } from '@espalier/core/toolkit';
import { cutIntoPieces, type Ordered, type Pieces } from '../model/pieces.js';
import type { Skeleton } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import { Annealer, HEAT, TRIAL_HEAT } from './anneal.js';
import { keepGivenOrder, leanToGivenOrder } from './as-given.js';
import { effortOf, type Effort } from './effort.js';
import { grantWishes } from './exchange.js';
import { createGrid, levelWidths, restore, roundCost, spellOut, type Grid } from './grid.js';
import { firstOrder, randomOrder } from './initial.js';
import { cellReaches, toPieces } from './segments.js';
import { Sweeper } from './sweep.js';
import { Tidier } from './tidy.js';
import { findWishes } from './wishes.js';

/** The grid is built while it has no more cells than this, or a few for each piece. */
const MOST_CELLS = 400_000;

/**
 * Orders each level so that few links cross. Sweeps on segments give rough orders. Where a grid is
 * affordable, reinsertion then improves several of them, anneals the best, and tidies it.
 */
export function* reduceCrossings(skeleton: Skeleton, settings: LayeredSettings): Steps<Ordered> {
  const effort = effortOf(settings);
  const pieces = cutIntoPieces(skeleton);
  const sweeper = new Sweeper(pieces);
  const widths = levelWidths(skeleton);
  const cellCount = widths.reduce((sum, width) => sum + width);
  const hasGrid = cellCount <= MOST_CELLS + 4 * pieces.count;
  const start = firstOrder(pieces, skeleton, skeleton.written, settings.initialOrder);
  const sweeps = hasGrid || settings.iterations !== undefined ? effort.sweeps : 3 * effort.sweeps;
  const first = yield* stage(sweeper.run(start, sweeps, effort.patience), 0, hasGrid ? 0.1 : 1);
  if (!hasGrid) return { rank: first.rank, ...pieces };

  const grid = createGrid(skeleton);
  spellOut(grid, { rank: first.rank, ...pieces });
  const reach = cellReaches(grid, skeleton, settings);
  if (effort.rounds > 0) {
    const random = createRandom(settings.seed);
    const annealer = new Annealer(grid, random);
    const cost = roundCost(skeleton, widths);
    const budget =
      effort.work + Math.min(effort.leastRounds * cost, effort.workPerChain * skeleton.chainCount);
    let { crossings } = first;
    if (crossings > 0) {
      const rounds = budget / cost;
      const starts = Math.min(effort.starts, Math.floor(rounds / (2 * effort.trialRounds + 1)));
      if (starts > 1)
        yield* stage(
          tryStarts(grid, pieces, sweeper, annealer, { ...effort, starts }, random),
          0.1,
          0.5,
        );
      crossings = yield* stage(annealer.run(effort.rounds, HEAT, budget - annealer.work), 0.5, 0.9);
      yield* stage(leanToGivenOrder(grid, annealer, budget / 8), 0.9, 0.95);
      yield* stage(new Tidier(grid, reach).run(budget), 0.95, 1);
    }
    yield* keepGivenOrder(grid, skeleton, pieces, crossings, budget / 8);
    const wishes = findWishes(
      grid,
      skeleton,
      skeleton,
      (chain) => skeleton.edgeOf[chain],
      settings,
    );
    yield* grantWishes(grid, wishes, budget / 4);
  }
  return toPieces(grid, skeleton, reach, settings);
}

/** Leaves the best of several starts in the grid. The first is the order that it has. */
function* tryStarts(
  grid: Grid,
  pieces: Pieces,
  sweeper: Sweeper,
  annealer: Annealer,
  effort: Effort,
  random: () => number,
): Steps<void> {
  const best = grid.placeOf.slice();
  const nextOrder = randomOrder(pieces, random);
  for (let start = 0, least = Infinity; start < effort.starts && least > 0; start++) {
    const [from, to] = [start / effort.starts, (start + 1) / effort.starts];
    if (start > 0) {
      const isUp = start % 2 === 1;
      const { rank } = yield* stage(
        sweeper.run(nextOrder(!isUp), effort.sweeps - 1, effort.patience, isUp),
        from,
        from,
      );
      spellOut(grid, { rank, ...pieces });
    }
    const crossings = yield* stage(
      annealer.run(effort.trialRounds, TRIAL_HEAT, Infinity),
      from,
      to,
    );
    if (crossings >= least) continue;
    least = crossings;
    best.set(grid.placeOf);
  }
  restore(grid, best);
}
