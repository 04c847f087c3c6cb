import { pullToSides } from '../features/groups/inside/pulls.js';
import { assignLayers } from '../layers/layers.js';
import { buildSkeleton } from '../model/build-skeleton.js';
import { findFloors } from '../model/floors.js';
import { findFlow } from '../model/flow.js';
import { findSockets } from '../model/sockets.js';
import type { Input } from '../steps/index.js';
import type { OrderSteps } from '../steps/order.js';
import { orderNested } from './nested/nested.js';
import { reduceCrossings } from './order.js';

export const orderSteps = ({ graph, regions, settings, memory }: Input): OrderSteps => ({
  *assignLayers() {
    const sockets = findSockets(graph, regions, settings);
    const { layerOf, written } = yield* assignLayers(graph, regions, sockets, settings, memory);
    return {
      graph,
      regions,
      layerOf,
      sockets,
      floors: findFloors(layerOf, regions),
      written: pullToSides(written, graph, layerOf, settings),
      flow: findFlow(graph, regions, layerOf),
    };
  },
  *orderLayers(plan) {
    const { layerOf, sockets } = plan;
    const isPlain =
      regions.count === 1 &&
      sockets.list.length === 0 &&
      !settings.rules &&
      !memory &&
      graph.source.every((node, edge) => layerOf[node] !== layerOf[graph.target[edge]]);
    if (!isPlain) return yield* orderNested(plan, settings, memory);
    const skeleton = buildSkeleton(plan);
    return { skeleton, ordered: yield* reduceCrossings(skeleton, settings) };
  },
});
