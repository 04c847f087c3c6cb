// Takes a vertex out with all its *strands*, and puts it back where they cross least, each strand
// on its best course. A strand is an edge together with any nodes that it merely passes through, up
// to the next branching vertex or to a leaf. Sifting one node, or a long edge as a block, are
// special cases of this move.
//
// Cheapest courses to one slot never cross each other if ties are always broken the same way, so
// the strands can be routed independently.
import { NONE } from '@espalier/core/toolkit';
import { degreeOf, setCost, widthOf, type Grid } from './grid.js';
import { Pathfinder } from './pathfinder.js';

/** Chooses among the slots 0 … `last` by their costs. */
export type Choose = (cost: Int32Array, last: number, vertex: number) => number;

export class Reinserter {
  readonly finder: Pathfinder;
  private readonly grid: Grid;
  /** By cell: 1 if a strand that comes to it goes on through it, or ends in it as a leaf. */
  readonly isOnStrand: Uint8Array;
  private readonly sum: Int32Array;
  /** By cell: the slot that it is to move to, or `NONE`. */
  private readonly slotOf: Int32Array;
  /** The cells of the strands, each from the vertex outwards, and ending with its far vertex. */
  private readonly cells: number[] = [];
  /** Beside each of those, the slot of the link that leads out to it. */
  private readonly links: number[] = [];
  /** By strand: where its cells start, how many of them move, and where its trail ends. */
  private readonly firstCell = [0];
  private readonly moving: number[] = [];
  private readonly trailEnd: number[] = [];
  private readonly sorted: Int32Array;
  private readonly arrivals: Int32Array;

  constructor(grid: Grid) {
    const { cellCount, sides, constraints } = grid;
    this.grid = grid;
    this.finder = new Pathfinder(grid);
    this.sum = new Int32Array(grid.widest + 1);
    this.sorted = this.sum.slice();
    this.arrivals = this.sum.slice();
    this.slotOf = new Int32Array(cellCount).fill(NONE);
    this.isOnStrand = new Uint8Array(cellCount);
    for (let cell = 0; cell < cellCount; cell++) {
      const isSimple = degreeOf(sides[0], cell) < 2 && degreeOf(sides[1], cell) < 2;
      this.isOnStrand[cell] = +(isSimple && !constraints?.isAnchor[cell]);
    }
  }

  move(vertex: number, tie: number, choose: Choose): void {
    const { finder, sum, grid } = this;
    const above = this.takeOut(vertex, 0, 0);
    const count = this.takeOut(vertex, 1, above);
    const { cost } = finder;
    const last = widthOf(grid, grid.levelOf[vertex]);
    for (let slot = 0; slot <= last; slot++) sum[slot] = 0;
    finder.trailLength = 0;
    for (let strand = 0; strand < count; strand++) {
      this.search(vertex, strand, strand < above ? 0 : 1, tie);
      for (let slot = 0; slot <= last; slot++) sum[slot] += cost[slot];
    }
    grid.constraints?.mask?.(sum, vertex);
    this.addOwnCrossings(0, above, 0, last);
    this.addOwnCrossings(above, count, 1, last);
    this.slotOf[vertex] = choose(sum, last, vertex);
    for (let strand = 0; strand < count; strand++)
      this.retrace(vertex, strand, strand < above ? 0 : 1);
    this.putBack(0, above, 0);
    this.putBack(above, count, 1);
    this.arrivals[0] = vertex;
    this.rebuildRow(grid.levelOf[vertex], 1);
  }

  /** Lists the strands on one side, from number `strand` on, and makes them free to cross. */
  private takeOut(vertex: number, side: number, strand: number): number {
    const { cells, links, firstCell, moving, isOnStrand } = this;
    const { start, neighbour } = this.grid.sides[side];
    let next = firstCell[strand];
    for (let link = start[vertex]; link < start[vertex + 1]; link++, strand++) {
      let count = 0;
      for (let slot = link, cell; ; slot = start[cell]) {
        setCost(this.grid, side, slot, 0);
        links[next] = slot;
        cells[next++] = cell = neighbour[slot];
        if (!isOnStrand[cell]) break;
        count++;
        if (start[cell] === start[cell + 1]) break;
      }
      moving[strand] = count;
      firstCell[strand + 1] = next;
    }
    return strand;
  }

  /** Finds the costs from the far end of a strand on `side` to the vertex's level. */
  private search(vertex: number, strand: number, side: number, tie: number): void {
    const { finder, cells, links } = this;
    const { levelOf, constraints } = this.grid;
    const first = this.firstCell[strand];
    const end = first + this.moving[strand];
    if (end === this.firstCell[strand + 1]) finder.startFree(levelOf[cells[end - 1]]);
    else finder.startBefore(levelOf[end > first ? cells[end - 1] : vertex], side, links[end]);
    for (let at = end - 1; at >= first; at--) {
      constraints?.mask?.(finder.cost, cells[at]);
      finder.step(levelOf[at > first ? cells[at - 1] : vertex], side, links[at], tie);
    }
    this.trailEnd[strand] = finder.trailLength;
  }

  /**
   * Where keys order a vertex's links, its strands can cross each other. Counts that for neighbours
   * in the order.
   */
  private addOwnCrossings(first: number, end: number, side: number, last: number): void {
    const { key, weight } = this.grid.sides[side];
    if (!key || end - first < 2) return;
    const { links, cells, firstCell, moving, trailEnd, sum } = this;
    const { trail } = this.finder;
    const linkOf = (strand: number): number => links[firstCell[strand]];
    const placeAt = (strand: number, slot: number): number =>
      moving[strand]
        ? 2 * trail[trailEnd[strand] - 1 - last + slot]
        : 2 * this.grid.placeOf[cells[firstCell[strand]]] + 1;
    const strands: number[] = [];
    for (let strand = first; strand < end; strand++) strands.push(strand);
    strands.sort((a, b) => key[linkOf(a)] - key[linkOf(b)]);
    for (let at = 1; at < strands.length; at++) {
      const left = strands[at - 1];
      const right = strands[at];
      if (key[linkOf(left)] === key[linkOf(right)]) continue;
      const price = weight[linkOf(left)] * weight[linkOf(right)];
      for (let slot = 0; slot <= last; slot++)
        if (placeAt(left, slot) > placeAt(right, slot)) sum[slot] += price;
    }
  }

  /** Follows the trail out from the vertex's slot, and gives the strand's links their costs back. */
  private retrace(vertex: number, strand: number, side: number): void {
    const { grid, finder, cells, links, slotOf } = this;
    const { weight } = grid.sides[side];
    const first = this.firstCell[strand];
    for (let at = first; at < this.firstCell[strand + 1]; at++)
      setCost(grid, side, links[at], weight[links[at]]);
    let end = this.trailEnd[strand];
    for (let at = first, cell = vertex; at < first + this.moving[strand]; cell = cells[at++]) {
      end -= widthOf(grid, grid.levelOf[cell]) + 1;
      slotOf[cells[at]] = finder.trail[end + slotOf[cell]];
    }
  }

  /** Orders two strands of one side by where they first part, going outwards. */
  private compare(a: number, b: number, side: number): number {
    const { cells, firstCell, slotOf } = this;
    const { placeOf, sides } = this.grid;
    const { key } = sides[side];
    const lead = key && key[this.links[firstCell[a]]] - key[this.links[firstCell[b]]];
    if (lead) return lead;
    for (let p = firstCell[a], q = firstCell[b]; ; p++, q++) {
      if (p === firstCell[a + 1] || q === firstCell[b + 1]) {
        return +(q === firstCell[b + 1]) - +(p === firstCell[a + 1]) || a - b;
      }
      const one = slotOf[cells[p]] === NONE ? 2 * placeOf[cells[p]] + 1 : 2 * slotOf[cells[p]];
      const other = slotOf[cells[q]] === NONE ? 2 * placeOf[cells[q]] + 1 : 2 * slotOf[cells[q]];
      if (one !== other) return one - other;
    }
  }

  /** Moves the cells of these strands, which lie on one side, to their slots. */
  private putBack(from: number, to: number, side: number): void {
    const { cells, firstCell, moving, sorted, arrivals, slotOf } = this;
    let count = 0;
    for (let strand = from; strand < to; strand++) if (moving[strand] > 0) sorted[count++] = strand;
    if (count > 16) sorted.subarray(0, count).sort((a, b) => this.compare(a, b, side));
    else {
      for (let next = 1; next < count; next++) {
        const strand = sorted[next];
        let at = next;
        for (; at > 0 && this.compare(sorted[at - 1], strand, side) > 0; at--)
          sorted[at] = sorted[at - 1];
        sorted[at] = strand;
      }
    }
    for (let step = 0; count > 0; step++) {
      let left = 0;
      for (let at = 0; at < count; at++) {
        const strand = sorted[at];
        const cell = cells[firstCell[strand] + step];
        let index = at;
        for (; index > 0 && slotOf[arrivals[index - 1]] > slotOf[cell]; index--)
          arrivals[index] = arrivals[index - 1];
        arrivals[index] = cell;
        if (moving[strand] > step + 1) sorted[left++] = strand;
      }
      this.rebuildRow(this.grid.levelOf[arrivals[0]], count);
      count = left;
    }
  }

  /** Moves the first `count` arrivals, which are in order. Only the stretch between changes. */
  private rebuildRow(level: number, count: number): void {
    const { rowStart, rows, placeOf, spare: spareRow } = this.grid;
    const { arrivals, slotOf } = this;
    const base = rowStart[level];
    let from = slotOf[arrivals[0]];
    let to = slotOf[arrivals[count - 1]];
    for (let at = 0; at < count; at++) {
      from = Math.min(from, placeOf[arrivals[at]]);
      to = Math.max(to, placeOf[arrivals[at]] + 1);
    }
    let filled = from;
    for (let place = from, at = 0; place <= to; place++) {
      while (at < count && slotOf[arrivals[at]] === place) spareRow[filled++] = arrivals[at++];
      if (place < to && slotOf[rows[base + place]] === NONE)
        spareRow[filled++] = rows[base + place];
    }
    for (let place = from; place < to; place++)
      placeOf[(rows[base + place] = spareRow[place])] = place;
    for (let at = 0; at < count; at++) slotOf[arrivals[at]] = NONE;
  }
}
