import { buildHierarchy } from '../model/build-hierarchy.js';
import type { Input } from '../steps/index.js';
import type { OrderSteps } from '../steps/order.js';
import { reduceCrossings } from './order.js';
import { findWishes } from './wishes.js';

export function orderSteps(input: Input): OrderSteps {
  const { steps } = input;
  return {
    *orderLayers(plan) {
      const hierarchy = buildHierarchy(plan);
      return { hierarchy, ordered: yield* reduceCrossings(hierarchy, input) };
    },
    findWishes: (grid, hierarchy) =>
      findWishes(grid, hierarchy, (a, b) => steps.compareNodes(hierarchy.written, a, b)),
    compareNodes: (written, a, b) => written[a] - written[b],
  };
}
