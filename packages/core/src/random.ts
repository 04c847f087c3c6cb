/** A repeatable source of numbers in [0, 1): a Weyl sequence through an integer hash. */
export function createRandom(seed: number): () => number {
  let state = Math.floor(seed) ^ ((seed % 1) * 2 ** 31) ^ (seed / 2 ** 32);
  state = Math.imul(state, 0x2c1b3c6d);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** Puts the items in a random order, in place. */
export function shuffle(items: Int32Array, next: () => number): Int32Array {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(next() * (last + 1));
    const item = items[last];
    items[last] = items[other];
    items[other] = item;
  }
  return items;
}
