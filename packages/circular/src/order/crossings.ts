import { itemsOf, type Buckets } from '@espalier/core/toolkit';
import { Tally } from './tally.js';

/** By node: where it is in `order`. */
export function placesOf(order: Int32Array): Int32Array {
  const placeOf = new Int32Array(order.length);
  order.forEach((node, place) => (placeOf[node] = place));
  return placeOf;
}

/** The pairs of chords that cross. O(edges × log nodes). */
export function countCrossings(neighbours: Buckets, order: Int32Array): number {
  const placeOf = placesOf(order);
  const open = new Tally(order.length);
  let crossings = 0;
  order.forEach((node, place) => {
    const others = itemsOf(neighbours, node);
    for (const other of others) {
      if (placeOf[other] < place) open.add(placeOf[other], -1);
      else open.add(place, 1);
    }
    // A chord that ends here crosses those that began under it and are still open.
    for (const other of others) {
      if (placeOf[other] < place) crossings += open.between(placeOf[other] + 1, place);
    }
  });
  return crossings;
}
