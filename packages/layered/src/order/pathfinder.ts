// The fewest crossings with which a new strand can reach each *slot* of a level, slot p being the
// space just before the cell at place p. Going from slot p to slot q of the next level crosses the
// links that start left of p and end right of q, or the reverse. Costs are right up to a constant.
import { widthOf, type Grid } from './grid.js';

export class Pathfinder {
  /** By slot of the level reached so far: the least cost of getting there. */
  readonly cost: Int32Array;
  /** For each step taken and each slot that it reached, the slot that it came from. */
  trail = new Int32Array(16);
  trailLength = 0;
  /** Slots visited, as the measure of effort. */
  work = 0;
  private readonly grid: Grid;
  private readonly rise: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(grid: Grid) {
    this.grid = grid;
    this.cost = new Int32Array(grid.widest + 1);
    this.rise = this.cost.slice();
    this.next = this.cost.slice();
    this.previous = this.cost.slice();
  }

  /** Starts anywhere on a level, at no cost. */
  startFree(level: number): void {
    for (let slot = widthOf(this.grid, level); slot >= 0; slot--) this.cost[slot] = 0;
  }

  /** Comes to a level along the link `own` on its `side`, from a cell that stays where it is. */
  startBefore(level: number, side: number, own: number): void {
    const { rowStart, rows, placeOf, sides, constraints } = this.grid;
    const { start, neighbour, twin, chain, weight, cost: linkCost } = sides[side];
    const { key } = sides[1 - side];
    const { cost } = this;
    const base = rowStart[level];
    const width = rowStart[level + 1] - base;
    const place = placeOf[neighbour[own]];
    const ownWeight = weight[own];
    constraints?.price?.(chain[own], level + side - 1);
    cost[0] = 0;
    for (let at = 0, sum = 0; at < width; at++) {
      const passed = rows[base + at];
      for (let link = start[passed], end = start[passed + 1]; link < end; link++) {
        const there = placeOf[neighbour[link]];
        if (there > place) sum += linkCost[link];
        else if (there < place) sum -= linkCost[link];
        else if (key) sum += Math.sign(key[twin[link]] - key[twin[own]]) * linkCost[link];
      }
      cost[at + 1] = sum * ownWeight;
    }
    this.work += width + 4;
  }

  /**
   * Comes to a level along the link `own` on its `side`, from any slot of the level there, in time
   * linear in their cells and links.
   *
   * As q moves right past a link, that link gets dearer for the slots left of its start and cheaper
   * for the rest. So a slot that is once no better than one to its right never is again. The others
   * form a list with rising costs, whose head is the best; only the rises are stored. `tie` is 1 to
   * prefer the rightmost of equal slots, and 0 for the leftmost.
   */
  step(level: number, side: number, own: number, tie: number): void {
    const { rowStart, rows, placeOf, sides, constraints } = this.grid;
    const { cost, rise, next, previous } = this;
    const { start, neighbour, chain, cost: linkCost } = sides[side];
    const { total } = sides[1 - side];
    const weight = sides[side].weight[own];
    const behind = rowStart[level + 2 * side - 1];
    const last = rowStart[level + 2 * side] - behind;
    const base = rowStart[level];
    const width = rowStart[level + 1] - base;
    constraints?.price?.(chain[own], level + side - 1);
    let head = last;
    let least = cost[last];
    next[last] = last;
    for (let slot = last - 1, saved = 0; slot >= 0; slot--) {
      // To the first slot ahead, each slot crosses one cell's links fewer than that to its right.
      saved += weight * total[rows[behind + slot]];
      const lead = least - cost[slot] + saved;
      if (lead < tie) next[slot] = head;
      else {
        rise[head] = lead;
        previous[head] = slot;
        next[slot] = head = slot;
        least -= lead;
      }
    }

    if (this.trailLength + width >= this.trail.length) {
      const longer = new Int32Array(4 * (this.trailLength + width + 1));
      longer.set(this.trail);
      this.trail = longer;
    }
    const { trail } = this;
    let length = this.trailLength;
    cost[0] = least = 0;
    trail[length++] = head;
    for (let at = 0; at < width; at++) {
      const passed = rows[base + at];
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
      trail[length++] = head;
    }
    this.trailLength = length;
    this.work += last + width + 4;
  }
}
