// Sorts levels so that regions stay whole: within each region its own cells and the regions inside it.
import { NONE } from '@espalier/core/toolkit';
import { topological } from '../../model/topological.js';
import type { Grid } from '../grid.js';
import { Ranking } from '../ranking.js';
import type { Fences } from './fences.js';
import type { Maze } from './maze.js';
import type { Precedence } from './precedence.js';

export class Arranger {
  /** By cell: what it is sorted by. For a region that is on its left border's cells. */
  readonly keyOf: Float64Array;
  private readonly grid: Grid;
  private readonly maze: Maze;
  private readonly borderOf: Int32Array;
  /** By cell: the region that sorting keeps it in. */
  private readonly ownerOf: Int32Array;
  private readonly siblings: Int32Array[];

  constructor(
    grid: Grid,
    maze: Maze,
    { borderOf, homeOf, permitOf }: Fences,
    { siblings }: Precedence,
  ) {
    const { regions, outlines, levelOf } = maze.skeleton;
    this.grid = grid;
    this.maze = maze;
    this.borderOf = borderOf;
    this.keyOf = new Float64Array(grid.cellCount);
    this.siblings = [0, 1].map((end) =>
      Int32Array.from(siblings, (pair) => maze.vertexIn[pair[end]]),
    );
    const [top, bottom] = [0, -1].map((end) =>
      outlines.map(({ left }) => maze.levelIn[levelOf[left.at(end) as number]]),
    );
    const aliveAround = (region: number, level: number): number => {
      while (region > 0 && (level < top[region] || level > bottom[region]))
        region = regions.parent[region];
      return region;
    };
    this.ownerOf = homeOf.map((home, cell) => {
      if (borderOf[cell]) return regions.parent[Math.abs(borderOf[cell])];
      if (home !== NONE || permitOf.length === 0) return Math.max(home, 0);
      const [from, to] = [permitOf[cell].from, permitOf[cell].to].map((region) =>
        aliveAround(region, grid.levelOf[cell]),
      );
      return (regions.within(to, from) ? to : from) || +(regions.laneCount > 0);
    });
  }

  /** A region's cell that stands for it in all levels. */
  cornerOf(border: number): number {
    const { left, right } = this.maze.skeleton.outlines[Math.abs(border)];
    return this.maze.vertexIn[(border > 0 ? left : right)[0]];
  }

  /** Sorts every level by `keyOf`, each region by the key of its corner, once those keep the precedence. */
  arrange(): void {
    const { keyOf, borderOf } = this;
    const [from, to] = this.siblings;
    if (from.length > 0) {
      const placeOf = new Int32Array(this.grid.vertexCount);
      topological(from, to, placeOf.length).forEach((vertex, place) => (placeOf[vertex] = place));
      for (const pair of [...from.keys()].sort((a, b) => placeOf[from[a]] - placeOf[from[b]]))
        keyOf[to[pair]] = Math.max(keyOf[to[pair]], keyOf[from[pair]] + 1e-3);
    }
    borderOf.forEach((border, cell) => border > 0 && (keyOf[cell] = keyOf[this.cornerOf(border)]));
    for (let level = 0; level < this.grid.levelCount; level++)
      this.sortLevel(level, (a, b) => borderOf[a] - borderOf[b] || a - b);
  }

  /** Sets `keyOf` to one order of all cells that every level agrees with. */
  rank(): void {
    const { levelCount, rowStart, rows, cellCount } = this.grid;
    const { borderOf } = this;
    const itemOf = (cell: number): number =>
      borderOf[cell] ? this.cornerOf(borderOf[cell]) : cell;
    const ranking = new Ranking(cellCount);
    for (let level = 0; level < levelCount; level++) {
      for (
        let index = rowStart[level], left = NONE;
        index < rowStart[level + 1];
        left = itemOf(rows[index++])
      ) {
        if (itemOf(rows[index]) === rows[index]) ranking.add(rows[index], left);
      }
    }
    this.keyOf.set(ranking.ranks());
  }

  /** Sorts each level in turn by the mean places of its cells' neighbours above (`side` 0) or below (1). */
  sweep(side: number): void {
    const { levelCount, rowStart, rows, placeOf, sides } = this.grid;
    const { keyOf, borderOf, ownerOf } = this;
    const { start, neighbour, twin } = sides[side];
    const { key } = sides[1 - side];
    const { count } = this.maze.skeleton.regions;
    const [sums, counts] = [new Float64Array(count), new Int32Array(count)];
    for (let step = 1; step < levelCount; step++) {
      const level = side ? levelCount - 1 - step : step;
      const fresh: number[] = [];
      for (let index = rowStart[level], last = -1; index < rowStart[level + 1]; index++) {
        const cell = rows[index];
        let [sum, degree] = [0, 0];
        for (let slot = start[cell]; slot < start[cell + 1]; slot++) {
          if (borderOf[cell] && borderOf[neighbour[slot]] !== borderOf[cell]) continue;
          sum += placeOf[neighbour[slot]] + (key ? key[twin[slot]] / 5 : 0);
          degree++;
        }
        keyOf[cell] = last = degree ? sum / degree : last;
        if (borderOf[cell] > 0) {
          sums[borderOf[cell]] = counts[borderOf[cell]] = 0;
          fresh.push(degree ? ~cell : cell);
        } else if (borderOf[cell] < 0) {
          // A region that goes on stays between its borders, and a new one goes where its contents want.
          const [region, left] = [-borderOf[cell], fresh.pop() as number];
          if (left < 0) keyOf[~left] = (keyOf[~left] + last) / 2;
          else if (counts[region]) keyOf[left] = sums[region] / counts[region];
          sums[ownerOf[cell]] += sums[region];
          counts[ownerOf[cell]] += counts[region];
        } else if (degree) {
          sums[ownerOf[cell]] += last;
          counts[ownerOf[cell]]++;
        }
      }
      this.sortLevel(level, (a, b) => placeOf[a] - placeOf[b]);
    }
  }

  /** Brings an order that sweeps have made back to the precedence. */
  enforce(): void {
    if (this.siblings[0].length === 0) return;
    this.rank();
    this.arrange();
  }

  private sortLevel(level: number, tie: (a: number, b: number) => number): void {
    const { rowStart, rows, placeOf } = this.grid;
    const { keyOf, borderOf, ownerOf } = this;
    const base = rowStart[level];
    const row = Array.from(rows.subarray(base, rowStart[level + 1]));
    // Each region's items, last first, under its right border.
    const stacks = new Map<number, number[]>([[0, []]]);
    for (const cell of row) if (borderOf[cell] < 0) stacks.set(-borderOf[cell], [cell]);
    for (const cell of row
      .filter((cell) => borderOf[cell] >= 0)
      .sort((a, b) => keyOf[b] - keyOf[a] || tie(b, a)))
      stacks.get(ownerOf[cell])?.push(cell);
    const stack = stacks.get(0) as number[];
    for (let place = 0, cell; (cell = stack.pop()) !== undefined; place++) {
      placeOf[(rows[base + place] = cell)] = place;
      if (borderOf[cell] > 0)
        for (const item of stacks.get(borderOf[cell]) as number[]) stack.push(item);
    }
  }
}
