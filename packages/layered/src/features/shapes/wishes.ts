import type { Wish } from '../../order/wishes.js';
import type { Join } from '../../steps/index.js';

/** From this many decisions with the same answers on, a reader relies on their sides. */
const CUSTOM = 3;

/** Diamonds with the same two answers branch the same way, even at the cost of a crossing. */
export const sameAnswers: Join = ({ settings: { answers } }, inner) => ({
  findWishes(grid, hierarchy) {
    const wishes = inner.findWishes(grid, hierarchy);
    const customs = new Map<string, Wish[]>();
    for (const wish of wishes.filter(({ isPair }) => isPair)) {
      const texts = [wish.leftChain, wish.rightChain].map((chain) => answers?.[grid.edgeOf[chain]]);
      const key = JSON.stringify(texts);
      if (texts.every(Boolean) && !customs.get(key)?.push(wish)) customs.set(key, [wish]);
    }
    for (const alike of customs.values())
      for (const wish of alike) wish.isFirm = alike.length >= CUSTOM;
    return wishes;
  },
});
