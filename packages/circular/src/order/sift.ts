import { countBelow } from '@espalier/core/internal';
import type { Buckets, Steps } from '@espalier/core/toolkit';

const MOST_ROUNDS = 8;
/** Sifting stops after a round that saves no more than this share of all that was saved. */
const LEAST_GAIN = 0.1;
/** The edge ends that are looked at between pauses. */
const SLICE = 50_000;

/**
 * Baur and Brandes's circular sifting, in place: each node in turn moves to where its edges cross
 * fewest, at most `reach` places away. A round is O(reach × edges).
 */
export function* sift(neighbours: Buckets, order: Int32Array, reach: number): Steps<void> {
  const count = order.length;
  reach = Math.min(reach, count >> 1);
  const move = createMover(neighbours, order, reach);
  const nodesInSlice = Math.ceil((SLICE * count) / (2 * reach * neighbours.items.length));
  for (let round = 0, saved = 0; round < MOST_ROUNDS; round++) {
    let gain = 0;
    for (let node = 0; node < count; node++) {
      gain += move(node);
      if ((node + 1) % nodesInSlice === 0) yield (round + node / count) / MOST_ROUNDS;
    }
    saved += gain;
    if (gain <= LEAST_GAIN * saved) return;
  }
}

/** Makes the function that moves a node to its best place, and returns the crossings saved. */
function createMover(
  { start, items }: Buckets,
  order: Int32Array,
  reach: number,
): (node: number) => number {
  const count = order.length;
  const placeOf = new Int32Array(count);
  order.forEach((node, place) => (placeOf[node] = place));
  /** By node: the edges between it and the moving one. */
  const shared = new Int32Array(count);
  /** By place: the moving node's edges that end before it. When a move passes few edges, searching is cheaper. */
  const table = count * count < 8 * reach * items.length ? new Int32Array(count) : undefined;
  const sortedEnds = (node: number): Int32Array =>
    items
      .slice(start[node], start[node + 1])
      .map((other) => placeOf[other])
      .sort();

  return (node) => {
    const home = placeOf[node];
    for (let slot = start[node]; slot < start[node + 1]; slot++) shared[items[slot]]++;
    const ends = table ?? sortedEnds(node);
    for (let place = 0, sum = 0; table && place < count; place++) {
      table[place] = sum;
      sum += shared[order[place]];
    }

    const degree = start[node + 1] - start[node];
    let least = 0;
    let bestWay = 0;
    let bestSteps = 0;
    for (let way = 1; way >= -1; way -= 2) {
      for (let steps = 1, change = 0; steps <= reach; steps++) {
        const place = (home + way * steps + count) % count;
        const passed = order[place];
        const upToPassed = shared[passed] + (table ? table[place] : countBelow(ends, place));
        // Passing a node clockwise uncrosses each of its chords from the moving node's edges that
        // end ahead, between the chord's ends, and crosses it with those that end behind.
        for (let slot = start[passed]; slot < start[passed + 1]; slot++) {
          const far = items[slot];
          if (far === node) continue;
          const farPlace = placeOf[far];
          const beforeFar = table ? table[farPlace] : countBelow(ends, farPlace);
          const ahead = beforeFar - upToPassed + (farPlace < place ? degree : 0);
          const behind = degree - ahead - shared[passed] - shared[far];
          change += way * (behind - ahead);
        }
        // A move that costs nothing is made too, since it can open the way for one that gains.
        if (change <= least) {
          least = change;
          bestWay = way;
          bestSteps = steps;
        }
      }
    }
    for (let slot = start[node]; slot < start[node + 1]; slot++) shared[items[slot]] = 0;

    let place = home;
    while (bestSteps-- > 0) {
      const next = (place + bestWay + count) % count;
      placeOf[(order[place] = order[next])] = place;
      place = next;
    }
    order[(placeOf[node] = place)] = node;
    return -least;
  };
}
