import { checkNames, isObject, refuse } from '../errors.js';
import type { Point, Size } from '../geometry/types.js';
import type { EdgeFields } from './read-edges.js';
import { listOf } from './read-input.js';
import type { NodeFields } from './read-nodes.js';
import type { EdgeData, Id, NodeData } from './types.js';

type Maybe<T> = T | null | undefined;

const NODE_FIELDS = [
  'label',
  'x',
  'y',
  'fixed',
  'isGroup',
  'shape',
  'ports',
  'sourceSpot',
  'targetSpot',
  'padding',
  'direction',
  'width',
  'height',
] as const;

/** Each edge accessor with the field that it reads. */
const EDGE_FIELDS = {
  edgeId: 'id',
  edgeLabel: 'label',
  edgeSourceSpot: 'sourceSpot',
  edgeTargetSpot: 'targetSpot',
  sourcePort: 'sourcePort',
  targetPort: 'targetPort',
  weight: 'weight',
  minLength: 'minLength',
} as const;

/** A function for each field of `NodeData`. Only fields that have one are read. */
export type NodeAccessors<N> = {
  [Name in (typeof NODE_FIELDS)[number]]?: (node: N) => Maybe<NodeData[Name]>;
} & {
  /** Default: the node itself or its `id` field if those are distinct, else its index. */
  id?: (node: N) => Id;
  /** `width` and `height` at once. */
  size?: (node: N) => Maybe<Partial<Size>>;
  /** `x` and `y` at once. */
  position?: (node: N) => Maybe<Point>;
  /** The group that it is in, or that group's id. */
  parent?: (node: N) => Maybe<NoInfer<N> | Id>;
};

/** A function for each field of `EdgeData`; those that nodes have too start with `edge`. */
export type EdgeAccessors<E> = {
  [Name in keyof typeof EDGE_FIELDS]?: (edge: E) => Maybe<EdgeData[(typeof EDGE_FIELDS)[Name]]>;
};

/** The edge from a parent to its child, in a tree or a table. */
export interface TreeEdge<N> {
  source: N;
  target: N;
}

/** Refuses misspelt names, missing accessors and accessors that are not functions. */
export function checkAccessors(
  adapter: string,
  given: unknown,
  data: readonly string[],
  required: readonly string[],
): void {
  if (!isObject(given)) refuse('invalid-input', `The argument of ${adapter}`, given, 'an object');
  const accessors = [
    'id',
    'size',
    'position',
    'parent',
    ...NODE_FIELDS,
    ...Object.keys(EDGE_FIELDS),
  ];
  checkNames(adapter, given, [...data, ...required, ...accessors]);
  for (const name of [...required, ...accessors]) {
    const value = given[name];
    if (value === undefined && !required.includes(name)) continue;
    if (typeof value !== 'function') {
      refuse('invalid-option', `The ${name} of ${adapter}`, value, 'a function');
    }
  }
}

const namedFields = <N>(accessors: NodeAccessors<N>): ((typeof NODE_FIELDS)[number] | 'parent')[] =>
  [...NODE_FIELDS, 'parent' as const].filter((name) => accessors[name]);

/** Whether `size` is all that there is to read of a node. */
export const givesOnlySize = <N>(accessors: NodeAccessors<N>): boolean =>
  !accessors.position && namedFields(accessors).length === 0;

/** How to read a node through its accessors. */
export function nodeReader<N>(accessors: NodeAccessors<N>): (node: N) => NodeFields {
  const { size, position } = accessors;
  const names = namedFields(accessors);
  return (node) => {
    const [box, at] = [size?.(node), position?.(node)];
    const fields: NodeFields = { width: box?.width, height: box?.height, x: at?.x, y: at?.y };
    for (const name of names) fields[name] = accessors[name]?.(node) ?? fields[name];
    return fields;
  };
}

/** How to read an edge through its accessors; undefined if there are none. */
export function edgeReader<E>(accessors: EdgeAccessors<E>): ((edge: E) => EdgeFields) | undefined {
  const names = (Object.keys(EDGE_FIELDS) as (keyof typeof EDGE_FIELDS)[]).filter(
    (name) => accessors[name],
  );
  if (names.length === 0) return undefined;
  return (edge) => {
    const fields: EdgeFields = {};
    for (const name of names) fields[EDGE_FIELDS[name]] = accessors[name]?.(edge);
    return fields;
  };
}

/** A collection is read anew each time; an iterator, which can be read only once, is kept. */
export function rereadable<T>(name: string, items: Iterable<T>): () => T[] {
  const kept = typeof (items as Partial<Iterator<T>>)?.next === 'function' ? [...items] : items;
  return () => listOf(name, kept);
}
