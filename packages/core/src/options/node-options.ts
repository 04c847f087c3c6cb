// Options that refer to the caller's nodes, and reach the algorithm as columns by node.
import { isObject } from '../errors.js';
import type { Point } from '../geometry/types.js';
import { indices, NONE, sparse, type Sparse } from '../graph/graph.js';
import { isPoint } from '../input/fields.js';
import { READ } from '../input/model.js';
import { isId, mustFind } from '../input/node-index.js';
import { checkVersion } from '../input/version.js';
import type { Drawing } from '../result/drawing.js';
import type { LayoutResult } from '../result/types.js';
import { choiceOption, refuseOption, type Option } from './option.js';
import type { Sorting } from './types.js';

/**
 * A list of nodes or ids, or a test of each node. The algorithm sees each node's place in the list,
 * or `NONE`; and nothing when the option is not given.
 */
export const nodesOption: Option<never, Int32Array | undefined, 'nodes'> = {
  column: 'node',
  resolve(given, name, model) {
    if (given === undefined) return undefined;
    if (typeof given === 'function') {
      return Int32Array.from(model.nodes, (node, at) => (given(node) ? at : NONE));
    }
    if (!isObject(given) || !(Symbol.iterator in given)) {
      return refuseOption(name, given, 'an array of nodes or ids, or a function');
    }
    const placeOf = new Int32Array(model.nodes.length).fill(NONE);
    [...(given as Iterable<unknown>)].forEach((key, place) => {
      const node = mustFind(model, key, `An entry of ${name}`);
      if (placeOf[node] === NONE) placeOf[node] = place;
    });
    return placeOf;
  },
};

/** `sorting`. A layout that takes it takes `compare` too. */
export const sortingOption: Option<Sorting, Sorting> = /* @__PURE__ */ choiceOption(
  'input',
  'reverse',
  'ascending',
  'descending',
);

/**
 * `compare`. The algorithm sees each node's rank under `sorting`, equal nodes sharing one; and
 * nothing when the order is the input's or its reverse.
 */
export const compareOption: Option<never, Int32Array | undefined, 'compare'> = {
  column: 'node',
  resolve(given, name, model, { sorting }) {
    if (given !== undefined && typeof given !== 'function') refuseOption(name, given, 'a function');
    if (sorting !== 'ascending' && sorting !== 'descending') {
      if (!given) return undefined;
      if (sorting) refuseOption('sorting', sorting, '"ascending" or "descending" with compare');
    }
    const { nodes, labels } = model;
    const collator = new Intl.Collator('en', { numeric: true });
    const textOf = (node: number): string => labels?.[node] ?? `${model.ids()[node]}`;
    const compare = (a: number, b: number): number =>
      given ? given(nodes[a], nodes[b]) : collator.compare(textOf(a), textOf(b));
    const rankOf = new Int32Array(nodes.length);
    const step = sorting === 'descending' ? -1 : 1;
    indices(nodes.length)
      .sort(compare)
      .forEach((node, at, order) => {
        if (at > 0)
          rankOf[node] = rankOf[order[at - 1]] + (compare(order[at - 1], node) ? step : 0);
      });
    return rankOf;
  },
};

/**
 * `previous`. The algorithm sees the earlier centre of each node that had one, turned like the
 * rest of the graph. Nodes are matched by id.
 */
export const previousOption: Option<
  LayoutResult<unknown, unknown, unknown> | Drawing,
  Sparse<Point> | undefined
> = {
  column: 'point',
  resolve(given, name, model) {
    if (given === undefined) return undefined;
    const drawing: unknown =
      isObject(given) && READ in given && typeof given.toJSON === 'function'
        ? given.toJSON()
        : given;
    if (!isObject(drawing) || !Array.isArray(drawing.nodes)) {
      return refuseOption(name, given, 'an earlier result or drawing');
    }
    checkVersion(drawing);
    const earlier = sparse<Point>(model.nodes.length);
    const objects = drawing === given ? [] : (given as { nodes: unknown[] }).nodes;
    drawing.nodes.forEach((node: unknown, at) => {
      if (!isPoint(node) || !('id' in node) || !isId(node.id)) {
        refuseOption(name, node, 'a drawing whose nodes each have an id, x and y');
      }
      // An id that is only an index shifts with every edit, so there the object itself decides.
      const byObject = node.id === at && isObject(objects[at]) && !('id' in objects[at]);
      const now = model.find(byObject ? objects[at] : node.id);
      if (now !== NONE) earlier[now] = node;
    });
    return earlier;
  },
};
