import { once } from '@espalier/core/internal';
import { createRandom, indices, shuffle, type Steps } from '@espalier/core/toolkit';
import { costOf, degreeOf, restore, type Grid } from './grid.js';
import { Reinserter, type Choose } from './reinsert.js';

const WORK_PER_SLICE = 200_000;
/** A move cannot pause, so a hub whose edges would visit more slots than this is left to the sweeps. */
const WORK_PER_MOVE = 2e7;
/** A vertex sits out one round for each crossing that its next best slot would add, up to this many. */
const LONGEST_REST = 4;

/** Gumbel noise: the least of costs plus this is a sample from their Boltzmann distribution. */
const gumbelNoise = /* @__PURE__ */ once(() => {
  const random = createRandom(1);
  return new Float32Array(256).map(() => Math.log(1e-9 - Math.log(random() + 1e-12)));
});

/** Improves a grid by reinserting its branching vertices, round after round. */
export class Annealer {
  readonly mover: Reinserter;
  private readonly roundCost: number;
  readonly vertices: Int32Array;
  private readonly grid: Grid;
  private readonly random: () => number;
  /** By cell: 1 if one of its strands crosses something. */
  private readonly isCrossed: Uint8Array;
  /** By cell: how many more rounds it sits out. */
  private readonly rest: Uint8Array;
  private readonly unit: number;
  private readonly noise = gumbelNoise();
  private temperature = 0.5;

  constructor(grid: Grid, roundCost: number, random: () => number) {
    this.grid = grid;
    this.roundCost = roundCost;
    this.random = random;
    this.isCrossed = new Uint8Array(grid.cellCount);
    this.rest = new Uint8Array(grid.cellCount);
    this.unit = grid.constraints?.unit ?? 1;
    this.mover = new Reinserter(grid);
    const cells =
      grid.constraints?.movers() ??
      indices(grid.vertexCount).filter((vertex) => !this.mover.isOnStrand[vertex]);
    const [up, down] = grid.sides;
    this.vertices = cells.filter(
      (cell) => (degreeOf(up, cell) + degreeOf(down, cell)) * grid.widest <= WORK_PER_MOVE,
    );
  }

  private readonly choose: Choose = (cost, last, vertex) => {
    const { noise, temperature } = this;
    const place = this.grid.placeOf[vertex];
    const offset = Math.floor(this.random() * 256);
    let best = 0;
    let least = Infinity;
    let elsewhere = cost[place] + LONGEST_REST * this.unit;
    for (let slot = 0; slot <= last; slot++) {
      if (cost[slot] < elsewhere && (slot < place || slot > place + 1)) elsewhere = cost[slot];
      const value = cost[slot] + temperature * noise[(offset + slot) & 255];
      if (value >= least) continue;
      best = slot;
      least = value;
    }
    this.rest[vertex] = Math.max(0, elsewhere - cost[place]) / this.unit;
    return best;
  };

  /**
   * Cools from `heat`, in crossings, to nothing over `rounds`, or over `budget` slots visited if that
   * ends first. `least` is what the order costs now. Leaves the best order seen, and returns its cost.
   */
  *run(least: number, rounds: number, heat: number, budget: number): Steps<number> {
    const { grid, vertices } = this;
    const { finder } = this.mover;
    const start = finder.work;
    const best = grid.placeOf.slice();
    this.rest.fill(0);
    let pause = start + WORK_PER_SLICE;
    for (let round = 0; round < rounds && least > 0 && finder.work - start < budget; round++) {
      const spent = finder.work - start;
      const next = Math.max((round + 1) / rounds, (spent + this.roundCost) / budget);
      this.temperature = Math.max(heat * (1 - next), 0.01) * this.unit;
      this.markCrossed();
      shuffle(vertices, this.random);
      for (let at = 0; at < vertices.length && finder.work - start < budget;) {
        at = this.moveSome(at, Math.min(pause, start + budget));
        if (finder.work < pause) continue;
        pause = finder.work + WORK_PER_SLICE;
        yield Math.max(round / rounds, (finder.work - start) / budget);
      }
      const cost = costOf(grid);
      if (cost >= least) continue;
      least = cost;
      best.set(grid.placeOf);
    }
    restore(grid, best);
    return least;
  }

  private moveSome(at: number, limit: number): number {
    const { mover, vertices, isCrossed, rest } = this;
    for (; at < vertices.length && mover.finder.work < limit; at++) {
      const vertex = vertices[at];
      if (rest[vertex] > 0) rest[vertex]--;
      else if (isCrossed[vertex]) mover.move(vertex, +(this.random() < 0.5), this.choose);
    }
    return at;
  }

  /** Only these vertices can gain by a move, unless the constraints have a price on the order. */
  private markCrossed(): void {
    const { rowStart, rows, placeOf, sides, levelCount, constraints } = this.grid;
    const { start, neighbour } = sides[0];
    if (this.isCrossed.fill(constraints?.penalty() ? 1 : 0)[0]) return;
    for (let level = 1; level < levelCount; level++) {
      const first = rowStart[level];
      const last = rowStart[level + 1] - 1;
      // A link is crossed by one that ends before it and starts after it, seen from either side.
      for (let way = 1; way >= -1; way -= 2) {
        for (let at = 0, furthest = -rows.length; at <= last - first; at++) {
          const cell = rows[way > 0 ? first + at : last - at];
          const before = furthest;
          for (let slot = start[cell]; slot < start[cell + 1]; slot++) {
            const place = way * placeOf[neighbour[slot]];
            furthest = Math.max(furthest, place);
            if (place >= before) continue;
            this.markStrand(cell, 1);
            this.markStrand(neighbour[slot], 0);
          }
        }
      }
    }
  }

  private markStrand(cell: number, side: number): void {
    const { start, neighbour } = this.grid.sides[side];
    for (; !this.isCrossed[cell]; cell = neighbour[start[cell]]) {
      this.isCrossed[cell] = 1;
      if (!this.mover.isOnStrand[cell] || start[cell] === start[cell + 1]) return;
    }
  }
}
