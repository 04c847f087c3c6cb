import { isObject, show } from '../errors.js';
import { defineWith } from '../features/all.js';
import { ownBands } from '../features/bands/own-bands.js';
import { openGroups } from '../features/groups/open-groups.js';
import { earlierPlaces } from '../features/previous/options.js';
import { arrowlessFields } from '../features/stored-routes/arrowless.js';
import type { Point } from '../geometry/types.js';
import { NONE, sparse, type Sparse } from '../graph/graph.js';
import { isPoint } from '../input/fields.js';
import type { LayoutInput } from '../input/model.js';
import type { EdgeData, Id, NodeData } from '../input/types.js';
import { refuseOption, type Option } from '../options/option.js';
import type { LayoutOptions, PreviousOptions } from '../options/types.js';
import type { LayoutResult } from '../result/types.js';
import { definition } from './preset-definition.js';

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

/** Only the places: nothing is packed by them. A group has no size from there, so it is fitted anew. */
const previous: Option<unknown, Sparse<Point> | undefined> = {
  column: 'point',
  resolve(given, name, model) {
    const groups = new Set(model.graph.parent);
    return earlierPlaces(given, name, model)?.map((at, node) =>
      groups.has(node) ? undefined : at,
    );
  },
};

/**
 * Puts nodes where you say, and moves nothing else. Nodes with no place are packed below the rest.
 * A stored drawing keeps its routes, except those of moved nodes, unless `routing` is given.
 */
export const preset: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<PresetOptions<N, E>>,
) => LayoutResult<N, E, Record<never, never>> = /* @__PURE__ */ (() =>
  defineWith(
    { openGroups, ownBands: { ...ownBands, fields: arrowlessFields } },
    {
      ...definition,
      options: { ...definition.options, positions: positionsOption, previous },
    },
  ))();
