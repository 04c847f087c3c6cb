// The repulsion of all nodes on each other, charge × charge / distance, from a Barnes–Hut tree. Two
// cells that are far apart act on each other as wholes (Dehnen), so a round takes linear time. With
// places as complex numbers, a charge q at distance d gives the field q / d, whose conjugate is the
// force; a cell keeps the field at its centre and its rate of change.
import { allocate } from '@espalier/core/internal';
import { indices } from '@espalier/core/toolkit';

const LEAF = 6;
/** Two cells are far apart if their radii together are less than this share of their distance. */
const OPENING = 0.9;
/** Deeper than this, cells are halved by count, so that nodes on one point cost no depth. */
const MOST_DEPTH = 40;

export class Repulsion {
  /** The nodes in the tree's order, with their places, charges and forces in that order. */
  private readonly order: Int32Array;
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly charge: Float64Array;
  private readonly pushX: Float64Array;
  private readonly pushY: Float64Array;
  /** By cell, in preorder: its nodes, and its second half, or 0 for a leaf. The first half is the next cell. */
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly second: Int32Array;
  /** By cell, eight numbers: centre x and y, charge, radius, field, and its rate. */
  private readonly cells: Float64Array;
  private cellCount = 0;

  /** Nodes further apart than `reach` ignore each other. Those nearer than `softness` count as that far apart. */
  constructor(
    count: number,
    private readonly reach: number,
    private readonly softness: number,
  ) {
    this.order = indices(count);
    [this.x, this.y, this.charge, this.pushX, this.pushY] = allocate(count, 5, 0)[0];
    [this.from, this.to, this.second] = allocate(2 * count, 0, 3)[1];
    this.cells = new Float64Array(16 * count);
  }

  /** Writes the force on each node, times `strength`. */
  apply(
    x: Float64Array,
    y: Float64Array,
    charge: ArrayLike<number>,
    strength: number,
    forceX: Float64Array,
    forceY: Float64Array,
  ): void {
    const { order, pushX, pushY } = this;
    for (let at = 0; at < order.length; at++) {
      this.x[at] = x[order[at]];
      this.y[at] = y[order[at]];
      pushX[at] = pushY[at] = 0;
    }
    this.cellCount = 0;
    this.split(0, order.length, 0);
    for (let at = 0; at < order.length; at++) this.charge[at] = charge[order[at]];
    for (let cell = this.cellCount - 1; cell >= 0; cell--) this.weigh(cell);
    for (let cell = 0; cell < this.cellCount; cell++) {
      if (this.second[cell]) this.meet(cell + 1, this.second[cell]);
      else this.meetNodes(cell, cell);
    }
    for (let cell = 0; cell < this.cellCount; cell++) this.passDown(cell);
    for (let at = 0; at < order.length; at++) {
      forceX[order[at]] = strength * this.charge[at] * pushX[at];
      forceY[order[at]] = strength * this.charge[at] * pushY[at];
    }
  }

  private split(from: number, to: number, depth: number): void {
    const { x, y, order } = this;
    const cell = this.cellCount++;
    this.from[cell] = from;
    this.to[cell] = to;
    this.second[cell] = 0;
    if (to - from <= LEAF) return;
    let left = x[from],
      right = left,
      top = y[from],
      bottom = top;
    for (let at = from + 1; at < to; at++) {
      if (x[at] < left) left = x[at];
      else if (x[at] > right) right = x[at];
      if (y[at] < top) top = y[at];
      else if (y[at] > bottom) bottom = y[at];
    }
    const along = right - left > bottom - top ? x : y;
    const middle = along === x ? (left + right) / 2 : (top + bottom) / 2;
    let low = from;
    for (let high = to - 1; low <= high;) {
      if (along[low] < middle) low++;
      else if (along[high] >= middle) high--;
      else {
        const atX = x[low],
          atY = y[low],
          node = order[low];
        x[low] = x[high];
        y[low] = y[high];
        order[low++] = order[high];
        x[high] = atX;
        y[high] = atY;
        order[high--] = node;
      }
    }
    if (low === from || low === to || depth > MOST_DEPTH) low = (from + to) >> 1;
    this.split(from, low, depth + 1);
    this.second[cell] = this.cellCount;
    this.split(low, to, depth + 1);
  }

  private weigh(cell: number): void {
    const { x, y, charge, cells } = this;
    const base = 8 * cell;
    let sumX = 0,
      sumY = 0,
      total = 0,
      radius = 0;
    if (this.second[cell]) {
      const a = base + 8,
        b = 8 * this.second[cell];
      total = cells[a + 2] + cells[b + 2];
      const share = cells[b + 2] / total;
      const dx = cells[b] - cells[a],
        dy = cells[b + 1] - cells[a + 1],
        apart = Math.sqrt(dx * dx + dy * dy);
      sumX = cells[a] + share * dx;
      sumY = cells[a + 1] + share * dy;
      radius = Math.max(share * apart + cells[a + 3], (1 - share) * apart + cells[b + 3]);
    } else {
      for (let at = this.from[cell]; at < this.to[cell]; at++) {
        const own = charge[at] + 1e-12;
        sumX += own * x[at];
        sumY += own * y[at];
        total += own;
      }
      sumX /= total;
      sumY /= total;
      for (let at = this.from[cell]; at < this.to[cell]; at++)
        radius = Math.max(radius, (x[at] - sumX) ** 2 + (y[at] - sumY) ** 2);
      radius = Math.sqrt(radius);
    }
    cells[base] = sumX;
    cells[base + 1] = sumY;
    cells[base + 2] = total;
    cells[base + 3] = radius;
    cells[base + 4] = cells[base + 5] = cells[base + 6] = cells[base + 7] = 0;
  }

  private meet(one: number, other: number): void {
    const { cells, second } = this;
    const a = 8 * one,
      b = 8 * other;
    const dx = cells[a] - cells[b],
      dy = cells[a + 1] - cells[b + 1];
    const square = dx * dx + dy * dy + this.softness ** 2,
      radii = cells[a + 3] + cells[b + 3];
    if (square > (this.reach + radii) ** 2) return;
    if (radii * radii < OPENING * OPENING * square) {
      if (square > this.reach ** 2) return;
      const real = dx / square,
        imaginary = -dy / square;
      const rateReal = imaginary * imaginary - real * real,
        rateImaginary = -2 * real * imaginary;
      cells[a + 4] += cells[b + 2] * real;
      cells[a + 5] += cells[b + 2] * imaginary;
      cells[a + 6] += cells[b + 2] * rateReal;
      cells[a + 7] += cells[b + 2] * rateImaginary;
      cells[b + 4] -= cells[a + 2] * real;
      cells[b + 5] -= cells[a + 2] * imaginary;
      cells[b + 6] += cells[a + 2] * rateReal;
      cells[b + 7] += cells[a + 2] * rateImaginary;
    } else if (second[one] && (!second[other] || cells[a + 3] > cells[b + 3])) {
      this.meet(one + 1, other);
      this.meet(second[one], other);
    } else if (second[other]) {
      this.meet(one, other + 1);
      this.meet(one, second[other]);
    } else this.meetNodes(one, other);
  }

  private meetNodes(one: number, other: number): void {
    const { x, y, charge, pushX, pushY } = this;
    const soft = this.softness ** 2,
      most = this.reach ** 2,
      end = this.to[other];
    for (let a = this.from[one]; a < this.to[one]; a++) {
      let sumX = 0,
        sumY = 0;
      for (let b = one === other ? a + 1 : this.from[other]; b < end; b++) {
        const dx = x[a] - x[b],
          dy = y[a] - y[b],
          square = dx * dx + dy * dy + soft;
        const field = square > most ? 0 : 1 / square;
        sumX += charge[b] * field * dx;
        sumY += charge[b] * field * dy;
        pushX[b] -= charge[a] * field * dx;
        pushY[b] -= charge[a] * field * dy;
      }
      pushX[a] += sumX;
      pushY[a] += sumY;
    }
  }

  /** Hands a cell's field on to its halves, or to its nodes. */
  private passDown(cell: number): void {
    const { cells } = this;
    const base = 8 * cell;
    const real = cells[base + 4],
      imaginary = cells[base + 5],
      rateReal = cells[base + 6],
      rateImaginary = cells[base + 7];
    for (let half = 0; this.second[cell] && half < 2; half++) {
      const own = half ? 8 * this.second[cell] : base + 8;
      const dx = cells[own] - cells[base],
        dy = cells[own + 1] - cells[base + 1];
      cells[own + 4] += real + rateReal * dx - rateImaginary * dy;
      cells[own + 5] += imaginary + rateReal * dy + rateImaginary * dx;
      cells[own + 6] += rateReal;
      cells[own + 7] += rateImaginary;
    }
    for (let at = this.from[cell]; !this.second[cell] && at < this.to[cell]; at++) {
      const dx = this.x[at] - cells[base],
        dy = this.y[at] - cells[base + 1];
      this.pushX[at] += real + rateReal * dx - rateImaginary * dy;
      this.pushY[at] -= imaginary + rateReal * dy + rateImaginary * dx;
    }
  }
}
