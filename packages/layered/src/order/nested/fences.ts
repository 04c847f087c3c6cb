// What an order must keep to besides few crossings: each vertex inside its region, each chain out
// of regions that it has no permit for, and the precedence. Borders are cells and links like any
// other, but they never move alone, and what it costs to cross one depends on who does.
import { indices, NONE } from '@espalier/core/toolkit';
import { sharedPermit, type Permit } from '../../model/skeleton.js';
import { gridCrossings, type Grid } from '../grid.js';
import { UNIT, type Maze } from './maze.js';
import type { Precedence } from './precedence.js';

const FORBIDDEN = 1 << 28;
/** What a chain pays for a region that it may not be in, in crossings: about as much as going round it. */
export const TRESPASS = 8;

export class Fences {
  /** By cell: 1 if no strand goes through it. */
  readonly isAnchor: Uint8Array;
  /** By cell: r on the left border of region r, −r on its right one, and else 0. */
  readonly borderOf: Int32Array;
  /** By cell: the region that it must be in; or `NONE`, and then it has a permit. */
  readonly homeOf: Int32Array;
  readonly permitOf: Permit[] = [];
  trespass = TRESPASS;
  /** What else it costs a cell to be in a region that it may be in. */
  lingering?: (cell: number, region: number) => number;
  private readonly grid: Grid;
  private readonly maze: Maze;
  /** By gap: the slots of the borders' links, at their upper cells. */
  private readonly borderLinks: number[][];
  /** By cell: 1 if a border comes from above, and 2 if one goes on below. */
  private readonly bordersAt: Uint8Array;
  /** By vertex: the others that must lie to its left (as `~vertex`) and to its right. */
  private readonly neighbours = new Map<number, number[]>();
  /** The vertices at which keys order links. */
  private readonly keyed: number[] = [];

  constructor(grid: Grid, maze: Maze, { pairs }: Precedence) {
    const { cellCount, cellBase, sides, levelOf } = grid;
    const { skeleton, original, vertexIn, top, bottom, permits } = maze;
    this.grid = grid;
    this.maze = maze;
    this.bordersAt = new Uint8Array(cellCount);
    this.borderOf = new Int32Array(cellCount);
    this.homeOf = new Int32Array(cellCount).fill(NONE);
    const { borderOf, homeOf, permitOf } = this;
    original.forEach((vertex, cell) => (homeOf[cell] = skeleton.regionOf[vertex] ?? NONE));
    skeleton.outlines.forEach(({ left, right }, region) => {
      for (const vertex of left) borderOf[vertexIn[vertex]] = region;
      for (const vertex of right) borderOf[vertexIn[vertex]] = -region;
    });
    for (let cell = 0; cell < cellCount && permits.length > 0; cell++) permitOf.push(permits[0]);
    const hasPermit = new Uint8Array(maze.vertexCount);
    this.borderLinks = Array.from({ length: grid.levelCount }, () => []);
    permits.forEach((permit, chain) => {
      const [from, to] = [
        cellBase[chain] + levelOf[top[chain]] + 1,
        cellBase[chain] + levelOf[bottom[chain]],
      ];
      if (this.isBorder(chain)) borderOf.fill(borderOf[top[chain]], from, to);
      permitOf.fill(permit, from, to);
      for (const end of [top[chain], bottom[chain]]) {
        permitOf[end] = hasPermit[end] ? sharedPermit(skeleton, permitOf[end], permit) : permit;
        hasPermit[end] = 1;
      }
    });
    this.isAnchor = Uint8Array.from(borderOf, (border) => +(border !== 0));
    sides[1].chain.forEach((chain, slot) => {
      if (!this.isBorder(chain)) return;
      const lower = sides[1].neighbour[slot];
      this.borderLinks[levelOf[lower] - 1].push(slot);
      this.bordersAt[lower] |= 1;
      this.bordersAt[sides[0].neighbour[sides[1].twin[slot]]] |= 2;
    });
    for (const pair of pairs) {
      const [a, b] = pair.map((vertex) => vertexIn[vertex]);
      for (const [own, other] of [
        [a, b],
        [b, ~a],
      ]) {
        if (!this.neighbours.get(own)?.push(other)) this.neighbours.set(own, [other]);
        this.isAnchor[own] = 1;
      }
    }
    if (maze.keys.some(Boolean)) this.addKeys();
  }

  private isBorder(chain: number): boolean {
    return this.maze.skeleton.edgeOf[this.maze.carried[chain][0]] === NONE;
  }

  private addKeys(): void {
    const { sides, vertexCount } = this.grid;
    for (const side of sides) side.key = new Float64Array(side.chain.length);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const isKeyed = sides.map(({ start, chain, key }, side) => {
        const own = (key as Float64Array).subarray(start[vertex], start[vertex + 1]);
        own.forEach(
          (_, at) => (own[at] = this.maze.keys[2 * chain[start[vertex] + at] + 1 - side]),
        );
        return own.some((value) => value !== own[0]);
      });
      if (isKeyed.includes(true)) this.keyed.push(vertex);
    }
  }

  /** The cells to reinsert: the vertices, and the strands of those that cannot order their own. */
  movers(): Int32Array {
    const { sides, vertexCount } = this.grid;
    const cells = new Set(indices(vertexCount));
    for (const vertex of this.keyed) {
      for (const { start, neighbour } of sides)
        for (let slot = start[vertex]; slot < start[vertex + 1]; slot++) cells.add(neighbour[slot]);
    }
    return Int32Array.from(cells).filter((cell) => !this.borderOf[cell]);
  }

  /** Whether a region is a lane, or holds an end. */
  private admits(region: number, { from, to }: Permit): boolean {
    const { within, laneCount } = this.maze.skeleton.regions;
    return region <= laneCount || within(from, region) || within(to, region);
  }

  private mayBeIn(region: number, permit: Permit): boolean {
    const { within, laneCount } = this.maze.skeleton.regions;
    return (
      (region > 0 || laneCount === 0) &&
      this.admits(region, permit) &&
      within(region, permit.enclosure)
    );
  }

  private mayCross(region: number, permit: Permit): boolean {
    return (
      this.admits(region, permit) && !this.maze.skeleton.regions.within(permit.enclosure, region)
    );
  }

  /** Sets what it costs a chain to cross each border in a gap. */
  price(gap: number, chain: number): void {
    const [up, down] = this.grid.sides;
    for (const slot of this.borderLinks[gap]) {
      const lower = down.neighbour[slot];
      const twin = down.twin[slot];
      const cost = this.mayCross(Math.abs(this.borderOf[lower]), this.maze.permits[chain])
        ? UNIT
        : UNIT * this.trespass;
      const change = cost - down.cost[slot];
      down.cost[slot] = up.cost[twin] = cost;
      up.total[lower] += change;
      down.total[up.neighbour[twin]] += change;
    }
  }

  /** The region just right of a cell, given the one just left of it. */
  regionAfter(cell: number, region: number): number {
    const border = this.borderOf[cell];
    return border > 0 ? border : border < 0 ? this.maze.skeleton.regions.parent[-border] : region;
  }

  /** Adds to the cost of each slot of a cell's level in which it may not be. */
  mask(cost: Int32Array, cell: number): void {
    const { rowStart, rows, levelOf, placeOf } = this.grid;
    const base = rowStart[levelOf[cell]];
    const width = rowStart[levelOf[cell] + 1] - base;
    const home = this.homeOf[cell];
    for (
      let slot = 0, region = NONE, extra = 0;
      slot <= width && this.permitOf.length > 0;
      slot++
    ) {
      const next = slot ? this.regionAfter(rows[base + slot - 1], region) : 0;
      if (next !== region) {
        // What lies beside the lanes is drawn nowhere.
        const isOutside = next === 0 && this.maze.skeleton.regions.laneCount > 0;
        extra =
          isOutside || (home !== NONE && home !== next)
            ? FORBIDDEN
            : home !== NONE || this.mayBeIn(next, this.permitOf[cell])
              ? (this.lingering?.(cell, next) ?? 0)
              : UNIT * UNIT * this.trespass;
      }
      region = next;
      if (extra) cost[slot] = Math.min(FORBIDDEN, cost[slot] + extra);
    }
    if (!this.isAnchor[cell]) return;
    for (const other of this.neighbours.get(cell) ?? []) {
      const [from, to] = other < 0 ? [0, placeOf[~other]] : [placeOf[other] + 1, width];
      for (let slot = from; slot <= to; slot++) cost[slot] = FORBIDDEN;
    }
  }

  /** Whether the order keeps every region whole, every vertex in its own, and the precedence. */
  holds(): boolean {
    const { levelCount, rowStart, rows, placeOf, sides } = this.grid;
    const { parent, laneCount } = this.maze.skeleton.regions;
    const { borderOf, homeOf } = this;
    for (let level = 0; level < levelCount; level++) {
      for (
        let index = rowStart[level], region = 0, lane = 0;
        index < rowStart[level + 1];
        index++
      ) {
        const [cell, border] = [rows[index], borderOf[rows[index]]];
        const wanted = border > 0 ? parent[border] : border < 0 ? -border : homeOf[cell];
        if (wanted === NONE ? laneCount > 0 && region === 0 : wanted !== region) return false;
        if (border > 0 && border <= laneCount && border !== ++lane) return false;
        region = this.regionAfter(cell, region);
      }
      const { neighbour, twin } = sides[1];
      const above = (slot: number): number => placeOf[sides[0].neighbour[twin[slot]]];
      const below = this.borderLinks[level]
        .toSorted((a, b) => above(a) - above(b))
        .map((slot) => placeOf[neighbour[slot]]);
      if (below.some((place, at) => place < below[at - 1])) return false;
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
   * Calls `visit` for each time that a chain is in a region, or crosses its border, without a
   * permit.
   */
  eachTrespass(visit: (chain: number, region: number, isForeign: boolean) => void): void {
    const { levelCount, rowStart, rows, sides, cellCount } = this.grid;
    const { permits } = this.maze;
    const { borderOf, homeOf, permitOf } = this;
    const [up, down] = sides;
    const zoneOf = new Int32Array(permits.length && cellCount);
    for (let level = 0, borders: number[] = []; level < levelCount && permits.length > 0; level++) {
      const onwards: number[] = [];
      for (
        let index = rowStart[level], region = 0, zone = 0;
        index < rowStart[level + 1];
        index++
      ) {
        const cell = rows[index];
        const isAstray =
          !borderOf[cell] && homeOf[cell] === NONE && !this.mayBeIn(region, permitOf[cell]);
        for (let slot = up.start[cell]; slot < up.start[cell + 1]; slot++) {
          const chain = up.chain[slot];
          if (borderOf[cell] && this.isBorder(chain)) continue;
          if (isAstray) visit(chain, region, !this.admits(region, permits[chain]));
          const above = up.neighbour[slot];
          const from =
            zoneOf[above] + +(borderOf[above] !== 0 && (down.key?.[up.twin[slot]] ?? 0) > 0);
          const to = zone + +(borderOf[cell] !== 0 && (up.key?.[slot] ?? 0) > 0);
          for (let border = Math.min(from, to); border < Math.max(from, to); border++) {
            if (!this.mayCross(borders[border], permits[chain]))
              visit(chain, borders[border], !this.admits(borders[border], permits[chain]));
          }
        }
        // A turn that opens downwards has no link from above.
        for (
          let slot = down.start[cell];
          isAstray && cell < this.maze.vertexCount && slot < down.start[cell + 1];
          slot++
        )
          visit(down.chain[slot], region, !this.admits(region, permits[down.chain[slot]]));
        zoneOf[cell] = onwards.length;
        zone += this.bordersAt[cell] & 1;
        if (this.bordersAt[cell] & 2) onwards.push(Math.abs(borderOf[cell]));
        region = this.regionAfter(cell, region);
      }
      borders = onwards;
    }
  }

  /** The crossings, those with borders included, and the price of all trespasses. */
  cost(): number {
    const { sides, placeOf } = this.grid;
    let cost = gridCrossings(this.grid);
    this.eachTrespass(() => (cost += UNIT * UNIT * this.trespass));
    for (const vertex of this.keyed) {
      sides.forEach(({ start, neighbour, twin, weight, key = [] }, side) => {
        const { key: farKey = [] } = sides[1 - side];
        for (let a = start[vertex]; a < start[vertex + 1]; a++) {
          for (let b = a + 1; b < start[vertex + 1]; b++) {
            const lead =
              placeOf[neighbour[a]] - placeOf[neighbour[b]] ||
              side * (farKey[twin[a]] - farKey[twin[b]]);
            cost += weight[a] * weight[b] * +(lead * (key[a] - key[b]) < 0);
          }
        }
      });
    }
    return cost;
  }
}
