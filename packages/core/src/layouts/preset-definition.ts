// Apart from `preset`, so that `asGiven` does not reach the features that it lacks.
import { bands } from '../features/bands/bands.js';
import { ownBands } from '../features/bands/own-bands.js';
import { clipping } from '../features/clipping/clipping.js';
import { cornerRadius } from '../features/corner-radius/corner-radius.js';
import { directEdges } from '../features/direct-edges/direct-edges.js';
import { edgeLabels } from '../features/edge-labels/edge-labels.js';
import { fixed } from '../features/fixed/fixed.js';
import { groups } from '../features/groups/groups.js';
import { openGroups } from '../features/groups/open-groups.js';
import { drawLoops } from '../features/loops/edges.js';
import { ports } from '../features/ports/ports.js';
import { dropUnfitting } from '../features/refit/drop-unfitting.js';
import { shapes } from '../features/shapes/shapes.js';
import { storedRoutes } from '../features/stored-routes/stored-routes.js';
import { parallelEdges } from '../features/straight-edges/straight-edges.js';
import type { Point } from '../geometry/types.js';
import type { Sparse } from '../graph/graph.js';
import type { LayoutInput } from '../input/model.js';
import { createLayout } from '../layout/kernel.js';
import type { LayoutDefinition, Placement } from '../layout/types.js';
import type { Option } from '../options/option.js';
import { hasDefaultRouting } from '../options/shared.js';
import type { LayoutOptions } from '../options/types.js';
import type { LayoutResult } from '../result/types.js';
import { fittingPaths, placeAsGiven, storedPorts } from './as-given.js';

type Places = Option<unknown, Sparse<Point> | undefined>;
type Options = { positions: Places; previous: Places; keepsRoutes: typeof hasDefaultRouting };

const noPlaces: Places = { isDerived: true, resolve: () => undefined };

export const definition: LayoutDefinition<Options, undefined, Record<never, never>> & {
  options: Options;
} = {
  name: 'preset',
  options: { positions: noPlaces, previous: noPlaces, keepsRoutes: hasDefaultRouting },
  handles: { groups: true, components: true, loops: true, frame: true },
  *run(graph, settings) {
    yield;
    const boxes = placeAsGiven(
      graph,
      settings.componentSpacing,
      settings.positions,
      settings.previous,
    );
    const placement: Placement = { ...boxes, ports: storedPorts(graph) };
    if (settings.keepsRoutes) placement.paths = fittingPaths(graph, boxes);
    return placement;
  },
};

/** `preset` for any input, but with only these two of its options. */
export const asGiven: <N, E>(
  input: LayoutInput<N, E>,
  options?: Pick<LayoutOptions<N, E>, 'routing' | 'cornerRadius'>,
) => LayoutResult<N, E, Record<never, never>> = /* @__PURE__ */ createLayout(
  definition,
  [
    parallelEdges,
    directEdges,
    clipping,
    { edges: drawLoops },
    edgeLabels,
    storedRoutes,
    fixed,
    shapes,
    ports,
    groups,
    openGroups,
    dropUnfitting,
    bands,
    ownBands,
    cornerRadius,
  ],
  'preset (as given)',
);
