import { createHeap, Tally } from '@espalier/core/internal';
import { NONE, type Buckets, type Steps } from '@espalier/core/toolkit';

/**
 * Baur and Brandes's first phase, for a connected graph. A row grows from node 0. Of the nodes
 * joined to it, the one with the fewest unplaced neighbours is next, and goes to the end at which
 * its edges cross fewer of those that are still open. O(edges × log nodes).
 */
export function* greedyOrder(neighbours: Buckets): Steps<Int32Array> {
  const { start, items } = neighbours;
  const count = start.length - 1;
  const row = new Int32Array(2 * count + 1);
  const placeOf = new Int32Array(count).fill(NONE);
  const placedNeighbours = new Int32Array(count);
  const open = new Tally(row.length);
  const openIn = (from: number, to: number): number => open.before(to) - open.before(from);
  const waiting = createHeap();
  waiting.push(0, 0);
  let [left, right, touches, work] = [count, count, 0, 0];
  while (right - left < count) {
    const node = waiting.pop();
    if (placeOf[node] !== NONE) continue;
    const end = start[node + 1];
    for (let slot = start[node]; slot < end; slot++) {
      if (placeOf[items[slot]] !== NONE) open.add(placeOf[items[slot]], -1);
    }
    let leftExcess = 0;
    for (let slot = start[node]; slot < end; slot++) {
      const place = placeOf[items[slot]];
      if (place !== NONE) leftExcess += openIn(left, place) - openIn(place + 1, right);
    }
    placeOf[node] = leftExcess < 0 ? --left : right++;
    row[placeOf[node]] = node;
    for (let slot = start[node]; slot < end; slot++) {
      const other = items[slot];
      if (placeOf[other] !== NONE) continue;
      open.add(placeOf[node], 1);
      const placed = ++placedNeighbours[other];
      const unplaced = start[other + 1] - start[other] - placed;
      // Ties go to the node with more placed neighbours, then to the one last reached.
      waiting.push(other, unplaced - (placed + ++touches / items.length) / (items.length + 2));
    }
    if ((work += end - start[node]) > 16384) yield (work = 0);
  }
  return row.slice(left, right);
}
