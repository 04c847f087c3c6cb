// Crossing reduction on a grid, under whatever constraints it has. Sweeps give rough orders from
// several starts, and reinsertion improves each a little. The best is annealed. Last, among the
// orders that cross no more, it looks for one with short edges that a reader expects.
import { once } from '@espalier/core/internal';
import { createRandom, stage, type Steps } from '@espalier/core/toolkit';
import type { Hierarchy } from '../model/hierarchy.js';
import type { LayeredSettings } from '../options.js';
import { Annealer } from './anneal.js';
import { keepGivenOrder, leanToGivenOrder } from './as-given.js';
import { effortOf, type Effort } from './effort.js';
import { grantWishes } from './exchange.js';
import { costOf, restore, widthOf, type Grid } from './grid.js';
import { firstOrder, randomOrders } from './initial.js';
import { cellReaches } from './segments.js';
import { arrange, sweep } from './sweep.js';
import { tidy } from './tidy.js';
import type { Wish } from './wishes.js';

/** The temperatures, in crossings, at which trial rounds and the final ones start. */
const TRIAL_HEAT = 0.5;
const HEAT = 1;

/** A grid with more cells than this pauses after each sweep. */
const SLICE = 1000;

export class Search {
  /** About how many slots a round of reinsertion visits. */
  readonly roundCost: number;
  private readonly grid: Grid;
  private readonly hierarchy: Hierarchy;
  private readonly settings: LayeredSettings;
  private readonly effort: Effort;
  private readonly random: () => number;
  private readonly annealer: () => Annealer;
  /** How many slots all rounds may visit. */
  private readonly budget: number;
  /** The first order crossed nothing, so it is kept as it came. */
  private isFirstKept = false;

  constructor(grid: Grid, hierarchy: Hierarchy, settings: LayeredSettings) {
    const { work, leastRounds, workPerChain } = (this.effort = effortOf(settings));
    this.grid = grid;
    this.hierarchy = hierarchy;
    this.settings = settings;
    this.random = createRandom(settings.seed);
    this.annealer = once(() => new Annealer(grid, this.roundCost, this.random));
    this.roundCost = roundCost(grid);
    // Among blocks a slot takes longer to visit, and most chains are borders or cannot gain.
    const chains = grid.chainCount / (grid.constraints?.arrange ? 4 : 1);
    this.budget = work + Math.min(leastRounds * this.roundCost, workPerChain * chains);
  }

  /** Leaves the best of several starts in the grid. */
  *start(): Steps<void> {
    const { grid } = this;
    const { starts: usual, trialRounds } = this.effort;
    // Only a new start changes the order of blocks, so those get more starts and fewer rounds.
    const hasBlocks = usual > 1 && grid.constraints?.arrange;
    const affordable = this.budget / this.roundCost / (trialRounds + (hasBlocks ? 1 : 3));
    const starts = Math.max(1, Math.min(hasBlocks ? 1.5 * usual : usual, Math.floor(affordable)));
    const nextOrder = once(() => randomOrders(grid, this.random));
    arrange(grid, firstOrder(grid, this.hierarchy.written, this.settings.initialOrder));
    yield;
    let cost = costOf(grid);
    this.isFirstKept = cost === 0;
    if (this.isFirstKept) return;
    const best = grid.placeOf.slice();
    for (let start = 0, least = Infinity; start < starts && least > 0; start++) {
      const done = start / starts;
      if (start > 0) {
        arrange(grid, nextOrder()(start % 2));
        cost = costOf(grid);
      }
      cost = yield* stage(this.sweep(cost, start % 2), done, done);
      if (starts > 1 && cost > 0) {
        const trial = this.annealer().run(cost, trialRounds, TRIAL_HEAT, Infinity);
        cost = yield* stage(trial, done, (start + 1) / starts);
      }
      if (cost < least) best.set(grid.placeOf);
      least = Math.min(least, cost);
    }
    restore(grid, best);
  }

  /** Sweeps down and up in turn while that gains. Leaves the best order seen, and returns its cost. */
  private *sweep(least: number, side: number): Steps<number> {
    const { grid } = this;
    const { sweeps, patience } = this.effort;
    const best = grid.placeOf.slice();
    for (let count = 0, idle = 0; count < sweeps && idle < patience && least > 0; count++) {
      sweep(grid, (side + count) % 2);
      const cost = costOf(grid);
      idle = cost < 0.998 * least ? 0 : idle + 1;
      if (cost < least) best.set(grid.placeOf);
      least = Math.min(least, cost);
      if (grid.cellCount > SLICE) yield;
    }
    restore(grid, best);
    return least;
  }

  /** Anneals with this share of the effort, tidies, and grants what `wishes` it can. */
  *improve(wishes: () => Wish[], share = 1): Steps<void> {
    const { grid, hierarchy } = this;
    const rounds = Math.ceil(this.effort.rounds * share);
    const budget = this.budget * share;
    if (rounds === 0 || grid.widest < 2) return;
    let cost = costOf(grid);
    if (cost > 0) {
      const annealer = this.annealer();
      const left = budget - annealer.mover.finder.work;
      cost = yield* stage(annealer.run(cost, rounds, HEAT * share, left), 0, 0.9);
    }
    if (!this.isFirstKept) {
      yield* stage(
        leanToGivenOrder(grid, this.annealer(), hierarchy.written, budget / 8),
        0.9,
        0.9,
      );
      yield* stage(tidy(grid, cellReaches(grid, hierarchy, this.settings), budget), 0.9, 1);
    }
    if (!grid.constraints) yield* keepGivenOrder(grid, hierarchy.written, cost, budget / 8);
    yield 1;
    yield* grantWishes(grid, wishes(), Math.min(budget, this.effort.work + budget / 16));
  }
}

/** About how many slots a round of reinsertion visits: each chain's levels, from both ends. */
function roundCost(grid: Grid): number {
  const { levelCount, chainCount, levelOf, top, bottom } = grid;
  const before = [0];
  for (let level = 0; level < levelCount; level++)
    before.push(before[level] + widthOf(grid, level) + 2);
  let cost = 1;
  for (let chain = 0; chain < chainCount; chain++) {
    const first = levelOf[top[chain]];
    const last = levelOf[bottom[chain]];
    cost += 2 * (before[last] - before[first + 1]) + before[last + 1] - before[first];
  }
  return cost;
}
