// What an order must keep to among clusters: each vertex inside its own, each chain within its
// cluster range, and the precedence. Borders are cells and links like any other, but they never
// move alone, and what it costs to cross one depends on who does.
import { NONE } from '@espalier/core/toolkit';
import type { Clusters } from '../../model/clusters.js';
import { sharedClusterRange, type ClusterRange } from '../../model/hierarchy.js';
import { setCost, widthOf, type Grid } from '../../order/grid.js';
import { LinkOrder } from './link-order.js';
import { UNIT, type JunctionGraph } from './junction-graph.js';

const FORBIDDEN = 1 << 28;
/** What a chain pays for a cluster that it may not be in, in crossings: about as much as going round it. */
export const VIOLATION = 8;

export class ClusterConstraints extends LinkOrder {
  /** By cell: c on the left border of cluster c, −c on its right one, and else 0. */
  readonly borderOf: Int32Array;
  /** By side and cell: the slot of the link along its border, or `NONE`. */
  readonly borderLinks: Int32Array[];
  /** By cell: the cluster that it must be in; or `NONE`, and then it has a cluster range. */
  readonly homeOf: Int32Array;
  readonly clusterRangeOf: ClusterRange[];
  violation = VIOLATION;
  /** What else it costs a cell to be in a cluster that it may be in. */
  lingering: ((cell: number, cluster: number) => number) | undefined;
  protected readonly junctionGraph: JunctionGraph;
  protected readonly clusters: Clusters;
  /** By vertex: the others that must lie to its left (as `~vertex`) and to its right. */
  private readonly neighbours = new Map<number, number[]>();
  /** By cell: how many of the borders that go on below its level lie left of it. */
  private readonly zoneOf: Int32Array;

  /** Each of `pairs` is two vertices of the hierarchy, from the left. */
  constructor(grid: Grid, junctionGraph: JunctionGraph, pairs: number[][]) {
    super(grid, junctionGraph);
    const { cellCount, cellBase, sides, levelOf, edgeOf } = grid;
    const { hierarchy, original, vertexIn, top, bottom, clusterRanges } = junctionGraph;
    this.junctionGraph = junctionGraph;
    this.clusters = hierarchy.clusters;
    this.zoneOf = new Int32Array(cellCount);
    const borderOf = (this.borderOf = new Int32Array(cellCount));
    const homeOf = (this.homeOf = new Int32Array(cellCount).fill(NONE));
    const clusterRangeOf = (this.clusterRangeOf = new Array<ClusterRange>(
      clusterRanges.length && cellCount,
    ));
    original.forEach(
      (vertex, cell) => vertex !== NONE && (homeOf[cell] = hierarchy.clusterOf[vertex]),
    );
    hierarchy.outlines.forEach(({ left, right }, cluster) => {
      for (const vertex of left) borderOf[vertexIn[vertex]] = cluster;
      for (const vertex of right) borderOf[vertexIn[vertex]] = -cluster;
    });
    clusterRanges.forEach((clusterRange, chain) => {
      const from = cellBase[chain] + levelOf[top[chain]] + 1;
      const to = cellBase[chain] + levelOf[bottom[chain]];
      if (edgeOf[chain] === NONE) borderOf.fill(borderOf[top[chain]], from, to);
      clusterRangeOf.fill(clusterRange, from, to);
      for (const end of [top[chain], bottom[chain]]) {
        if (homeOf[end] === NONE)
          clusterRangeOf[end] = sharedClusterRange(
            hierarchy,
            clusterRangeOf[end] ?? clusterRange,
            clusterRange,
          );
      }
    });
    this.borderLinks = sides.map(({ start, chain }) =>
      borderOf.map((border, cell) => {
        for (let slot = start[cell]; border && slot < start[cell + 1]; slot++)
          if (edgeOf[chain[slot]] === NONE) return slot;
        return NONE;
      }),
    );
    for (let cell = 0; cell < cellCount; cell++) this.isAnchor[cell] = +(borderOf[cell] !== 0);
    for (const pair of pairs) {
      const [a, b] = pair.map((vertex) => vertexIn[vertex]);
      if (!this.neighbours.get(a)?.push(b)) this.neighbours.set(a, [b]);
      if (!this.neighbours.get(b)?.push(~a)) this.neighbours.set(b, [~a]);
      this.isAnchor[a] = this.isAnchor[b] = 1;
    }
  }

  override movers(): Int32Array {
    return super.movers().filter((cell) => !this.borderOf[cell]);
  }

  /** Whether a cluster is a lane, or holds an end. */
  admits(cluster: number, { from, to }: ClusterRange): boolean {
    const { within, laneCount } = this.clusters;
    return cluster <= laneCount || within(from, cluster) || within(to, cluster);
  }

  private mayBeIn(cluster: number, clusterRange: ClusterRange): boolean {
    const { within, laneCount } = this.clusters;
    if (cluster === 0) return laneCount === 0 && clusterRange.enclosure === 0;
    return this.admits(cluster, clusterRange) && within(cluster, clusterRange.enclosure);
  }

  mayCross(cluster: number, clusterRange: ClusterRange): boolean {
    return (
      this.admits(cluster, clusterRange) && !this.clusters.within(clusterRange.enclosure, cluster)
    );
  }

  price(chain: number, level: number): void {
    const { rowStart, rows } = this.grid;
    const links = this.borderLinks[1];
    for (let index = rowStart[level]; index < rowStart[level + 1]; index++) {
      const cell = rows[index];
      if (links[cell] === NONE) continue;
      const isAllowed = this.mayCross(
        Math.abs(this.borderOf[cell]),
        this.junctionGraph.clusterRanges[chain],
      );
      setCost(this.grid, 1, links[cell], isAllowed ? UNIT : UNIT * this.violation);
    }
  }

  /** The cluster just right of a cell, given the one just left of it. */
  clusterAfter(cell: number, cluster: number): number {
    const border = this.borderOf[cell];
    return border > 0 ? border : border < 0 ? this.clusters.parent[-border] : cluster;
  }

  mask(cost: Int32Array, cell: number): void {
    const { rowStart, rows, levelOf, placeOf } = this.grid;
    const { borderOf } = this;
    const last = widthOf(this.grid, levelOf[cell]);
    if (this.clusters.count > 1) {
      const base = rowStart[levelOf[cell]];
      for (let slot = 0, extra = this.costIn(0, cell); slot <= last; slot++) {
        if (slot > 0 && borderOf[rows[base + slot - 1]])
          extra = this.costIn(this.clusterAfter(rows[base + slot - 1], 0), cell);
        if (extra) cost[slot] = Math.min(FORBIDDEN, cost[slot] + extra);
      }
    }
    if (!this.isAnchor[cell]) return;
    for (const other of this.neighbours.get(cell) ?? []) {
      if (other < 0) cost.fill(FORBIDDEN, 0, placeOf[~other] + 1);
      else cost.fill(FORBIDDEN, placeOf[other] + 1, last + 1);
    }
  }

  private costIn(cluster: number, cell: number): number {
    const home = this.homeOf[cell];
    if (home !== NONE) return home === cluster ? 0 : FORBIDDEN;
    // What lies beside the lanes is drawn nowhere.
    if (cluster === 0 && this.clusters.laneCount > 0) return FORBIDDEN;
    if (!this.mayBeIn(cluster, this.clusterRangeOf[cell])) return this.unit * this.violation;
    return this.lingering?.(cell, cluster) ?? 0;
  }

  /** Whether the order keeps every cluster whole, every vertex in its own, and the precedence. */
  holds(): boolean {
    const { levelCount, rowStart, rows, placeOf, sides } = this.grid;
    const { parent, laneCount } = this.clusters;
    const { borderOf, homeOf } = this;
    for (let level = 0; level < levelCount; level++) {
      let cluster = 0;
      let below = NONE;
      for (let index = rowStart[level], lane = 0; index < rowStart[level + 1]; index++) {
        const cell = rows[index];
        const border = borderOf[cell];
        const wanted = border > 0 ? parent[border] : border < 0 ? -border : homeOf[cell];
        if (wanted === NONE ? laneCount > 0 && cluster === 0 : wanted !== cluster) return false;
        if (border > 0 && border <= laneCount && border !== ++lane) return false;
        cluster = this.clusterAfter(cell, cluster);
        const link = this.borderLinks[1][cell];
        if (link === NONE) continue;
        if (placeOf[sides[1].neighbour[link]] < below) return false;
        below = placeOf[sides[1].neighbour[link]];
      }
    }
    return [...this.neighbours].every(([cell, others]) =>
      others.every((other) => other < 0 || placeOf[cell] < placeOf[other]),
    );
  }

  maySwap(left: number, right: number): boolean {
    return (
      !this.borderOf[left] && !this.borderOf[right] && !this.neighbours.get(left)?.includes(right)
    );
  }

  /**
   * Calls `visit` for each time that a chain is in a cluster, or crosses its border, outside its
   * cluster range.
   */
  eachViolation(visit: (chain: number, cluster: number) => void): void {
    const { levelCount, vertexCount, rowStart, rows, sides } = this.grid;
    const { clusterRanges } = this.junctionGraph;
    const { borderOf, borderLinks, homeOf, clusterRangeOf, zoneOf } = this;
    const [up, down] = sides;
    for (
      let level = 0, borders: number[] = [];
      level < levelCount && clusterRanges.length > 0;
      level++
    ) {
      const onwards: number[] = [];
      let cluster = 0;
      for (let index = rowStart[level], zone = 0; index < rowStart[level + 1]; index++) {
        const cell = rows[index];
        const border = borderOf[cell];
        const isAstray =
          !border && homeOf[cell] === NONE && !this.mayBeIn(cluster, clusterRangeOf[cell]);
        for (let slot = up.start[cell]; slot < up.start[cell + 1]; slot++) {
          if (slot === borderLinks[0][cell]) continue;
          const chain = up.chain[slot];
          if (isAstray) visit(chain, cluster);
          const above = up.neighbour[slot];
          const from =
            zoneOf[above] + +(borderOf[above] !== 0 && (down.key?.[up.twin[slot]] ?? 0) > 0);
          const to = zone + +(border !== 0 && (up.key?.[slot] ?? 0) > 0);
          for (let at = Math.min(from, to); at < Math.max(from, to); at++)
            if (!this.mayCross(borders[at], clusterRanges[chain])) visit(chain, borders[at]);
        }
        // A turn that opens downwards has no link from above.
        if (isAstray && cell < vertexCount) {
          for (let slot = down.start[cell]; slot < down.start[cell + 1]; slot++)
            visit(down.chain[slot], cluster);
        }
        zoneOf[cell] = onwards.length;
        if (!border) continue;
        if (borderLinks[0][cell] !== NONE) zone++;
        if (borderLinks[1][cell] !== NONE) onwards.push(Math.abs(border));
        cluster = this.clusterAfter(cell, cluster);
      }
      borders = onwards;
    }
  }

  override penalty(): number {
    let count = 0;
    this.eachViolation(() => count++);
    return super.penalty() + count * this.unit * this.violation;
  }
}
