// Options that refer to the caller's nodes, and reach the algorithm as columns by node.
import { isObject } from '../errors.js';
import { indices, NONE } from '../graph/graph.js';
import { mustFind } from '../input/node-index.js';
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
