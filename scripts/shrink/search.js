// Improves an order by trial: a move is kept if the whole compresses no worse for it.
import { gzipSync } from 'node:zlib';

/** Gives whole numbers below a bound, the same ones in every build. */
function createDice() {
  let state = 1;
  return (bound) => (state = (state * 48271) % 2147483647) % bound;
}

/** Some neighbours among the first `movable`, put elsewhere among those, and perhaps turned round. */
function moved(order, movable, roll) {
  const length = 1 + roll(Math.min(movable, roll(2) ? 3 : 40));
  const places = movable - length + 1;
  const next = [...order];
  const part = next.splice(roll(places), length);
  next.splice(roll(places), 0, ...(roll(2) ? part.reverse() : part));
  return next;
}

/** For each of some lists of `texts`: an order in which they are small when all are joined. */
export function searchOrders(lists, tries) {
  const roll = createDice();
  const sizeOf = (orders) =>
    gzipSync(orders.flatMap((order, at) => order.map((one) => lists[at].texts[one])).join(), {
      level: 9,
    }).length;
  let best = lists.map(({ texts }) => [...texts.keys()]);
  let least = sizeOf(best);
  for (let turn = 0; turn < tries; turn++) {
    const at = turn % lists.length;
    if (lists[at].movable === 0) continue;
    const orders = best.with(at, moved(best[at], lists[at].movable, roll));
    const size = sizeOf(orders);
    if (size <= least) [best, least] = [orders, size];
  }
  return best;
}
