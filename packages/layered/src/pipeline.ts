// The phases in their order.
import type { Band } from '@espalier/core';
import { stage, type Graph, type Placement, type Steps } from '@espalier/core/toolkit';
import { pullToSides } from './inside/pulls.js';
import { assignLayers } from './layers/layers.js';
import { buildSkeleton } from './model/build-skeleton.js';
import { findFloors } from './model/floors.js';
import { findFlow } from './model/flow.js';
import type { Ordered } from './model/pieces.js';
import type { Plan } from './model/plan.js';
import type { Regions } from './model/regions.js';
import type { Skeleton } from './model/skeleton.js';
import { findSockets } from './model/sockets.js';
import type { LayeredSettings } from './options.js';
import { countCrossings } from './order/crossings.js';
import { orderNested } from './order/nested/nested.js';
import { reduceCrossings } from './order/order.js';
import { fanOut } from './place/pins.js';
import { placePieces } from './place/place.js';
import { findSpacing } from './place/spacing.js';
import type { Memory } from './previous/memory.js';
import { pathCrossings, socketEnds } from './route/crossings.js';
import { routeEdges } from './route/route.js';
import type { Levels, Placed } from './route/types.js';

const MOST_COUNTED = 5000;

export interface Facts extends Placed {
  levels: Levels;
  bands?: Band[];
  crossings(): number;
  /** The part is unchanged, and its earlier drawing still satisfies the options. */
  holds?: boolean;
}

export function* runPhases(
  graph: Graph,
  regions: Regions,
  settings: LayeredSettings,
  memory?: Memory,
): Steps<Placement<Facts> & { facts: Facts }> {
  const sockets = findSockets(graph, regions, settings);
  const { layerOf, written } = yield* stage(
    assignLayers(graph, regions, sockets, settings, memory),
    0,
    0.1,
  );
  const plan = {
    graph,
    regions,
    layerOf,
    sockets,
    floors: findFloors(layerOf, regions),
    written: pullToSides(written, graph, layerOf, settings),
    flow: findFlow(graph, regions, layerOf),
  };
  const isPlain =
    regions.count === 1 &&
    sockets.list.length === 0 &&
    !settings.rules &&
    !memory &&
    graph.source.every((node, edge) => layerOf[node] !== layerOf[graph.target[edge]]);
  const { skeleton, ordered } = yield* stage(
    isPlain ? orderPlain(plan, settings) : orderNested(plan, settings, memory),
    0.1,
    0.75,
  );
  const pins = fanOut(skeleton, ordered, settings);
  const spacing = findSpacing(skeleton, ordered, pins, settings);
  const x = yield* stage(
    placePieces(skeleton, ordered, pins, spacing, settings, memory),
    0.75,
    0.95,
  );
  const placed = { graph, skeleton, ordered, pins, spacing, x };
  const routed = yield* stage(routeEdges(placed, settings), 0.95, 1);
  return {
    ...routed,
    facts: {
      ...placed,
      levels: routed.facts,
      bands: routed.bands,
      crossings: () =>
        // Curves and shared ends leave the order's course, but counting theirs is too slow in a large graph.
        isPlain &&
        (ordered.linkCount > MOST_COUNTED ||
          (settings.routing !== 'spline' && sockets.list.every(({ isTrunk }) => isTrunk)))
          ? countCrossings(ordered)
          : pathCrossings(routed.paths ?? [], socketEnds(skeleton)),
    },
  };
}

function* orderPlain(
  plan: Plan,
  settings: LayeredSettings,
): Steps<{ skeleton: Skeleton; ordered: Ordered }> {
  const skeleton = buildSkeleton(plan);
  return { skeleton, ordered: yield* reduceCrossings(skeleton, settings) };
}
