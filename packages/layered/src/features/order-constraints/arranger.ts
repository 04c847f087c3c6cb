// Sorts levels so that clusters stay whole: within each cluster its own cells and the clusters
// inside it.
import { NONE } from '@espalier/core/toolkit';
import { topological } from '../../model/topological.js';
import type { Grid } from '../../order/grid.js';
import { Ranking } from '../../order/ranking.js';
import { findBarycentres, sortRange } from '../../order/sweep.js';
import { ClusterConstraints } from './cluster-constraints.js';
import type { JunctionGraph } from './junction-graph.js';
import type { Precedence } from './precedence.js';

/** A cluster is sorted by the keys of its left border's cells. */
export class Arranger extends ClusterConstraints {
  leastCost = 0;
  /** By cell: the cluster that sorting keeps it in, and the next cell there. */
  private readonly ownerOf: Int32Array;
  private readonly next: Int32Array;
  /** By cluster: the first cell in it. */
  private readonly firstIn: Int32Array;
  /** The pairs of the precedence, each after all that lead to it. */
  private readonly siblings: number[][];

  constructor(grid: Grid, junctionGraph: JunctionGraph, { pairs, siblings }: Precedence) {
    super(grid, junctionGraph, pairs);
    const { clusters, borderOf, homeOf, clusterRangeOf } = this;
    const { vertexIn, hierarchy } = junctionGraph;
    this.next = new Int32Array(grid.cellCount);
    this.firstIn = new Int32Array(clusters.count);
    this.siblings = siblings.map((pair) => pair.map((vertex) => vertexIn[vertex]));
    if (siblings.length > 0) {
      const [from, to] = [0, 1].map((end) => Int32Array.from(this.siblings, (pair) => pair[end]));
      const placeOf = new Int32Array(grid.vertexCount);
      topological(from, to, placeOf.length).forEach((vertex, place) => (placeOf[vertex] = place));
      this.siblings.sort((a, b) => placeOf[a[0]] - placeOf[b[0]]);
    }
    const isAlive = (cluster: number, level: number): boolean => {
      const { left } = hierarchy.outlines[cluster];
      return (
        level >= grid.levelOf[vertexIn[left[0]]] &&
        level <= grid.levelOf[vertexIn[left[left.length - 1]]]
      );
    };
    const aliveAround = (cluster: number, level: number): number => {
      while (cluster > 0 && !isAlive(cluster, level)) cluster = clusters.parent[cluster];
      return cluster;
    };
    // A chain has to cross the side of each cluster that holds one of its ends and lies beside the
    // other.
    junctionGraph.clusterRanges.forEach(({ from, to, enclosure }, chain) => {
      const ends = [grid.top[chain], grid.bottom[chain]];
      if (from === to || ends.some((end) => homeOf[end] === NONE || borderOf[end])) return;
      for (let cluster of [from, to]) {
        for (; cluster !== enclosure; cluster = clusters.parent[cluster])
          if (ends.every((end) => isAlive(cluster, grid.levelOf[end]))) this.leastCost += this.unit;
      }
    });
    this.ownerOf = homeOf.map((home, cell) => {
      if (borderOf[cell]) return clusters.parent[Math.abs(borderOf[cell])];
      if (home !== NONE || clusterRangeOf.length === 0) return Math.max(home, 0);
      const from = aliveAround(clusterRangeOf[cell].from, grid.levelOf[cell]);
      const to = aliveAround(clusterRangeOf[cell].to, grid.levelOf[cell]);
      return (clusters.within(to, from) ? to : from) || +(clusters.laneCount > 0);
    });
  }

  /** A border's cell that stands for it in all levels. */
  private cornerOf(border: number): number {
    const { left, right } = this.junctionGraph.hierarchy.outlines[Math.abs(border)];
    return this.junctionGraph.vertexIn[(border > 0 ? left : right)[0]];
  }

  /** Sorts every level by its keys. A cluster that `isOpen` takes the mean key of the vertices in it. */
  arrange(isOpen: (corner: number) => unknown = () => true): void {
    const { keyOf, vertexCount } = this.grid;
    const { count, parent } = this.clusters;
    const sums = new Float64Array(count);
    const counts = new Int32Array(count);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const home = this.homeOf[vertex];
      if (home === NONE || this.borderOf[vertex]) continue;
      sums[home] += keyOf[vertex];
      counts[home]++;
    }
    for (let cluster = count - 1; cluster > 0; cluster--) {
      const corner = this.cornerOf(cluster);
      if (isOpen(corner)) keyOf[corner] = sums[cluster] / counts[cluster] || 0;
      sums[parent[cluster]] += sums[cluster];
      counts[parent[cluster]] += counts[cluster];
    }
    this.sortAll();
  }

  /** Raises keys until they keep the precedence, and sorts each cluster by the key of its corner. */
  private sortAll(): void {
    const { keyOf, rows, rowStart, levelCount, cellCount } = this.grid;
    const { borderOf } = this;
    for (const [left, right] of this.siblings)
      keyOf[right] = Math.max(keyOf[right], keyOf[left] + 1e-3);
    for (let cell = 0; cell < cellCount; cell++)
      if (borderOf[cell] > 0) keyOf[cell] = keyOf[this.cornerOf(borderOf[cell])];
    for (let level = 0; level < levelCount; level++) {
      // Clusters with the same key must come in the same order on every level.
      sortRange(rows, rowStart[level], rowStart[level + 1], borderOf);
      this.sortLevel(level);
    }
  }

  /** Sets the keys to one order of all cells that every level agrees with. A border has one key. */
  rank(): void {
    const { levelCount, rowStart, rows, cellCount, keyOf } = this.grid;
    const itemOf = this.borderOf.map((border, cell) => (border ? this.cornerOf(border) : cell));
    const ranking = new Ranking(cellCount);
    for (let level = 0; level < levelCount; level++) {
      for (let index = rowStart[level], left = NONE; index < rowStart[level + 1]; index++) {
        if (itemOf[rows[index]] === rows[index]) ranking.add(rows[index], left);
        left = itemOf[rows[index]];
      }
    }
    const rank = ranking.ranks();
    for (let cell = 0; cell < cellCount; cell++) keyOf[cell] = rank[itemOf[cell]];
  }

  sweep(side: number): void {
    const { grid, borderOf, ownerOf } = this;
    const { levelCount, rowStart, rows, placeOf, keyOf } = grid;
    const { start, neighbour } = grid.sides[side];
    const links = this.borderLinks[side];
    const sums = new Float64Array(this.clusters.count);
    const counts = new Int32Array(this.clusters.count);
    const open: number[] = [];
    for (let step = 1; step < levelCount; step++) {
      const level = side ? levelCount - 1 - step : step;
      findBarycentres(grid, level, side);
      for (let index = rowStart[level]; index < rowStart[level + 1]; index++) {
        const cell = rows[index];
        const border = borderOf[cell];
        if (border > 0) {
          sums[border] = counts[border] = 0;
          open.push(cell);
        } else if (border < 0) {
          // A cluster that goes on stays between its borders, and a new one goes where its contents
          // want.
          const left = open.pop() as number;
          if (links[left] !== NONE)
            keyOf[left] = (placeOf[neighbour[links[left]]] + placeOf[neighbour[links[cell]]]) / 2;
          else if (counts[-border]) keyOf[left] = sums[-border] / counts[-border];
          sums[ownerOf[cell]] += sums[-border];
          counts[ownerOf[cell]] += counts[-border];
        } else if (start[cell + 1] > start[cell]) {
          sums[ownerOf[cell]] += keyOf[cell];
          counts[ownerOf[cell]]++;
        }
      }
      this.sortLevel(level);
    }
    if (this.siblings.length === 0) return;
    this.rank();
    this.sortAll();
  }

  /** Sorts a level, threads its cells into one list for each cluster, and joins the lists at the borders. */
  private sortLevel(level: number): void {
    const { rowStart, rows, placeOf, keyOf } = this.grid;
    const { borderOf, ownerOf, next, firstIn } = this;
    const base = rowStart[level];
    const end = rowStart[level + 1];
    sortRange(rows, base, end, keyOf);
    firstIn[0] = NONE;
    for (let index = base; index < end; index++)
      if (borderOf[rows[index]] < 0) firstIn[-borderOf[rows[index]]] = rows[index];
    for (let index = end - 1; index >= base; index--) {
      const cell = rows[index];
      if (borderOf[cell] < 0) continue;
      next[cell] = firstIn[ownerOf[cell]];
      firstIn[ownerOf[cell]] = cell;
    }
    const after: number[] = [];
    for (let place = 0, cell = firstIn[0]; cell !== NONE; place++) {
      placeOf[(rows[base + place] = cell)] = place;
      const border = borderOf[cell];
      if (border > 0) after.push(next[cell]);
      cell = border > 0 ? firstIn[border] : border < 0 ? (after.pop() as number) : next[cell];
    }
  }

  /** Gives for a cell all those of the outermost group around it that does not hold both `a` and `b`. */
  blocksBetween(a: number, b: number): (cell: number) => number[] | undefined {
    const { rows, rowStart, levelOf, placeOf, cellCount } = this.grid;
    const { borderOf, next: blockOf } = this;
    const around = new Set<number>();
    const base = rowStart[levelOf[a]];
    for (let place = 0; place <= Math.max(placeOf[a], placeOf[b]); place++) {
      const border = borderOf[rows[base + place]];
      if (border < 0) around.delete(-border);
      else if (border > 0 && place < Math.min(placeOf[a], placeOf[b])) around.add(border);
    }
    const cellsOf: number[][] = [];
    for (let index = 0, cluster = 0; index < cellCount; index++) {
      const cell = rows[index];
      const border = borderOf[cell];
      if (!cluster && border > 0 && !around.has(border)) cluster = border;
      if (cluster) (cellsOf[cluster] ??= []).push(cell);
      blockOf[cell] = cluster;
      if (border === -cluster) cluster = 0;
    }
    return (cell) => cellsOf[blockOf[cell]];
  }

  /** In a mirror, a group's left border would be on its right. */
  mendMirror(cells: number[]): void {
    const open: number[] = [];
    for (let at = 0; at < cells.length; at++) {
      const border = this.borderOf[cells[at]];
      const other = border > 0 ? open.pop() : undefined;
      if (border < 0) open.push(at);
      if (other !== undefined) [cells[at], cells[other]] = [cells[other], cells[at]];
    }
  }
}
