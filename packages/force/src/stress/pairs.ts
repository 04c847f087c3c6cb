import type { Network } from '../shared/network.js';

/**
 * Moves the pairs `a[at]`, `b[at + shift]` towards their distances, for `at` from `from` to `to`.
 * The distances start at `base`, and one of 0 stands for no pair.
 */
export function relax(
  x: Float64Array,
  y: Float64Array,
  a: Int32Array,
  b: Int32Array,
  shift: number,
  distance: Float32Array,
  base: number,
  from: number,
  to: number,
  step: number,
): void {
  for (let at = from; at < to; at++) {
    const p = a[at],
      q = b[at + shift],
      wanted = distance[base + at];
    if (wanted === 0) continue;
    const dx = x[p] - x[q],
      dy = y[p] - y[q];
    const drawn = Math.sqrt(dx * dx + dy * dy) + 1e-9;
    const square = wanted * wanted;
    const move = (0.5 * step * (drawn - wanted)) / ((square > step ? square : step) * drawn);
    x[p] -= move * dx;
    y[p] -= move * dy;
    x[q] += move * dx;
    y[q] += move * dy;
  }
}

/** Pairs of nodes with their distances, in a random order. */
export class Pairs {
  private readonly a: Int32Array;
  private readonly b: Int32Array;
  private readonly distance: Float32Array;
  private used = 0;

  constructor(
    most: number,
    private readonly random: () => number,
  ) {
    this.a = new Int32Array(most);
    this.b = new Int32Array(most);
    this.distance = new Float32Array(most);
  }

  /** Each new pair swaps with a random earlier one, which shuffles them as they come. */
  add(p: number, q: number, far: number): void {
    const { a, b, distance, used } = this;
    const at = Math.floor(this.random() * ++this.used);
    a[used] = a[at];
    b[used] = b[at];
    distance[used] = distance[at];
    a[at] = p;
    b[at] = q;
    distance[at] = far;
  }

  /** Moves one of some equal shares of the pairs. */
  relax({ x, y }: Network, share: number, shares: number, step: number): void {
    const startOf = (at: number): number => Math.floor((at * this.used) / shares);
    relax(x, y, this.a, this.b, 0, this.distance, 0, startOf(share), startOf(share + 1), step);
  }
}
