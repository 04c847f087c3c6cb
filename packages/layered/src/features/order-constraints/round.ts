// One round of ordering: the kernel's search, on a grid that has junctions and constraints.
import { LayoutError } from '@espalier/core';
import { indices, NONE, stage, type Sparse, type Steps } from '@espalier/core/toolkit';
import type { Evasion } from '../turns/courses.js';
import type { Ordered } from '../../model/pieces.js';
import { Kind, type Skeleton } from '../../model/skeleton.js';
import { countCells, createGrid, type Grid } from '../../order/grid.js';
import type { Guide } from '../../order/guide.js';
import { Reinserter, type Choose } from '../../order/reinsert.js';
import { Search } from '../../order/search.js';
import { toPieces } from '../../order/segments.js';
import { sortRow } from '../../order/sweep.js';
import type { Input } from '../../steps/index.js';
import { Arranger } from './arranger.js';
import { TRESPASS } from './fences.js';
import { follow, guideFromGrid } from './guide.js';
import { chargeLingering } from './linger.js';
import { LinkOrder } from './link-order.js';
import { buildMaze, weighLinks, type Maze } from './maze.js';
import { markPassable } from './passable.js';
import { findPrecedence } from './precedence.js';
import { steer } from './steer.js';

/** How many slots the moves that mend an order may visit in one pass. */
export const MOST_WORK = 2e6;

export class Round {
  readonly maze: Maze;
  readonly search: Search;
  /** None if there are only ports to keep to. */
  readonly fences: Arranger | undefined;
  private readonly grid: Grid;
  private readonly input: Input;

  constructor(skeleton: Skeleton, evasions: Sparse<Evasion>, input: Input) {
    const { settings, steps } = (this.input = input);
    const maze = (this.maze = buildMaze(skeleton, evasions));
    if (countCells(maze) > settings.limits.edges) {
      throw new LayoutError(
        'limit-exceeded',
        `With groups, ports, constraints or previous, edges and borders may pass layers at most ${settings.limits.edges} times; raise limits.edges to allow more.`,
      );
    }
    const precedence = findPrecedence(skeleton, steps.findPairs?.(skeleton) ?? []);
    const grid = (this.grid = createGrid(maze));
    weighLinks(grid, maze);
    if (skeleton.regions.count > 1 || precedence.pairs.length > 0 || steps.recallOrder)
      this.fences = new Arranger(grid, maze, precedence);
    grid.constraints = this.fences ?? new LinkOrder(grid, maze);
    this.search = new Search(grid, skeleton, settings);
  }

  /** Whether the grid is too large for every chain to search for its course. */
  get isWide(): boolean {
    return this.search.roundCost > MOST_WORK;
  }

  /** Takes the guide's order, and finds places for what that does not have. Nodes that `stay` do so from now on. */
  *adopt(guide: Guide, stays: (node: number) => boolean, budget: number): Steps<void> {
    const { grid, maze } = this;
    const fences = this.fences as Arranger;
    const isNew = follow(guide, grid, maze);
    fences.arrange((corner) => isNew[corner]);
    for (let node = 0; node < maze.skeleton.graph.nodeCount; node++)
      fences.isAnchor[node] ||= +stays(node);
    if (this.isWide) steer(grid, maze, fences);
    const mover = new Reinserter(grid);
    // One move takes a chain's whole strand along.
    const pick = (isWanted: (cell: number) => unknown): Int32Array =>
      indices(grid.cellCount).filter(
        (cell) =>
          isWanted(cell) &&
          !fences.borderOf[cell] &&
          (cell < grid.vertexCount ||
            !isWanted(cell - 1) ||
            grid.levelOf[cell - 1] !== grid.levelOf[cell] - 1),
      );
    // The guide knows only roughly where edges passed the caps, so among groups all are led anew.
    const isRough = maze.skeleton.regions.count > 1 && !this.isWide;
    const cells = pick((cell) => isNew[cell] || (isRough && cell >= grid.vertexCount));
    for (let pass = 0; pass < 2; pass++) yield* this.moveEach(mover, cells, pass, budget);
  }

  private *moveEach(
    mover: Reinserter,
    cells: Iterable<number>,
    tie: number,
    budget = Infinity,
  ): Steps<void> {
    const limit = mover.finder.work + budget;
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
      if (mover.finder.work > limit) return;
      mover.move(cell, tie, nearest);
      if (++moves % 64 === 0) yield;
    }
  }

  /** Improves the order with this share of the effort. */
  *improve(share: number): Steps<void> {
    const { grid, maze, fences, search } = this;
    const { steps, settings } = this.input;
    if (fences && this.isWide) steer(grid, maze, fences);
    yield* stage(
      search.improve(() => steps.findWishes(grid, maze.skeleton), share),
      0,
      0.9,
    );
    if (!fences || settings.effort === 'none' || settings.iterations === 0) return;
    const cells = maze.skeleton.regions.count > 1 ? chargeLingering(grid, maze, fences) : [];
    if (cells.length > 0) {
      const mover = new Reinserter(grid);
      mover.isOnStrand.fill(0, 0, grid.vertexCount);
      // Of several edges side by side, the outermost has to go first.
      for (let pass = 0; pass < 2; pass++)
        yield* this.moveEach(mover, pass ? cells.reverse() : cells, pass, MOST_WORK);
    }
    fences.lingering = undefined;
  }

  /** Leads each chain that trespasses round the regions, whatever that costs, if it has a way. */
  *evade(isThorough: boolean): Steps<void> {
    const { grid, maze, fences } = this;
    if (!fences) return;
    if (!isThorough) return steer(grid, maze, fences);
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
      if (cells.size === 0) break;
      yield* this.moveEach(new Reinserter(grid), cells, pass);
    }
    fences.trespass = TRESPASS;
  }

  guide(): Guide {
    this.fences?.rank();
    return guideFromGrid(this.grid, this.maze);
  }

  /** The order without the junctions. */
  ordered(): Ordered {
    const { skeleton, exitOf, top, bottom, levelOf, levelCount } = this.maze;
    const { placeOf, cellBase } = this.grid;
    const drawn = levelCount === skeleton.levelCount ? this.grid : this.withoutJunctions();
    const jointOrder = exitOf.map((chain, joint) => {
      if (chain === NONE) return 0;
      const far = (joint & 1 ? top : bottom)[chain];
      const level = joint & 1 ? levelOf[bottom[chain]] - 1 : levelOf[top[chain]] + 1;
      return placeOf[level === levelOf[far] ? far : cellBase[chain] + level];
    });
    const goesOn = skeleton.regions.count > 1 ? markPassable(drawn, skeleton) : undefined;
    return { ...toPieces(drawn, skeleton, this.input.settings, goesOn), jointOrder };
  }

  private withoutJunctions(): Grid {
    const { skeleton, vertexIn, chainIn, levelIn } = this.maze;
    const { levelOf, top, bottom } = skeleton;
    const { placeOf, cellBase } = this.grid;
    const drawn = createGrid(skeleton);
    vertexIn.forEach(
      (cell, vertex) => (drawn.keyOf[vertex] = cell === NONE ? NONE : placeOf[cell]),
    );
    chainIn.forEach((own, chain) => {
      for (let level = levelOf[top[chain]] + 1; level < levelOf[bottom[chain]]; level++)
        drawn.keyOf[drawn.cellBase[chain] + level] = placeOf[cellBase[own] + levelIn[level]];
    });
    for (let level = 0; level < drawn.levelCount; level++) sortRow(drawn, level);
    return drawn;
  }
}
