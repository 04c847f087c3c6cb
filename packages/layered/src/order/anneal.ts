import { indices, shuffle, type Steps } from '@espalier/core/toolkit';
import { gridCrossings, restore, type Grid } from './grid.js';
import { UNIT } from './nested/maze.js';
import { Reinserter, type Choose } from './reinsert.js';

/** The temperatures, in crossings, at which trial rounds and the final ones start. */
export const TRIAL_HEAT = 0.2;
export const HEAT = 0.7;
const WORK_PER_SLICE = 200_000;

/** Improves a grid by reinserting its branching vertices, round after round. */
export class Annealer {
  readonly mover: Reinserter;
  readonly vertices: Int32Array;
  private readonly grid: Grid;
  private readonly random: () => number;
  /** Gumbel noise: the least of costs plus this is a sample from their Boltzmann distribution. */
  private readonly noise: Float32Array;
  private temperature = 0;

  constructor(grid: Grid, random: () => number) {
    this.grid = grid;
    this.random = random;
    this.mover = new Reinserter(grid);
    this.vertices =
      grid.fences?.movers() ??
      indices(grid.vertexCount).filter((vertex) => !this.mover.isOnStrand(vertex));
    this.noise = new Float32Array(256).map(() => Math.log(1e-9 - Math.log(random() + 1e-12)));
  }

  /** The slots visited so far. */
  get work(): number {
    return this.mover.finder.work;
  }

  private readonly choose: Choose = (cost, last) => {
    const { noise, temperature } = this;
    const offset = Math.floor(this.random() * 256);
    let best = 0;
    let least = Infinity;
    for (let slot = 0; slot <= last; slot++) {
      const value = cost[slot] + temperature * noise[(offset + slot) & 255];
      if (value >= least) continue;
      best = slot;
      least = value;
    }
    return best;
  };

  /**
   * Cools from `heat` to nothing over `rounds`, or over `budget` slots visited if that ends first.
   * Leaves the best order seen in the grid, and returns its crossings.
   */
  *run(rounds: number, heat: number, budget: number): Steps<number> {
    const { grid, vertices } = this;
    const { finder } = this.mover;
    const start = finder.work;
    const best = grid.placeOf.slice();
    const measure = (): number => grid.fences?.cost() ?? gridCrossings(grid);
    let least = measure();
    let pause = start + WORK_PER_SLICE;
    for (let round = 0; round < rounds && least > 0 && finder.work - start < budget; round++) {
      const spent = finder.work - start;
      const next = Math.max((round + 1) / rounds, round ? (spent + spent / round) / budget : 0);
      // The first round shows what a round costs, so it risks nothing.
      this.temperature =
        (round ? Math.max(heat * (1 - next), 0.01) : 0.01) * (grid.fences ? UNIT ** 2 : 1);
      shuffle(vertices, this.random);
      for (let at = 0; at < vertices.length && finder.work - start < budget;) {
        at = this.moveSome(at, Math.min(pause, start + budget));
        if (finder.work < pause) continue;
        pause = finder.work + WORK_PER_SLICE;
        yield Math.max(round / rounds, (finder.work - start) / budget);
      }
      const crossings = measure();
      if (crossings >= least) continue;
      least = crossings;
      best.set(grid.placeOf);
    }
    restore(grid, best);
    return least;
  }

  private moveSome(at: number, limit: number): number {
    const { mover, vertices } = this;
    do mover.move(vertices[at++], this.random() < 0.5 ? 0 : 1, this.choose);
    while (at < vertices.length && mover.finder.work < limit);
    return at;
  }
}
