import { NONE } from '@espalier/core/toolkit';

/** Boxes by their centres and sizes, of which some may not move. */
export interface Bodies {
  x: Float64Array;
  y: Float64Array;
  width: Float64Array;
  height: Float64Array;
  fixed: Int32Array;
}

/** A hashed grid that is filled anew in every round of a simulation, and so allocates nothing. */
export class Cells {
  /** The answer of the last `near`. */
  readonly found: Int32Array;
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly item: Int32Array;
  private readonly seenIn: Int32Array;
  private readonly perCell: number;
  private used = 0;
  private query = 0;

  /** Each box counts with half of `gap` around it. */
  constructor(
    private readonly bodies: Bodies,
    private readonly gap: number,
  ) {
    const { width, height } = bodies;
    let area = 0,
      sides = 0,
      entries = 0;
    for (let node = 0; node < width.length; node++) {
      area += (width[node] + gap) * (height[node] + gap);
      sides += width[node] + height[node] + 2 * gap;
    }
    this.perCell =
      1 /
      Math.max(1.5 * Math.sqrt(Math.abs(area) / width.length), (0.75 * sides) / width.length, 1e-6);
    for (let node = 0; node < width.length; node++)
      entries +=
        (Math.ceil(Math.abs(width[node] + gap) * this.perCell) + 1) *
        (Math.ceil(Math.abs(height[node] + gap) * this.perCell) + 1);
    this.first = new Int32Array(4 << (32 - Math.clz32(width.length))).fill(NONE);
    [this.next, this.item, this.seenIn, this.found] = [
      entries,
      entries,
      width.length,
      width.length,
    ].map((length) => new Int32Array(length));
  }

  clear(): void {
    this.first.fill(NONE);
    this.used = 0;
  }

  /** Finds up to `most` boxes that may meet a node's, and returns how many. If it `adds`, the node's is filed too. */
  near(node: number, adds: boolean, most = Infinity): number {
    const { first, next, item, seenIn, found, perCell } = this;
    const { x, y, width, height } = this.bodies;
    const across = Math.max(0, width[node] + this.gap) / 2,
      down = Math.max(0, height[node] + this.gap) / 2;
    const left = Math.floor((x[node] - across) * perCell),
      top = Math.floor((y[node] - down) * perCell);
    const columns = Math.floor((x[node] + across) * perCell) - left,
      rows = Math.floor((y[node] + down) * perCell) - top;
    const query = (seenIn[node] = ++this.query);
    let count = 0;
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const cell = (left + column + Math.imul(top + row, 0x9e3779b1)) & (first.length - 1);
        for (let entry = first[cell]; entry !== NONE && count < most; entry = next[entry]) {
          if (seenIn[item[entry]] === query) continue;
          seenIn[(found[count++] = item[entry])] = query;
        }
        if (!adds || this.used === item.length) continue;
        item[this.used] = node;
        next[this.used] = first[cell];
        first[cell] = this.used++;
      }
    }
    return count;
  }
}
