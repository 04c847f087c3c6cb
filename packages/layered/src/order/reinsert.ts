// Takes a vertex out with all its *strands*, and puts it back where they cross least, each strand
// on its best course. A strand is an edge together with any nodes that it merely passes through, up
// to the next branching vertex or to a leaf. Sifting one node, or a long edge as a block, are
// special cases of this move.
//
// Cheapest courses to one slot never cross each other if ties are always broken the same way, so
// the strands can be routed independently.
import { NONE } from '@espalier/core/toolkit';
import type { Grid } from './grid.js';
import { Pathfinder } from './pathfinder.js';

/** Chooses among the slots 0 … `last` by their costs. */
export type Choose = (cost: Int32Array, last: number, vertex: number) => number;

export class Reinserter {
  readonly finder: Pathfinder;
  private readonly grid: Grid;
  private readonly anchors: number;
  private readonly sum: Int32Array;
  private readonly spareRow: Int32Array;
  /** By cell: the slot that it is to move to, or `NONE`. */
  private readonly slotOf: Int32Array;
  /** The cells of the strands, each from the vertex outwards, and ending with its far vertex. */
  private readonly cells: Int32Array;
  /** Beside each of those, the slot of the link that leads out to it. */
  private readonly links: Int32Array;
  /** By strand: where its cells start, how many of them move, and where its trail ends. */
  private readonly firstCell: Int32Array;
  private readonly moving: Int32Array;
  private readonly trailEnd: Int32Array;
  private readonly sorted: Int32Array;
  private readonly arrivals: Int32Array;

  /** The cells below `anchors` end every strand, so they move only when they are asked to. */
  constructor(grid: Grid, anchors = 0) {
    this.anchors = anchors;
    const links = grid.sides[0].neighbour.length + 1;
    this.grid = grid;
    this.finder = new Pathfinder(grid);
    this.sum = new Int32Array(grid.widest + 1);
    this.spareRow = new Int32Array(grid.widest);
    this.arrivals = new Int32Array(grid.widest);
    this.slotOf = new Int32Array(grid.cellCount).fill(NONE);
    [this.cells, this.links, this.firstCell, this.moving, this.trailEnd, this.sorted] = [
      0, 0, 0, 0, 0, 0,
    ].map(() => new Int32Array(links));
  }

  /** Whether a strand that comes to this cell goes on through it, or ends in it as a leaf. */
  isOnStrand(cell: number): boolean {
    const { sides, fences } = this.grid;
    return (
      cell >= this.anchors &&
      !fences?.isAnchor[cell] &&
      sides[0].start[cell + 1] - sides[0].start[cell] <= 1 &&
      sides[1].start[cell + 1] - sides[1].start[cell] <= 1
    );
  }

  move(vertex: number, tie: number, choose: Choose): void {
    const { rowStart, levelOf, fences } = this.grid;
    const { finder, sum, slotOf } = this;
    const level = levelOf[vertex];
    const width = rowStart[level + 1] - rowStart[level];
    const above = this.takeOut(vertex, 0, 0);
    const count = this.takeOut(vertex, 1, above);
    sum.fill(0, 0, width + 1);
    finder.trailLength = 0;
    for (let strand = 0; strand < count; strand++) {
      this.search(strand, strand < above ? 1 : 0, tie);
      const { cost } = finder;
      for (let slot = 0; slot <= width; slot++) sum[slot] += cost[slot];
    }
    if (fences) {
      fences.mask(sum, vertex);
      this.addOwnCrossings(0, above, 0, width);
      this.addOwnCrossings(above, count, 1, width);
    }
    const slot = (slotOf[vertex] = choose(sum, width, vertex));
    for (let strand = 0; strand < count; strand++) this.retrace(strand, level, slot);
    this.putBack(0, above, 0);
    this.putBack(above, count, 1);
    this.arrivals[0] = vertex;
    this.rebuildRow(level, 1);
    this.restoreCosts(vertex, 0);
    this.restoreCosts(vertex, 1);
  }

  /** Lists the strands on one side, from number `strand` on, and makes them free to cross. */
  private takeOut(vertex: number, side: number, strand: number): number {
    const { cells, firstCell, moving } = this;
    const { start, neighbour } = this.grid.sides[side];
    let next = firstCell[strand];
    for (let link = start[vertex]; link < start[vertex + 1]; link++, strand++) {
      let count = 0;
      for (let slot = link, cell = vertex; ; slot = start[cell]) {
        this.setCost(cell, side, slot, 0);
        this.links[next] = slot;
        cells[next++] = cell = neighbour[slot];
        if (!this.isOnStrand(cell)) break;
        count++;
        if (start[cell] === start[cell + 1]) break;
      }
      moving[strand] = count;
      firstCell[strand + 1] = next;
    }
    return strand;
  }

  private restoreCosts(vertex: number, side: number): void {
    const { start, neighbour, weight } = this.grid.sides[side];
    for (let link = start[vertex]; link < start[vertex + 1]; link++) {
      for (let slot = link, cell = vertex; ; slot = start[cell]) {
        this.setCost(cell, side, slot, weight[slot]);
        cell = neighbour[slot];
        if (!this.isOnStrand(cell) || start[cell] === start[cell + 1]) break;
      }
    }
  }

  private setCost(cell: number, side: number, slot: number, cost: number): void {
    const near = this.grid.sides[side];
    const far = this.grid.sides[1 - side];
    const change = cost - near.cost[slot];
    near.cost[slot] = far.cost[near.twin[slot]] = cost;
    near.total[cell] += change;
    far.total[near.neighbour[slot]] += change;
  }

  /** Finds the costs from the strand's far end to the vertex's level, which lies towards `side`. */
  private search(strand: number, side: number, tie: number): void {
    const { finder, cells, firstCell, moving } = this;
    const { levelOf, sides, fences } = this.grid;
    const { twin, chain, weight } = sides[1 - side];
    const first = firstCell[strand];
    const last = firstCell[strand + 1] - 1;
    if (first + moving[strand] <= last) {
      fences?.price(levelOf[cells[last]] + side - 1, chain[this.links[last]]);
      finder.startAt(cells[last], side, twin[this.links[last]]);
    } else finder.startFree(levelOf[cells[last]]);
    for (let at = first + moving[strand] - 1; at >= first; at--) {
      if (fences) {
        fences.mask(finder.cost, cells[at]);
        fences.price(levelOf[cells[at]] + side - 1, chain[this.links[at]]);
      }
      finder.step(levelOf[cells[at]], side, tie, weight[this.links[at]]);
    }
    this.trailEnd[strand] = finder.trailLength;
  }

  /** Where keys order a vertex's links, its strands can cross each other. Counts that for neighbours in the order. */
  private addOwnCrossings(from: number, to: number, side: number, width: number): void {
    const { links, cells, firstCell, moving, trailEnd, sum } = this;
    const { placeOf, sides } = this.grid;
    const { key, weight } = sides[side];
    if (!key || to - from < 2) return;
    const keyOf = (strand: number): number => key[links[firstCell[strand]]];
    const strands = Array.from({ length: to - from }, (_, at) => from + at).sort(
      (a, b) => keyOf(a) - keyOf(b),
    );
    const placeAt = (strand: number, slot: number): number =>
      moving[strand]
        ? 2 * this.finder.trail[trailEnd[strand] - width - 1 + slot]
        : 2 * placeOf[cells[firstCell[strand]]] + 1;
    for (let at = 1; at < strands.length; at++) {
      if (keyOf(strands[at - 1]) === keyOf(strands[at])) continue;
      const price =
        weight[links[firstCell[strands[at - 1]]]] * weight[links[firstCell[strands[at]]]];
      for (let slot = 0; slot <= width; slot++)
        sum[slot] += price * +(placeAt(strands[at - 1], slot) > placeAt(strands[at], slot));
    }
  }

  private retrace(strand: number, level: number, slot: number): void {
    const { rowStart, levelOf } = this.grid;
    const { cells, slotOf } = this;
    const { trail } = this.finder;
    let end = this.trailEnd[strand];
    for (let at = this.firstCell[strand], last = at + this.moving[strand]; at < last; at++) {
      end -= rowStart[level + 1] - rowStart[level] + 1;
      slotOf[cells[at]] = slot = trail[end + slot];
      level = levelOf[cells[at]];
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
    const { rowStart, rows, placeOf } = this.grid;
    const { arrivals, slotOf, spareRow } = this;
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
