import type { Feature } from '../../steps/index.js';
import { orderInRounds } from './rounds.js';

/**
 * What ports, turns, groups, constraints and `previous` ask of the order: junctions, an order of
 * links, clusters and precedence. Those features build on it.
 */
export const orderConstraints = {
  join: (input, inner) => ({
    orderLayers(plan, start) {
      const { graph, ports, clusters, layerOf } = plan;
      const isConstrained =
        ports.list.length > 0 ||
        clusters.count > 1 ||
        input.settings.rules ||
        input.settings.edgeOrder ||
        input.memory ||
        graph.source.some((node, edge) => layerOf[node] === layerOf[graph.target[edge]]);
      return isConstrained ? orderInRounds(plan, input, start) : inner.orderLayers(plan);
    },
  }),
} satisfies Feature;
