/** Counts by place, with sums in logarithmic time: a Fenwick tree. */
export class Tally {
  private readonly sums: Int32Array;

  constructor(places: number) {
    this.sums = new Int32Array(places + 1);
  }

  add(place: number, amount: number): void {
    const { sums } = this;
    for (let at = place + 1; at < sums.length; at += at & -at) sums[at] += amount;
  }

  /** The sum over the places from `from` up to, but not with, `to`. */
  between(from: number, to: number): number {
    let sum = 0;
    for (let at = to; at > 0; at -= at & -at) sum += this.sums[at];
    for (let at = from; at > 0; at -= at & -at) sum -= this.sums[at];
    return sum;
  }
}
