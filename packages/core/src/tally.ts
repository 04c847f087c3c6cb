/** Counts by index with sums of prefixes, each in O(log size): a Fenwick tree. */
export class Tally {
  private readonly sums: Int32Array;

  constructor(size: number) {
    this.sums = new Int32Array(size + 1);
  }

  add(index: number, count: number): void {
    const { sums } = this;
    for (let at = index + 1; at < sums.length; at += at & -at) sums[at] += count;
  }

  /** The total at indices below this one. */
  before(index: number): number {
    let total = 0;
    for (let at = index; at > 0; at &= at - 1) total += this.sums[at];
    return total;
  }

  /** The index of the item that has `count` others before it; the size if there is none. */
  find(count: number): number {
    const { sums } = this;
    let at = 0;
    for (let step = 1 << (31 - Math.clz32(sums.length)); step > 0; step >>= 1) {
      if (at + step >= sums.length || sums[at + step] > count) continue;
      at += step;
      count -= sums[at];
    }
    return at;
  }
}
