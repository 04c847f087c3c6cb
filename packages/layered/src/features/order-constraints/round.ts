// One round of ordering: the kernel's search, on a grid that has junctions and constraints.
import { LayoutError } from '@espalier/core';
import { indices, NONE, stage, type Sparse, type Steps } from '@espalier/core/toolkit';
import type { Detour } from '../turns/courses.js';
import type { Ordered } from '../../model/pieces.js';
import { Kind, type Hierarchy } from '../../model/hierarchy.js';
import { countCells, createGrid, type Grid } from '../../order/grid.js';
import type { Guide } from '../../order/guide.js';
import { Reinserter, type Choose } from '../../order/reinsert.js';
import { Search } from '../../order/search.js';
import { toPieces } from '../../order/segments.js';
import { sortRow } from '../../order/sweep.js';
import type { Input } from '../../steps/index.js';
import { Arranger } from './arranger.js';
import { VIOLATION } from './cluster-constraints.js';
import { follow, guideFromGrid } from './guide.js';
import { chargeLingering } from './linger.js';
import { LinkOrder } from './link-order.js';
import { buildJunctionGraph, weighLinks, type JunctionGraph } from './junction-graph.js';
import { markPassable } from './passable.js';
import { findPrecedence } from './precedence.js';
import { steer } from './steer.js';

/** How many slots the moves that mend an order may visit in one pass. */
export const MOST_WORK = 2e6;

export class Round {
  readonly junctionGraph: JunctionGraph;
  readonly search: Search;
  /** None if there are only ports to keep to. */
  readonly clusterConstraints: Arranger | undefined;
  private readonly grid: Grid;
  private readonly input: Input;

  constructor(hierarchy: Hierarchy, detours: Sparse<Detour>, input: Input, isGuided: boolean) {
    const { settings, steps } = (this.input = input);
    const precedence = findPrecedence(hierarchy, steps.findPairs?.(hierarchy) ?? []);
    const junctionGraph = (this.junctionGraph = buildJunctionGraph(hierarchy, detours));
    if (countCells(junctionGraph) > settings.limits.edges) {
      throw new LayoutError(
        'limit-exceeded',
        `With groups, ports, constraints or previous, edges and borders may pass layers at most ${settings.limits.edges} times; raise limits.edges to allow more.`,
      );
    }
    const grid = (this.grid = createGrid(junctionGraph));
    weighLinks(grid, junctionGraph);
    if (
      hierarchy.clusters.count > 1 ||
      precedence.pairs.length > 0 ||
      steps.recallOrder ||
      isGuided
    )
      this.clusterConstraints = new Arranger(grid, junctionGraph, precedence);
    grid.constraints = this.clusterConstraints ?? new LinkOrder(grid, junctionGraph);
    this.search = new Search(grid, hierarchy, settings);
  }

  /** Whether the grid is too large for every chain to search for its course. */
  get isWide(): boolean {
    return this.search.roundCost > MOST_WORK;
  }

  /**
   * Takes the guide's order, and finds places for what that does not have. Nodes that `stay` do so
   * from now on.
   */
  *adopt(guide: Guide, stays: (node: number) => boolean, budget: number): Steps<void> {
    const { grid, junctionGraph } = this;
    const clusterConstraints = this.clusterConstraints as Arranger;
    const isNew = follow(guide, grid, junctionGraph);
    clusterConstraints.arrange((corner) => isNew[corner]);
    for (let node = 0; node < junctionGraph.hierarchy.graph.nodeCount; node++)
      clusterConstraints.isAnchor[node] ||= +stays(node);
    if (this.isWide) steer(grid, junctionGraph, clusterConstraints);
    const mover = new Reinserter(grid);
    // One move takes a chain's whole strand along.
    const pick = (isWanted: (cell: number) => unknown): Int32Array =>
      indices(grid.cellCount).filter(
        (cell) =>
          isWanted(cell) &&
          !clusterConstraints.borderOf[cell] &&
          (cell < grid.vertexCount ||
            !isWanted(cell - 1) ||
            grid.levelOf[cell - 1] !== grid.levelOf[cell] - 1),
      );
    // The guide knows only roughly where edges passed the border levels, so among groups all are
    // led anew.
    const isRough = junctionGraph.hierarchy.clusters.count > 1 && !this.isWide;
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
    const { grid, junctionGraph, clusterConstraints, search } = this;
    const { steps, settings } = this.input;
    if (clusterConstraints && this.isWide) steer(grid, junctionGraph, clusterConstraints);
    yield* stage(
      search.improve(() => steps.findWishes(grid, junctionGraph.hierarchy), share),
      0,
      0.9,
    );
    if (!clusterConstraints || settings.effort === 'none' || settings.iterations === 0) return;
    const cells =
      junctionGraph.hierarchy.clusters.count > 1
        ? chargeLingering(grid, junctionGraph, clusterConstraints)
        : [];
    if (cells.length > 0) {
      const mover = new Reinserter(grid);
      mover.isOnStrand.fill(0, 0, grid.vertexCount);
      // Of several edges side by side, the outermost has to go first.
      for (let pass = 0; pass < 2; pass++)
        yield* this.moveEach(mover, pass ? cells.reverse() : cells, pass, MOST_WORK);
    }
    clusterConstraints.lingering = undefined;
  }

  /** Leads each chain that enters a foreign cluster round it, whatever that costs, if it has a way. */
  *evade(isThorough: boolean): Steps<void> {
    const { grid, junctionGraph, clusterConstraints } = this;
    if (!clusterConstraints) return;
    if (!isThorough) return steer(grid, junctionGraph, clusterConstraints);
    clusterConstraints.violation = 200 * VIOLATION;
    for (let pass = 0; pass < 2; pass++) {
      const cells = new Set<number>();
      clusterConstraints.eachViolation((chain) => {
        const [top, bottom] = [junctionGraph.top[chain], junctionGraph.bottom[chain]];
        for (const end of [top, bottom])
          if (
            clusterConstraints.homeOf[end] === NONE ||
            junctionGraph.hierarchy.kind[junctionGraph.original[end]] === Kind.borderPort
          )
            cells.add(end);
        if (grid.levelOf[bottom] > grid.levelOf[top] + 1)
          cells.add(grid.cellBase[chain] + grid.levelOf[top] + 1);
      });
      if (cells.size === 0) break;
      yield* this.moveEach(new Reinserter(grid), cells, pass);
    }
    clusterConstraints.violation = VIOLATION;
  }

  guide(): Guide {
    this.clusterConstraints?.rank();
    return guideFromGrid(this.grid, this.junctionGraph);
  }

  /** The order without the junctions. */
  ordered(): Ordered {
    const { hierarchy, exitOf, top, bottom, levelOf, levelCount } = this.junctionGraph;
    const { placeOf, cellBase } = this.grid;
    const drawn = levelCount === hierarchy.levelCount ? this.grid : this.withoutJunctions();
    const halfEdgeOrder = exitOf.map((chain, halfEdge) => {
      if (chain === NONE) return 0;
      const far = (halfEdge & 1 ? top : bottom)[chain];
      const level = halfEdge & 1 ? levelOf[bottom[chain]] - 1 : levelOf[top[chain]] + 1;
      return placeOf[level === levelOf[far] ? far : cellBase[chain] + level];
    });
    const goesOn = hierarchy.clusters.count > 1 ? markPassable(drawn, hierarchy) : undefined;
    return { ...toPieces(drawn, hierarchy, this.input.settings, goesOn), halfEdgeOrder };
  }

  private withoutJunctions(): Grid {
    const { hierarchy, vertexIn, chainIn, levelIn } = this.junctionGraph;
    const { levelOf, top, bottom } = hierarchy;
    const { placeOf, cellBase } = this.grid;
    const drawn = createGrid(hierarchy);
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
