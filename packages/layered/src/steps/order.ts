import type { Steps } from '@espalier/core/toolkit';
import type { Ordered } from '../model/pieces.js';
import type { Plan } from '../model/plan.js';
import type { Hierarchy } from '../model/hierarchy.js';
import type { Grid } from '../order/grid.js';
import type { Guide } from '../order/guide.js';
import type { Wish } from '../order/wishes.js';

/** Two vertices of one level, from the left. A mere wish gives way to the pairs before it. */
export type Pair = [left: number, right: number, isWish?: boolean];

/** An order to start from. It is improved, unless there are nodes that stay. */
export type Start = [guide?: Guide, stays?: (node: number) => boolean];

export interface Ordering {
  hierarchy: Hierarchy;
  ordered: Ordered;
  guide?(): Guide;
}

/** From layers to layers in order. `orderLayers` calls the steps under it. */
export interface OrderSteps {
  /** The kernel takes no `start`, and gives no `guide`. */
  orderLayers(plan: Plan, start?: Start): Steps<Ordering>;
  /** What a reader expects of the order, where that costs no crossing. */
  findWishes(grid: Grid, hierarchy: Hierarchy): Wish[];
  /** Negative if, of two nodes, `a` counts as written first. */
  compareNodes(written: Int32Array, a: number, b: number): number;
  /**
   * The kernel has neither pairs that must keep their order, nor an order to start from. Finding the
   * pairs may also give half-edges keys.
   */
  findPairs?(hierarchy: Hierarchy): Pair[];
  recallOrder?(hierarchy: Hierarchy): Start;
}
