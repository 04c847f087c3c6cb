// The fewest crossings with which a new strand can reach each *slot* of a level, slot p being the
// space just before the cell at place p. Going from slot p to slot q of the next level crosses the
// links that start left of p and end right of q, or the reverse.
import type { Grid } from './grid.js';

export class Pathfinder {
  /** By slot of the level reached so far: the least cost of getting there. */
  cost: Int32Array;
  /** For each step taken and each slot that it reached, the slot that it came from. */
  trail = new Int32Array(1024);
  trailLength = 0;
  /** Slots visited, as the measure of effort. */
  work = 0;
  private readonly grid: Grid;
  private readonly rise: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(grid: Grid) {
    this.grid = grid;
    [this.cost, this.rise, this.next, this.previous] = [0, 0, 0, 0].map(
      () => new Int32Array(grid.widest + 2),
    );
  }

  /** Starts anywhere on a level, at no cost. */
  startFree(level: number): void {
    const { rowStart } = this.grid;
    this.cost.fill(0, 0, rowStart[level + 1] - rowStart[level] + 1);
  }

  /** Starts at a cell, by its link in slot `own`, and steps to the level above (`side` 0) or below (1). */
  startAt(cell: number, side: number, own: number): void {
    const { rowStart, rows, placeOf, levelOf, sides } = this.grid;
    const { cost } = this;
    const { start, neighbour, twin, cost: linkCost } = sides[1 - side];
    const { total, key, start: ownStart, cost: ownCost, weight } = sides[side];
    const level = levelOf[cell];
    const place = placeOf[cell];
    let sum = 0;
    for (let index = rowStart[level], end = index + place; index < end; index++)
      sum += total[rows[index]];
    for (let slot = ownStart[cell]; key && slot < ownStart[cell + 1]; slot++)
      if (key[slot] < key[own]) sum += ownCost[slot];
    const from = rowStart[level + 2 * side - 1];
    const width = rowStart[level + 2 * side] - from;
    cost[0] = sum * weight[own];
    for (let at = 0; at < width; at++) {
      const passed = rows[from + at];
      for (let slot = start[passed], end = start[passed + 1]; slot < end; slot++) {
        const there = placeOf[neighbour[slot]];
        sum +=
          there > place
            ? linkCost[slot]
            : there < place
              ? -linkCost[slot]
              : key
                ? Math.sign(key[twin[slot]] - key[own]) * linkCost[slot]
                : 0;
      }
      cost[at + 1] = sum * weight[own];
    }
    this.work += width + 4;
  }

  /**
   * Steps from `level` to the one above or below, in time linear in their cells and links.
   *
   * As q moves right past a link, that link gets dearer for the slots left of its start and cheaper
   * for the rest. So a slot that is once no better than one to its right never is again. The others
   * form a list with rising costs, whose head is the best; only the rises are stored. `tie` is 1 to
   * prefer the rightmost of equal slots, and 0 for the leftmost.
   */
  step(level: number, side: number, tie: number, weight: number): void {
    const { rowStart, rows, placeOf, sides } = this.grid;
    const { cost, rise, next, previous } = this;
    const { total } = sides[side];
    const { start, neighbour, cost: linkCost } = sides[1 - side];
    const here = rowStart[level];
    const width = rowStart[level + 1] - here;
    for (let slot = 1, sum = 0; slot <= width; slot++)
      cost[slot] += sum += weight * total[rows[here + slot - 1]];
    let head = width;
    let least = cost[width];
    next[width] = width;
    for (let slot = width - 1; slot >= 0; slot--) {
      if (least - cost[slot] < tie) next[slot] = head;
      else {
        rise[head] = least - cost[slot];
        previous[head] = slot;
        next[slot] = head = slot;
        least = cost[slot];
      }
    }

    const from = rowStart[level + 2 * side - 1];
    const reached = rowStart[level + 2 * side] - from;
    if (this.trailLength + reached >= this.trail.length) {
      const longer = new Int32Array(2 * (this.trailLength + reached + 1));
      longer.set(this.trail);
      this.trail = longer;
    }
    const { trail, trailLength } = this;
    cost[0] = least;
    trail[trailLength] = head;
    for (let at = 0; at < reached; at++) {
      const passed = rows[from + at];
      for (let link = start[passed], end = start[passed + 1]; link < end; link++) {
        const price = weight * linkCost[link];
        let slot = placeOf[neighbour[link]] + 1;
        if (slot <= head) {
          least -= price;
          continue;
        }
        least += price;
        while (next[slot] !== slot) slot = next[slot] = next[next[slot]];
        let gap = rise[slot] - 2 * price;
        while (gap < tie) {
          const beaten = previous[slot];
          next[beaten] = slot;
          if (beaten === head) {
            least += gap;
            head = slot;
            break;
          }
          gap += rise[beaten];
          previous[slot] = previous[beaten];
        }
        rise[slot] = gap;
      }
      cost[at + 1] = least;
      trail[trailLength + at + 1] = head;
    }
    this.trailLength += reached + 1;
    this.work += width + reached + 4;
  }
}
