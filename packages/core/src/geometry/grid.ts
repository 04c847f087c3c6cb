import type { Point } from './types.js';

/** How many of the sorted values are less than `value`. */
export function countBelow(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Finds items by place. Rows and columns are cut so that each holds as many of the given centres,
 * so neither a crowd nor a far outlier makes it slow. Answers may hold items that are only near.
 */
export class Grid {
  /** By axis: the borders between its strips. */
  readonly cuts: Float64Array[];
  private readonly cells: (number[] | undefined)[];
  private readonly seenIn: number[] = [];
  private query = 0;

  private constructor(cuts: Float64Array[]) {
    this.cuts = cuts;
    this.cells = new Array<undefined>((cuts[0].length + 1) * (cuts[1].length + 1)).fill(undefined);
  }

  /** `skew` multiplies the number of columns, and divides that of rows. */
  static around(x: Float64Array, y: Float64Array, skew = 1): Grid {
    const cuts = [x, y].map((centres, axis) => {
      const count = Math.floor(Math.sqrt(centres.length) * (axis ? 1 / skew : skew));
      const sorted = centres.toSorted();
      return new Float64Array(count).map(
        (_, cut) => sorted[Math.floor(((cut + 0.5) * sorted.length) / count)],
      );
    });
    return new Grid(cuts);
  }

  /** Another grid with the same cells. */
  empty(): Grid {
    return new Grid(this.cuts);
  }

  add(item: number, left: number, top: number, right: number, bottom: number): void {
    this.file(item, this.cellsIn(left, top, right, bottom, []));
  }

  addLine(item: number, a: Point, b: Point): void {
    this.file(item, this.cellsAlong(a, b, 0));
  }

  within(left: number, top: number, right: number, bottom: number): number[] {
    return this.gather(this.cellsIn(left, top, right, bottom, []));
  }

  /** The items within `reach` of the line from `a` to `b`. */
  along(a: Point, b: Point, reach: number): number[] {
    return this.gather(this.cellsAlong(a, b, reach));
  }

  private file(item: number, cells: number[]): void {
    while (this.seenIn.length <= item) this.seenIn.push(0);
    for (const cell of cells) (this.cells[cell] ??= []).push(item);
  }

  private gather(cells: number[]): number[] {
    const { seenIn } = this;
    const query = ++this.query;
    const found: number[] = [];
    for (const cell of cells) {
      const items = this.cells[cell];
      for (let at = 0; items && at < items.length; at++) {
        if (seenIn[items[at]] === query) continue;
        seenIn[items[at]] = query;
        found.push(items[at]);
      }
    }
    return found;
  }

  private cellsIn(
    left: number,
    top: number,
    right: number,
    bottom: number,
    cells: number[],
  ): number[] {
    const [columns, rows] = this.cuts;
    const first = countBelow(columns, left);
    const last = countBelow(columns, right);
    for (let row = countBelow(rows, top), end = countBelow(rows, bottom); row <= end; row++) {
      for (let column = first; column <= last; column++)
        cells.push(row * (columns.length + 1) + column);
    }
    return cells;
  }

  private cellsAlong(a: Point, b: Point, reach: number): number[] {
    if (a.y > b.y) return this.cellsAlong(b, a, reach);
    const [columns, rows] = this.cuts;
    const slope = (b.x - a.x) / (b.y - a.y);
    const cells: number[] = [];
    if (!slope || !Number.isFinite(slope)) {
      return this.cellsIn(
        Math.min(a.x, b.x) - reach,
        a.y - reach,
        Math.max(a.x, b.x) + reach,
        b.y + reach,
        cells,
      );
    }
    for (
      let row = countBelow(rows, a.y - reach), end = countBelow(rows, b.y + reach);
      row <= end;
      row++
    ) {
      const enter = a.x + slope * Math.max(0, row > 0 ? rows[row - 1] - reach - a.y : 0);
      const leave = b.x + slope * Math.min(0, row < rows.length ? rows[row] + reach - b.y : 0);
      const last = countBelow(columns, Math.max(enter, leave) + reach);
      for (
        let column = countBelow(columns, Math.min(enter, leave) - reach);
        column <= last;
        column++
      )
        cells.push(row * (columns.length + 1) + column);
    }
    return cells;
  }
}
