import type { Steps } from '@espalier/core/toolkit';

/** How much is done between two pauses. To draw a short edge is 1. */
const SLICE = 400;

/** Works on items in turn, and pauses now and then. `work` may tell how much it has done. */
export function* eachItem(count: number, work: (item: number) => unknown): Steps<void> {
  for (let item = 0, done = 0; item < count; item++) {
    if ((done += (work(item) as number | undefined) ?? 1) < SLICE) continue;
    done = 0;
    yield item / count;
  }
}
