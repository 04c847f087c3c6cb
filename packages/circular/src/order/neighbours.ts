import { bucket, type Buckets } from '@espalier/core/toolkit';

/** Each node's neighbours, once for each edge. Edge e joins `ends[2e]` and `ends[2e + 1]`. */
export function neighboursOf(ends: ArrayLike<number>, nodeCount: number): Buckets {
  const { start, items } = bucket(ends, nodeCount);
  for (let slot = 0; slot < items.length; slot++) items[slot] = ends[items[slot] ^ 1];
  return { start, items };
}
