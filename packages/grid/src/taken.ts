import { countBelow } from '@espalier/core/internal';

/** The cells that are taken, as runs within rows, so that empty cells cost nothing. */
export class Taken {
  /** By row: where each run starts and ends, in order. */
  private readonly rows = new Map<number, { starts: number[]; ends: number[] }>();

  /** 0 if this block of cells is free; otherwise the column after something that is in its way. */
  blockedUntil(row: number, column: number, height: number, width: number): number {
    for (let at = row; at < row + height; at++) {
      const runs = this.rows.get(at);
      if (!runs) continue;
      const run = countBelow(runs.ends, column + 1);
      if (runs.starts[run] < column + width) return runs.ends[run];
    }
    return 0;
  }

  /** Takes a block of cells, which must be free. */
  take(row: number, column: number, height: number, width: number): void {
    for (let at = row; at < row + height; at++) {
      const runs = this.rows.get(at) ?? { starts: [], ends: [] };
      this.rows.set(at, runs);
      const run = countBelow(runs.ends, column);
      if (runs.ends[run] === column) runs.ends[run] += width;
      else {
        runs.starts.splice(run, 0, column);
        runs.ends.splice(run, 0, column + width);
      }
    }
  }
}
