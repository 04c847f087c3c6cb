import { when, type Feature } from '../../steps/index.js';
import { orderInRounds } from './rounds.js';

/**
 * What ports, groups, constraints and `previous` ask of the order: junctions, an order of links,
 * regions and precedence. Those features build on it.
 */
export const orderConstraints = {
  join: when(
    ({ graph, regions, settings, memory }) =>
      regions.count > 1 ||
      (graph.ports ?? graph.sourceEnd ?? graph.targetEnd ?? settings.mergeEdges) ||
      (settings.rules ?? memory),
    (input, inner) => ({
      orderLayers: (plan) =>
        plan.sockets.list.length > 0 ||
        plan.regions.count > 1 ||
        input.settings.rules ||
        input.memory
          ? orderInRounds(plan, input)
          : inner.orderLayers(plan),
    }),
  ),
} satisfies Feature;
