import type { Size } from '@espalier/core';

/** Gives a whole number from 0 up to, but not including, `limit`. */
export type Dice = (limit: number) => number;

/** Repeatable dice: a Weyl sequence, scrambled by multiplying and shifting. */
export function dice(seed: number): Dice {
  let state = Math.imul(seed, 0x2c1b3c6d);
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * limit) | 0;
  };
}

/** What every generator of large graphs takes. */
export interface GenerateOptions {
  /** Default: 1. */
  seed?: number;
  /** One size for all nodes. Default: widths from 30 to 119 and heights from 20 to 40. */
  size?: Size;
}

/** Gives the size of each next node. It has its own dice, so sizes do not affect the edges. */
export function sizes({ seed = 1, size }: GenerateOptions): () => Size {
  const roll = dice(~seed);
  return () => size ?? { width: 30 + roll(90), height: 20 + roll(21) };
}
