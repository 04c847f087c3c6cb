// Options that refer to the caller's nodes, and reach the algorithm as columns by node.
import { isObject } from '../errors.js';
import { indices, NONE } from '../graph/graph.js';
import type { Model } from '../input/model.js';
import { mustFind } from '../input/node-index.js';
import { checkedOption, choiceOption, refuseOption, type Option } from './option.js';
import type { Sorting } from './types.js';

/** A function of a node, which a feature calls itself; or nothing. */
export const functionOption = <Given>(): Option<Given, Given | undefined> =>
  checkedOption<Given>((given) => typeof given === 'function', 'a function');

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

/** Compares nodes, by index, as `compare` and `sorting` ask; nothing if they ask for the input's order or its reverse. */
export function comparerOf(
  given: unknown,
  sorting: unknown,
  model: Model<unknown, unknown>,
): ((a: number, b: number) => number) | undefined {
  if (given !== undefined && typeof given !== 'function')
    return refuseOption('compare', given, 'a function');
  if (sorting !== 'ascending' && sorting !== 'descending') {
    if (!given) return undefined;
    if (sorting) refuseOption('sorting', sorting, '"ascending" or "descending" with compare');
  }
  const { nodes, labels } = model;
  const sign = sorting === 'descending' ? -1 : 1;
  if (given) return (a, b) => sign * given(nodes[a], nodes[b]);
  const collator = new Intl.Collator('en', { numeric: true });
  const textOf = (node: number): string => labels?.[node] ?? `${model.ids()[node]}`;
  return (a, b) => sign * collator.compare(textOf(a), textOf(b));
}

/**
 * `compare`. The algorithm sees each node's rank under `sorting`, equal nodes sharing one; and
 * nothing when the order is the input's or its reverse.
 */
export const compareOption: Option<never, Int32Array | undefined, 'compare'> = {
  column: 'node',
  resolve(given, _name, model, { sorting }) {
    const compare = comparerOf(given, sorting, model);
    if (!compare) return undefined;
    const rankOf = new Int32Array(model.nodes.length);
    indices(rankOf.length)
      .sort(compare)
      .forEach((node, at, order) => {
        if (at > 0) rankOf[node] = rankOf[order[at - 1]] + (compare(order[at - 1], node) ? 1 : 0);
      });
    return rankOf;
  },
};
