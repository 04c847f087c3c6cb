// Throughout the router, axis 0 is x and axis 1 is y.
import type { Terminal } from '../edges/types.js';
import { EPSILON } from '../geometry/curves.js';
import { Grid } from '../geometry/grid.js';
import type { Point } from '../geometry/types.js';
import type { Boxes } from '../graph/boxes.js';
import { NONE, type Graph } from '../graph/graph.js';
import { nesting } from '../graph/nesting.js';
import { TITLE_MARGIN } from '../text/measure.js';

/** An edge to be routed. */
export interface Request {
  source: number;
  target: number;
  ends: Terminal[];
  /** The innermost group that it should stay in, or `NONE`. */
  enclosure: number;
  /** How many other edges join the same two nodes, and how many of those come before it. */
  twins: number;
  place: number;
}

/** Finds obstacles by place. */
export type Index = Pick<Grid, 'cuts' | 'empty' | 'add' | 'within' | 'along'>;

const WORK_PER_SLICE = 300_000;

/** What edges go round: the nodes and groups, under their own indices, then the groups' titles. */
export class Obstacles {
  readonly count: number;
  /** By axis and obstacle: where it starts and ends. */
  readonly low: number[][] = [[], []];
  readonly high: number[][] = [[], []];
  readonly isGroup: Uint8Array;
  readonly hasGroups: boolean;
  readonly grid: Index;
  /** The effort spent among them so far. A unit is about one look at one box or piece of a route. */
  work = 0;
  private pause = WORK_PER_SLICE;
  readonly holds: (group: number, node: number) => boolean;
  private readonly around: (a: number, b: number) => number;

  constructor(
    { nodeCount, parent, group }: Pick<Graph, 'nodeCount' | 'parent' | 'group'>,
    { x, y, width, height }: Boxes,
    grid: Index = Grid.around(x, y),
  ) {
    const { low, high } = this;
    this.grid = grid;
    const add = (left: number, top: number, across: number, down: number): void => {
      grid.add(low[0].length, left, top, left + across, top + down);
      low[0].push(left);
      low[1].push(top);
      high[0].push(left + across);
      high[1].push(top + down);
    };
    for (let node = 0; node < nodeCount; node++)
      add(x[node] - width[node] / 2, y[node] - height[node] / 2, width[node], height[node]);
    group?.forEach((own, node) => {
      // The letters are lower than their line, and need less of a margin than a node.
      if (own?.title)
        add(
          low[0][node] + TITLE_MARGIN.x,
          low[1][node] + TITLE_MARGIN.y,
          own.title.width,
          own.title.height - 4,
        );
    });
    this.count = low[0].length;
    this.isGroup = new Uint8Array(this.count);
    group?.forEach((own, node) => (this.isGroup[node] = +!!own));
    this.hasGroups = this.isGroup.includes(1);
    const tree = parent && nesting(parent);
    this.holds = (outer, node) => !!tree?.holds(outer, node);
    this.around = (a, b) =>
      !tree
        ? NONE
        : tree.holds(a, b)
          ? a
          : tree.holds(b, a)
            ? b
            : parent[tree.outermostApart(a, b)];
  }

  /** Counts some more work, and tells whether it is time to pause. */
  isDue(work = 0): boolean {
    if ((this.work += work) < this.pause) return false;
    this.pause = this.work + WORK_PER_SLICE;
    return true;
  }

  requests(edges: Pick<Request, 'source' | 'target' | 'ends'>[]): Request[] {
    const counts = new Map<number, number>();
    const pairs = edges.map(
      ({ source, target }) => Math.min(source, target) * this.count + Math.max(source, target),
    );
    const places = pairs.map((pair) => {
      const place = counts.get(pair) ?? 0;
      counts.set(pair, place + 1);
      return place;
    });
    return edges.map(({ source, target, ends }, at) => ({
      source,
      target,
      ends,
      enclosure: this.around(source, target),
      twins: (counts.get(pairs[at]) ?? 1) - 1,
      place: places[at],
    }));
  }

  /** Whether it is a group that holds an end of the edge, which may therefore enter it. */
  isOpen(item: number, { source, target }: Pick<Request, 'source' | 'target'>): boolean {
    return this.isGroup[item] > 0 && (this.holds(item, source) || this.holds(item, target));
  }

  /** How far from `a` to `b`, as a fraction, a line gets within `margin` of an item; or `Infinity`. */
  entry(item: number, a: Point, b: Point, margin: number): number {
    let enter = 0;
    let leave = 1;
    for (let axis = 0; axis < 2; axis++) {
      const from = axis ? a.y : a.x;
      const way = (axis ? b.y : b.x) - from;
      const near = this.low[axis][item] - margin + EPSILON - from;
      const far = this.high[axis][item] + margin - EPSILON - from;
      if (way === 0 && (near >= 0 || far <= 0)) return Infinity;
      if (way === 0) continue;
      enter = Math.max(enter, (way > 0 ? near : far) / way);
      leave = Math.min(leave, (way > 0 ? far : near) / way);
      if (enter >= leave) return Infinity;
    }
    return enter;
  }

  /** The first obstacle that a line of this edge comes too near, besides those skipped; or `NONE`. */
  blocker(
    a: Point,
    b: Point,
    margin: number,
    edge: Pick<Request, 'source' | 'target'>,
    skipped = NONE,
    alsoSkipped = NONE,
  ): number {
    let first = NONE;
    let least = Infinity;
    for (const item of this.grid.along(a, b, margin)) {
      if (item === skipped || item === alsoSkipped) continue;
      const entry = this.entry(item, a, b, margin);
      if (entry >= least || this.isOpen(item, edge)) continue;
      first = item;
      least = entry;
    }
    return first;
  }
}
