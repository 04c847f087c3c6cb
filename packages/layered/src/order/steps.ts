import { pullToSides } from '../features/groups/inside/pulls.js';
import { assignLayers } from '../layers/layers.js';
import { buildSkeleton } from '../model/build-skeleton.js';
import { findFloors } from '../model/floors.js';
import { findFlow } from '../model/flow.js';
import { findSockets } from '../model/sockets.js';
import type { Input } from '../steps/index.js';
import type { OrderSteps } from '../steps/order.js';
import { reduceCrossings } from './order.js';
import { findWishes } from './wishes.js';

export function orderSteps(input: Input): OrderSteps {
  const { graph, regions, settings, memory, steps } = input;
  return {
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
      const skeleton = buildSkeleton(plan);
      return { skeleton, ordered: yield* reduceCrossings(skeleton, input) };
    },
    findWishes: (grid, skeleton) =>
      findWishes(grid, skeleton, (a, b) => steps.compareNodes(skeleton.written, a, b)),
    compareNodes: (written, a, b) => written[a] - written[b],
  };
}
