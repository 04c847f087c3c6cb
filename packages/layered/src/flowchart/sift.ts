// Finds a cheap order of some items, where a price depends on two of them or on three. Each item in
// turn is sifted to its best place (Matuszewski, Schönfeld and Molitor). To get out of a local
// optimum, a block of items is mirrored and the sifting repeated.
import { bucket, createRandom, indices, NONE, type Steps } from '@espalier/core/toolkit';
import { invert } from '../model/pieces.js';

export class Prices {
  /** Three items for each price: the two outer ones or the two of a pair, then the middle one or `NONE`. */
  readonly items: number[] = [];
  readonly amounts: number[] = [];
  /** What is due whatever the order. */
  base = 0;
  readonly itemCount: number;

  constructor(itemCount: number) {
    this.itemCount = itemCount;
  }

  get count(): number {
    return this.amounts.length;
  }

  unlessLeft(left: number, right: number, amount: number): void {
    if (left !== right) this.add(left, right, NONE, amount);
  }

  ifBetween(a: number, middle: number, b: number, amount: number): boolean {
    const counts = amount !== 0 && a !== b && a !== middle && b !== middle;
    if (counts) this.add(a, b, middle, amount);
    return counts;
  }

  unlessBetween(a: number, middle: number, b: number, amount: number): void {
    if (this.ifBetween(a, middle, b, -amount)) this.base += amount;
  }

  /** `placeOf` is by item. */
  of(placeOf: Int32Array): number {
    const { items, amounts } = this;
    let sum = this.base;
    for (let price = 0; price < amounts.length; price++) {
      const a = placeOf[items[3 * price]];
      const b = placeOf[items[3 * price + 1]];
      const middle = items[3 * price + 2];
      if (middle === NONE ? a > b : a < placeOf[middle] === placeOf[middle] < b)
        sum += amounts[price];
    }
    return sum;
  }

  private add(a: number, b: number, middle: number, amount: number): void {
    this.items.push(a, b, middle);
    this.amounts.push(amount);
  }
}

const EPSILON = 1e-6;
/** The search ends after this many mirrorings in vain, and one more for each bend that the order still costs. */
const [PATIENCE, MOST_PATIENCE] = [8, 200];

/** By item: its place. `budget` is how many prices may be looked at. */
export function* cheapestOrder(prices: Prices, budget: number, seed: number): Steps<Int32Array> {
  const { itemCount } = prices;
  const sift = sifter(prices);
  const random = createRandom(seed);
  let work = 0;
  const settle = (order: Int32Array): { order: Int32Array; cost: number } => {
    const placeOf = invert(order);
    for (let hasMoved = true, pass = 0; hasMoved && (pass < 2 || work < budget); pass++) {
      hasMoved = false;
      for (let item = itemCount - 1; item >= 0; item--)
        hasMoved = sift(order, placeOf, item) || hasMoved;
      work += 3 * prices.count + itemCount ** 2;
    }
    return { order, cost: prices.of(placeOf) };
  };
  // Later branches start nearer to the first line, which is how they nest.
  let best = settle(indices(itemCount).map((item) => item && itemCount - item));
  for (let vain = 0; vain < Math.min(MOST_PATIENCE, PATIENCE + 6 * best.cost); vain++) {
    if (work >= budget || best.cost < EPSILON) break;
    yield work / budget;
    const [from, middle, to] = [0, 0, 0]
      .map(() => Math.floor(random() * (itemCount + 1)))
      .sort((a, b) => a - b);
    const order = best.order.slice();
    order.subarray(from, to).reverse();
    // With one of its parts mirrored back, the other has gone round it.
    if (vain % 3 > 0) order.subarray(...(vain % 3 > 1 ? [from, middle] : [middle, to])).reverse();
    const next = settle(order);
    if (next.cost < best.cost - EPSILON) [best, vain] = [next, 0];
  }
  return invert(best.order);
}

/** Gives a function that moves an item to its cheapest place, and says whether that was another. */
function sifter({
  itemCount,
  items,
  amounts,
}: Prices): (order: Int32Array, placeOf: Int32Array, item: number) => boolean {
  const uses = bucket(Int32Array.from(items), itemCount);
  /** By place: what it costs more than the one before. */
  const change = new Float64Array(itemCount + 1);
  return (order, placeOf, item) => {
    const own = placeOf[item];
    /** The first place at which the item is right of another. */
    const after = (other: number): number => placeOf[other] + +(placeOf[other] < own);
    change.fill(0);
    for (let slot = uses.start[item]; slot < uses.start[item + 1]; slot++) {
      const role = uses.items[slot] % 3;
      const at = uses.items[slot] - role;
      const [amount, middle] = [amounts[at / 3], items[at + 2]];
      if (role === 2) {
        const [a, b] = [after(items[at]), after(items[at + 1])];
        change[Math.min(a, b)] += amount;
        change[Math.max(a, b)] -= amount;
      } else if (middle === NONE) change[after(items[at + 1 - role])] += role ? -amount : amount;
      else
        change[after(middle)] += placeOf[items[at + 1 - role]] < placeOf[middle] ? amount : -amount;
    }
    for (let place = 1; place < itemCount; place++) change[place] += change[place - 1];
    let best = own;
    for (let place = 0; place < itemCount; place++)
      if (change[place] < change[best] - EPSILON) best = place;
    const step = Math.sign(best - own);
    for (let place = own; place !== best; place += step)
      placeOf[(order[place] = order[place + step])] = place;
    placeOf[(order[best] = item)] = best;
    return best !== own;
  };
}
