import type { Feature } from '../../steps/index.js';
import { orderInRounds } from './rounds.js';

/**
 * What ports, groups, constraints and `previous` ask of the order: junctions, an order of links,
 * clusters and precedence. Those features build on it.
 */
export const orderConstraints = {
  join: (input, inner) => ({
    orderLayers: (plan) =>
      plan.ports.list.length > 0 || plan.clusters.count > 1 || input.settings.rules || input.memory
        ? orderInRounds(plan, input)
        : inner.orderLayers(plan),
  }),
} satisfies Feature;
