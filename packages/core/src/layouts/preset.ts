import { isObject, show } from '../errors.js';
import { defineLayout } from '../features/all.js';
import { bands } from '../features/bands/bands.js';
import { clipping } from '../features/clipping/clipping.js';
import { cornerRadius } from '../features/corner-radius/corner-radius.js';
import { directEdges } from '../features/direct-edges/direct-edges.js';
import { edgeLabels } from '../features/edge-labels/edge-labels.js';
import { fixed } from '../features/fixed/fixed.js';
import { groups } from '../features/groups/groups.js';
import { loops } from '../features/loops/loops.js';
import { ports } from '../features/ports/ports.js';
import { earlierPlaces } from '../features/previous/options.js';
import { refit } from '../features/refit/refit.js';
import { shapes } from '../features/shapes/shapes.js';
import { storedRoutes } from '../features/stored-routes/stored-routes.js';
import { straightEdges } from '../features/straight-edges/straight-edges.js';
import type { Point } from '../geometry/types.js';
import { NONE, sparse, type Sparse } from '../graph/graph.js';
import { isPoint } from '../input/fields.js';
import type { LayoutInput } from '../input/model.js';
import type { EdgeData, Id, NodeData } from '../input/types.js';
import { createLayout } from '../layout/kernel.js';
import type { LayoutDefinition, Placement } from '../layout/types.js';
import { refuseOption, type Option } from '../options/option.js';
import type { LayoutOptions, PreviousOptions } from '../options/types.js';
import type { LayoutResult } from '../result/types.js';
import { fittingPaths, placeAsGiven, storedPorts } from './as-given.js';

/** The options of `preset`. */
export interface PresetOptions<N = NodeData, E = EdgeData>
  extends Omit<LayoutOptions<N, E>, 'direction'>, PreviousOptions {
  /**
   * The nodes' centres: a `Map` by node or id, an object by id, or a function. A node that it does
   * not place keeps its own `x` and `y`, or else its place in `previous`. Default: none.
   */
  positions?:
    | ReadonlyMap<object | Id, Point>
    | Readonly<Record<Id, Point>>
    | ((node: N) => Point | null | undefined);
}

const positionsOption: Option<unknown, Sparse<Point> | undefined> = {
  column: 'point',
  resolve(given, name, model) {
    if (given === undefined) return undefined;
    let points = sparse<unknown>(model.nodes.length);
    if (typeof given === 'function') points = model.nodes.map((node) => given(node));
    else if (!isObject(given)) refuseOption(name, given, 'a Map, an object by id, or a function');
    else {
      // Entries for nodes that have since been removed are common, and harmless.
      for (const [key, point] of given instanceof Map ? given : Object.entries(given)) {
        if (model.find(key) !== NONE) points[model.find(key)] = point;
      }
    }
    return points.map((point, node) => {
      if (point == null) return undefined;
      return isPoint(point)
        ? { x: point.x, y: point.y }
        : refuseOption(`${name} for node ${show(model.ids()[node])}`, point, 'a finite { x, y }');
    });
  },
};

/** Only the places: nothing is packed by them. */
const previous: Option<unknown, Sparse<Point> | undefined> = {
  column: 'point',
  resolve: earlierPlaces,
};

/** `routing` as the caller gave it, or nothing: only an explicit one replaces stored routes. */
const keepsRoutes: Option<never, boolean> = {
  isDerived: true,
  resolve: (_given, _name, _model, { routing }) => routing === undefined,
};

const OPTIONS = { positions: positionsOption, previous, keepsRoutes };

const definition: LayoutDefinition<typeof OPTIONS, undefined, Record<never, never>> = {
  name: 'preset',
  options: OPTIONS,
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

/**
 * Puts nodes where you say, and moves nothing else. Nodes with no place are packed below the rest.
 * A stored drawing keeps its routes, except those of moved nodes, unless `routing` is given.
 */
export const preset: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<PresetOptions<N, E>>,
) => LayoutResult<N, E, Record<never, never>> = /* @__PURE__ */ defineLayout(definition);

/** `preset` for any input, but without `boundingBox`, `transform`, `include` and `groupLayout`. */
export const asGiven: typeof preset = /* @__PURE__ */ createLayout(
  definition,
  [
    straightEdges,
    directEdges,
    clipping,
    loops,
    edgeLabels,
    storedRoutes,
    fixed,
    shapes,
    ports,
    groups,
    refit,
    bands,
    cornerRadius,
  ],
  'preset (as given)',
);
