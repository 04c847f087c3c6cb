import { bucket } from '@espalier/core/toolkit';

/**
 * The indices below `count`, each after all from which an arc leads to it. Those on or after a
 * cycle are missing.
 */
export function topological(from: Int32Array, to: Int32Array, count: number): number[] {
  const { start, items } = bucket(from, count);
  const waiting = new Int32Array(count);
  for (const arc of items) waiting[to[arc]]++;
  const order: number[] = [];
  for (let item = 0; item < count; item++) if (!waiting[item]) order.push(item);
  for (const item of order) {
    for (let slot = start[item]; slot < start[item + 1]; slot++) {
      if (--waiting[to[items[slot]]] === 0) order.push(to[items[slot]]);
    }
  }
  return order;
}
