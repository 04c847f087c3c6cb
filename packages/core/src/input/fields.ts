// Reads the fields of nodes and edges, and checks their values.
import { isObject, oneOf, refuse as refuseValue, show } from '../errors.js';
import type { Point } from '../geometry/types.js';
import { sparse } from '../graph/graph.js';
import type { Field, FieldReaders, Model, ReadSettings, Refuse } from './model.js';

type AnyModel = Model<unknown, unknown>;

/** Sums of millions of lengths below this stay finite. */
const LARGEST = 1e15;

export const isCoordinate = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) <= LARGEST;

export const isLength = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value <= LARGEST;

export const isPoint = (value: unknown): value is Point =>
  isObject(value) && isCoordinate(value.x) && isCoordinate(value.y);

export const arePoints = (value: unknown): value is Point[] =>
  Array.isArray(value) && value.findIndex((point) => !isPoint(point)) < 0;

export const checkLength = (field: string, value: unknown, refuse: Refuse): number =>
  isLength(value) ? value : refuse(field, value, 'a number from 0 to 1e15');

export function checkChoice<T extends string>(
  field: string,
  value: unknown,
  choices: readonly T[],
  refuse: Refuse,
): T {
  return choices.includes(value as T) ? (value as T) : refuse(field, value, oneOf(value, choices));
}

export function checkText(field: string, value: unknown, refuse: Refuse): string {
  return isObject(value) || typeof value === 'function'
    ? refuse(field, value, 'a string')
    : String(value);
}

/** A node or an edge as it stands in a message. */
export const nodeName = (model: AnyModel, node: number): string =>
  `node ${show(model.ids()[node])}`;

export function edgeName(model: AnyModel, edge: number): string {
  const { source, target } = model.graph;
  return `edge ${edge} (${show(model.ids()[source[edge]])} → ${show(model.ids()[target[edge]])})`;
}

export const refuseFor =
  (model: AnyModel, kind: 'node' | 'edge', index: number): Refuse =>
  (field, value, wanted) =>
    refuseValue(
      `invalid-${kind}`,
      `The ${field} of ${(kind === 'node' ? nodeName : edgeName)(model, index)}`,
      value,
      wanted,
    );

/**
 * Objects made by spreading often have a hidden class each in V8, where `node.width` misses every
 * cache and takes eight times as long as this.
 */
export const get: (item: object, name: string) => unknown = Reflect.get;

/** Makes the function that reads a node's or an edge's fields: the kernel's `own`, and the features'. */
export function fieldReader(
  model: AnyModel,
  kind: 'node' | 'edge',
  own: FieldReaders,
  { fields }: Pick<ReadSettings<unknown>, 'fields'>,
): (index: number, item: Field['item']) => void {
  const readers: FieldReaders = Object.assign({}, own, ...fields.map((each) => each[kind]));
  const names = Object.keys(readers);
  return (index, item) => {
    for (const name of names) {
      const value = get(item, name);
      if (value != null)
        readers[name](value, { model, index, item, name, refuse: refuseFor(model, kind, index) });
    }
  };
}

export const copyOf = <T>(value: T): T =>
  isObject(value) ? JSON.parse(JSON.stringify(value)) : value;

/** Notes a field's value for the stored drawing. */
export function keepOnNode(value: unknown, { model, index, name }: Field): void {
  const kept = ((model.nodeFields ??= sparse(model.graph.nodeCount))[index] ??= {});
  Reflect.set(kept, name, copyOf(value));
}

export function keepOnEdge(
  value: unknown,
  { model, index, name }: Pick<Field, 'model' | 'index' | 'name'>,
): void {
  const kept = ((model.edgeFields ??= sparse(model.graph.edgeCount))[index] ??= {});
  Reflect.set(kept, name, copyOf(value));
}
