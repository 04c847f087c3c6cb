// One round of ordering a skeleton that has regions, sockets or constraints.
import { LayoutError } from '@espalier/core';
import { createRandom, NONE, stage, type Sparse, type Steps } from '@espalier/core/toolkit';
import type { Evasion } from '../../model/courses.js';
import { cutIntoPieces, type Ordered } from '../../model/pieces.js';
import { Kind, type Skeleton } from '../../model/skeleton.js';
import type { LayeredSettings } from '../../options.js';
import { Annealer, HEAT, TRIAL_HEAT } from '../anneal.js';
import { effortOf } from '../effort.js';
import { grantWishes } from '../exchange.js';
import { createGrid, levelWidths, restore, roundCost, type Grid } from '../grid.js';
import { firstOrder, randomOrder } from '../initial.js';
import { Reinserter, type Choose } from '../reinsert.js';
import { cellReaches, toPieces } from '../segments.js';
import { Tidier } from '../tidy.js';
import { findWishes } from '../wishes.js';
import { Arranger } from './arranger.js';
import { Fences, TRESPASS } from './fences.js';
import { follow, guideFromGrid, type Guide } from './guide.js';
import { chargeLingering } from './linger.js';
import { buildMaze, linkWeights, type Maze } from './maze.js';
import { findPrecedence } from './precedence.js';

export class Round {
  readonly maze: Maze;
  readonly fences: Fences;
  private readonly grid: Grid;
  private readonly arranger: Arranger;
  private readonly settings: LayeredSettings;
  private readonly random: () => number;
  /** The slots that a round of reinsertion visits, and that all may. */
  private readonly cost: number;
  private readonly budget: number;

  constructor(skeleton: Skeleton, evasions: Sparse<Evasion>, settings: LayeredSettings) {
    const maze = (this.maze = buildMaze(skeleton, evasions));
    const widths = levelWidths(maze);
    if (widths.reduce((sum, width) => sum + width) > settings.limits.edges) {
      throw new LayoutError(
        'limit-exceeded',
        `With groups, ports, constraints or previous, edges and borders may pass layers at most ${settings.limits.edges} times; raise limits.edges to allow more.`,
      );
    }
    const precedence = findPrecedence(skeleton, settings);
    const { work, leastRounds, workPerChain } = effortOf(settings);
    this.settings = settings;
    this.random = createRandom(settings.seed);
    this.grid = createGrid(maze, linkWeights(maze));
    this.fences = this.grid.fences = new Fences(this.grid, maze, precedence);
    this.arranger = new Arranger(this.grid, maze, this.fences, precedence);
    this.cost = roundCost(maze, widths);
    this.budget = work / 5 + Math.min(2 * leastRounds * this.cost, workPerChain * maze.chainCount);
  }

  /** Takes the best of several starts, each swept and roughly improved. Only these reorder groups. */
  *search(): Steps<void> {
    const { grid, maze, arranger, fences, settings } = this;
    const { sweeps, trialRounds, starts: most } = effortOf(settings);
    const pieces = cutIntoPieces(maze);
    const nextOrder = randomOrder(pieces, this.random);
    const annealer = new Annealer(grid, this.random);
    const starts = Math.max(
      1,
      Math.min(most > 1 ? 2 * most : 1, Math.floor(this.budget / this.cost / (trialRounds + 1))),
    );
    const [best, swept] = [grid.placeOf.slice(), grid.placeOf.slice()];
    for (let start = 0, least = Infinity; start < starts && least > 0; start++) {
      const rank = start
        ? nextOrder(start % 2 === 0)
        : firstOrder(pieces, maze, maze.skeleton.written, settings.initialOrder);
      pieces.chainOf.forEach((chain, piece) => {
        const base = chain === NONE ? piece - pieces.first[piece] : grid.cellBase[chain];
        arranger.keyOf.fill(rank[piece], base + pieces.first[piece], base + pieces.last[piece] + 1);
      });
      this.keyRegions(() => true);
      arranger.arrange();
      let cost = fences.cost();
      swept.set(grid.placeOf);
      for (let sweep = 0; sweep < sweeps && cost > 0; sweep++) {
        arranger.sweep((sweep + start) % 2);
        arranger.enforce();
        const reached = fences.cost();
        if (reached < cost) swept.set(grid.placeOf);
        cost = Math.min(cost, reached);
        yield start / starts;
      }
      restore(grid, swept);
      if (starts > 1)
        cost = yield* stage(
          annealer.run(trialRounds - 1, TRIAL_HEAT, Infinity),
          start / starts,
          (start + 1) / starts,
        );
      if (cost < least) best.set(grid.placeOf);
      least = Math.min(least, cost);
    }
    restore(grid, best);
  }

  /** Gives each region that `isOpen` the mean key of the vertices in it. */
  private keyRegions(isOpen: (corner: number) => unknown): void {
    const { arranger, fences } = this;
    const { count, parent } = this.maze.skeleton.regions;
    const [sums, counts] = [new Float64Array(count), new Int32Array(count)];
    for (let vertex = 0; vertex < this.grid.vertexCount; vertex++) {
      const home = fences.borderOf[vertex] ? NONE : fences.homeOf[vertex];
      if (home === NONE) continue;
      sums[home] += arranger.keyOf[vertex];
      counts[home]++;
    }
    for (let region = count - 1; region > 0; region--) {
      const corner = arranger.cornerOf(region);
      if (isOpen(corner)) arranger.keyOf[corner] = sums[region] / counts[region] || 0;
      sums[parent[region]] += sums[region];
      counts[parent[region]] += counts[region];
    }
  }

  /** Takes the guide's order, and finds places for what that does not have. Nodes that `stay` do so from now on. */
  *adopt(guide: Guide, stays: (node: number) => boolean): Steps<void> {
    const { grid, maze, arranger, fences } = this;
    const isNew = follow(guide, grid, maze, arranger.keyOf);
    this.keyRegions((corner) => isNew[corner]);
    arranger.arrange();
    for (let node = 0; node < maze.skeleton.graph.nodeCount; node++)
      fences.isAnchor[node] ||= +stays(node);
    // The guide knows only roughly where edges passed the caps, so among groups all are led anew.
    if (maze.skeleton.regions.count > 1) isNew.fill(1, grid.vertexCount);
    const mover = new Reinserter(grid);
    // One move takes a chain's whole strand along.
    const cells = [...isNew.keys()].filter(
      (cell) =>
        isNew[cell] &&
        !fences.borderOf[cell] &&
        (cell < grid.vertexCount ||
          !isNew[cell - 1] ||
          grid.levelOf[cell - 1] !== grid.levelOf[cell] - 1),
    );
    for (let pass = 0; pass < 2; pass++) yield* this.moveEach(mover, cells, pass);
  }

  private *moveEach(mover: Reinserter, cells: Iterable<number>, tie: number): Steps<void> {
    const { placeOf } = this.grid;
    const nearest: Choose = (cost, last, cell) => {
      let best = 0;
      for (let slot = 1; slot <= last; slot++)
        if (cost[slot] < cost[best] || (cost[slot] === cost[best] && slot <= placeOf[cell]))
          best = slot;
      return best;
    };
    let moves = 0;
    for (const cell of cells) {
      mover.move(cell, tie, nearest);
      if (++moves % 64 === 0) yield;
    }
  }

  /** Anneals with this share of the effort, tidies, and turns to the order written. */
  *improve(share: number): Steps<void> {
    const { grid, maze, settings } = this;
    const { rounds } = effortOf(settings);
    if (rounds === 0) return;
    yield* stage(
      new Annealer(grid, this.random).run(
        Math.ceil(rounds * share),
        HEAT * share,
        this.budget * share,
      ),
      0,
      0.9,
    );
    const { graph, kind } = maze.skeleton;
    const reach = new Float64Array(grid.cellCount).fill(settings.edgeSpacing / 2);
    graph.width.forEach(
      (width, node) =>
        kind[node] === Kind.node && (reach[node] = (width + settings.nodeSpacing) / 2),
    );
    yield* stage(new Tidier(grid, reach).run(this.budget), 0.9, 1);
    const edgeOf = (chain: number): number => maze.skeleton.edgeOf[maze.carried[chain][0]];
    const wishes = findWishes(grid, maze, maze.skeleton, edgeOf, settings);
    yield* grantWishes(grid, wishes, this.budget * share);
    if (maze.skeleton.regions.count === 1) return;
    const mover = new Reinserter(grid, grid.vertexCount);
    const cells = chargeLingering(grid, maze, this.fences);
    // Of several edges side by side, the outermost has to go first.
    for (let pass = 0; pass < 2; pass++)
      yield* this.moveEach(mover, pass ? cells.reverse() : cells, pass);
    this.fences.lingering = undefined;
  }

  /** Leads each chain that trespasses round the regions, whatever that costs, if it has a way. */
  *evade(): Steps<void> {
    const { grid, maze, fences } = this;
    const mover = new Reinserter(grid);
    fences.trespass = 200 * TRESPASS;
    for (let pass = 0; pass < 2; pass++) {
      const cells = new Set<number>();
      fences.eachTrespass((chain) => {
        const [top, bottom] = [maze.top[chain], maze.bottom[chain]];
        for (const end of [top, bottom])
          if (fences.homeOf[end] === NONE || maze.skeleton.kind[maze.original[end]] === Kind.gate)
            cells.add(end);
        if (grid.levelOf[bottom] > grid.levelOf[top] + 1)
          cells.add(grid.cellBase[chain] + grid.levelOf[top] + 1);
      });
      yield* this.moveEach(mover, cells, pass);
    }
    fences.trespass = TRESPASS;
  }

  guide(): Guide {
    this.arranger.rank();
    return guideFromGrid(this.grid, this.maze, this.arranger.keyOf);
  }

  /** The order without the junctions. */
  ordered(): Ordered {
    const { skeleton, vertexIn, chainIn, levelIn } = this.maze;
    const { placeOf, cellBase } = this.grid;
    const drawn = createGrid(skeleton);
    const keyOf = new Int32Array(drawn.cellCount);
    vertexIn.forEach((cell, vertex) => (keyOf[vertex] = placeOf[cell] ?? NONE));
    chainIn.forEach((own, chain) => {
      for (
        let level = skeleton.levelOf[skeleton.top[chain]] + 1;
        level < skeleton.levelOf[skeleton.bottom[chain]];
        level++
      )
        keyOf[drawn.cellBase[chain] + level] = placeOf[cellBase[own] + levelIn[level]];
    });
    for (let level = 0; level < drawn.levelCount; level++) {
      const row = drawn.rows.subarray(drawn.rowStart[level], drawn.rowStart[level + 1]);
      row
        .sort((a, b) => keyOf[a] - keyOf[b])
        .forEach((cell, place) => (drawn.placeOf[cell] = place));
    }
    const { exitOf, top, bottom, levelOf } = this.maze;
    const jointOrder = exitOf.map((chain, joint) => {
      if (chain === NONE) return 0;
      const [near, far] = joint & 1 ? [bottom[chain], top[chain]] : [top[chain], bottom[chain]];
      const level = levelOf[near] + (joint & 1 ? -1 : 1);
      return placeOf[level === levelOf[far] ? far : cellBase[chain] + level];
    });
    return {
      ...toPieces(drawn, skeleton, cellReaches(drawn, skeleton, this.settings), this.settings),
      jointOrder,
    };
  }
}
