import { buildSkeleton } from '../model/build-skeleton.js';
import type { Input } from '../steps/index.js';
import type { OrderSteps } from '../steps/order.js';
import { reduceCrossings } from './order.js';
import { findWishes } from './wishes.js';

export function orderSteps(input: Input): OrderSteps {
  const { steps } = input;
  return {
    buildSkeleton,
    *orderLayers(plan) {
      const skeleton = steps.buildSkeleton(plan);
      return { skeleton, ordered: yield* reduceCrossings(skeleton, input) };
    },
    findWishes: (grid, skeleton) =>
      findWishes(grid, skeleton, (a, b) => steps.compareNodes(skeleton.written, a, b)),
    compareNodes: (written, a, b) => written[a] - written[b],
  };
}
