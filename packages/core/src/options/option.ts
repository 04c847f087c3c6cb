import { oneOf, refuse } from '../errors.js';
import type { Point } from '../geometry/types.js';
import type { Graph } from '../graph/graph.js';
import { edgeName, isCoordinate, nodeName } from '../input/fields.js';
import type { Model } from '../input/model.js';
import type { Id } from '../input/types.js';
import type { Packing } from '../layout/pack.js';

/**
 * How one option is checked, and turned from what the caller gives into what the algorithm sees.
 * `Scope` says whether the value is a column by node or by edge.
 */
export interface Option<Given, Value, Scope extends string = 'whole'> {
  resolve(
    given: unknown,
    name: string,
    model: Model<unknown, unknown>,
    others: Readonly<Record<string, unknown>>,
  ): Value;
  /** A column is cut to match each part of the graph that the algorithm is given.
   * `'point'` is a column of points by node, which is also turned with the graph. */
  column?: 'node' | 'edge' | 'point';
  /** It is worked out from the other options, and the caller cannot give it. */
  isDerived?: boolean;
  /**
   * Its value holds functions that `run` calls, and a worker may have the calling side answer them.
   * They take JSON values, and give the same answer to the same arguments. Until an answer is there
   * the call gives `undefined`; that run is thrown away and made again.
   */
  callsBack?: boolean;
  /**
   * For `previous`: gives each component's top left corner. It is reached through the option so
   * that layouts without one do not carry the code.
   */
  pack?(value: Value, packing: Packing): Point[] | undefined;
  /** For `previous`: what the layout of a group's inside is given. `ids` are the whole input's. */
  within?(value: Value, inside: Graph, ids: readonly Id[]): unknown;
  /** Only carries the types. */
  types?: [Given, Scope];
}

export function refuseOption(name: string, given: unknown, wanted: string): never {
  return refuse('invalid-option', `Option ${name}`, given, wanted);
}

/** An option that takes whatever passes `test`. */
export function checkedOption<Given, Fallback = undefined>(
  test: (given: unknown) => unknown,
  wanted: string,
  fallback?: Fallback,
): Option<Given, Given | Fallback> {
  return {
    resolve(given, name) {
      if (given === undefined) return fallback as Fallback;
      return test(given) ? (given as Given) : refuseOption(name, given, wanted);
    },
  };
}

/** A finite number. It may not be negative unless `min` says so. */
export function numberOption<Fallback extends number | undefined>(
  fallback: Fallback,
  { min = 0, max = Infinity, whole = false } = {},
): Option<number, number | Fallback> {
  const range = [min > -Infinity && `at least ${min}`, max < Infinity && `at most ${max}`];
  return checkedOption<number, Fallback>(
    (given) => isCoordinate(given) && given >= min && given <= max && !(whole && given % 1),
    [whole ? 'a whole number' : 'a number within ±1e15', ...range].filter(Boolean).join(', '),
    fallback,
  );
}

/** `true` or `false`. */
export function booleanOption(fallback: boolean): Option<boolean, boolean> {
  return checkedOption((given) => typeof given === 'boolean', 'true or false', fallback);
}

/** One of some names. The first is the default. */
export function choiceOption<const Choice extends string>(
  ...choices: Choice[]
): Option<Choice, Choice> {
  return {
    resolve: (given = choices[0], name) =>
      choices.includes(given as Choice)
        ? (given as Choice)
        : refuseOption(name, given, oneOf(given, choices)),
  };
}

/** Makes an option take a function of the caller's node too. The algorithm sees a value by node. */
export function perNode<Given, Value>(
  option: Option<Given, Value>,
): Option<Given, Value[], 'node'> {
  return {
    column: 'node',
    resolve: (given, name, model) => column(option, given, name, model, model.nodes, nodeName),
  };
}

/** Makes an option take a function of the caller's edge too. The algorithm sees a value by edge. */
export function perEdge<Given, Value>(
  option: Option<Given, Value>,
): Option<Given, Value[], 'edge'> {
  return {
    column: 'edge',
    resolve: (given, name, model) => column(option, given, name, model, model.edges(), edgeName),
  };
}

function column<Value>(
  option: Option<unknown, Value>,
  given: unknown,
  name: string,
  model: Model<unknown, unknown>,
  items: readonly unknown[],
  nameOf: typeof nodeName,
): Value[] {
  if (typeof given !== 'function') {
    return new Array<Value>(items.length).fill(option.resolve(given, name, model, {}));
  }
  return items.map((item, index) => {
    const value: unknown = given(item) ?? undefined;
    try {
      return option.resolve(value, name, model, {});
    } catch {
      // Fails again, now with the item's name, which is too dear to make for every item.
      return option.resolve(value, `${name} for ${nameOf(model, index)}`, model, {});
    }
  });
}
