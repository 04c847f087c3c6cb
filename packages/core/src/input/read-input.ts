import { isObject, refuse, show } from '../errors.js';
import { inSlices, stage, type Steps } from '../steps.js';
import {
  checkLimit,
  isSource,
  READ,
  type LayoutInput,
  type Model,
  type ReadSettings,
} from './model.js';
import { indexNodes, isId, mustFind, type NodeIndex } from './node-index.js';
import { edgeFieldReader, type EdgeFields } from './read-edges.js';
import { newGraph, readNodes, type NodeFields } from './read-nodes.js';
import { checkVersion } from './version.js';

/** The members of an array or any other collection, in a new array. */
export function listOf<T>(name: string, list: unknown): T[] {
  if (isObject(list) && Symbol.iterator in list) return Array.from(list as Iterable<T>);
  return refuse('invalid-input', name, list, 'an array');
}

/** Reads lists of nodes and edges, whatever their types. */
export function* readLists<N, E>(
  nodes: readonly N[],
  edges: readonly E[],
  index: NodeIndex,
  describeNode: (node: N) => NodeFields,
  describeEdge: (edge: E) => EdgeFields,
  settings: ReadSettings<N>,
  drawing?: Record<string, unknown>,
): Steps<Model<N, E>> {
  const [source, target] = [new Int32Array(edges.length), new Int32Array(edges.length)];
  const graph = newGraph(nodes.length, source, target);
  const model: Model<N, E> = { ...index, graph, nodes, edges: () => edges };
  yield* stage(readNodes(model, describeNode, settings), 0, 0.5);
  let [edge, fields]: [number, EdgeFields] = [0, {}];
  const subject = (end: string) => () =>
    `The ${end} of edge ${edge} (${show(fields.source)} → ${show(fields.target)})`;
  const [ofSource, ofTarget] = [subject('source'), subject('target')];
  const readEdge = edgeFieldReader(model, settings);
  const readRange = (from: number, to: number): void => {
    for (edge = from; edge < to; edge++) {
      fields = describeEdge(edges[edge]);
      source[edge] = mustFind(index, fields.source, ofSource);
      target[edge] = mustFind(index, fields.target, ofTarget);
      readEdge(edge, fields);
    }
  };
  yield* stage(inSlices(edges.length, readRange), 0.5, 1);
  for (const each of settings.fields) each.afterEdges?.(model, drawing);
  return model;
}

/** Reads whatever a layout was given. */
export function* readInput<N, E>(
  input: LayoutInput<N, E>,
  settings: ReadSettings<unknown>,
): Steps<Model<N, E>> {
  if (isSource<N, E>(input)) return yield* input[READ](settings);
  const data: unknown = input;
  if (
    !isObject(data) ||
    !('nodes' in data || 'edges' in data || Object.keys(data).length === 0) ||
    Array.isArray(data)
  ) {
    return refuse(
      'invalid-input',
      'The input',
      data,
      '{ nodes, edges }, or use fromTree, fromGraph or fromTable',
    );
  }
  checkVersion(data);
  const edges = objectsOf<E & EdgeFields>('edges', data.edges ?? [], settings);
  const nodes = objectsOf<N & NodeFields>('nodes', data.nodes ?? nodesOf(edges), settings);
  const index = indexNodes(nodes, (node: NodeFields) => node.id);
  const itself = <T>(item: T): T => item;
  const drawing = data.version === 1 ? data : undefined;
  return yield* readLists<N & NodeFields, E & EdgeFields>(
    nodes,
    edges,
    index,
    itself,
    itself,
    settings,
    drawing,
  );
}

function objectsOf<T>(
  kind: 'nodes' | 'edges',
  list: unknown,
  { limits }: ReadSettings<unknown>,
): T[] {
  if (Array.isArray(list)) checkLimit(kind, list.length, limits);
  const items = listOf<T>(kind, list);
  checkLimit(kind, items.length, limits);
  const bad = items.findIndex((item) => !isObject(item));
  if (bad < 0) return items;
  return kind === 'nodes'
    ? refuse('invalid-node', `The node at index ${bad}`, items[bad], 'an object with an id')
    : refuse('invalid-edge', `Edge ${bad}`, items[bad], 'an object with a source and a target');
}

function nodesOf(edges: readonly EdgeFields[]): NodeFields[] {
  const nodes = new Map<string, NodeFields>();
  for (const { source, target } of edges) {
    for (const id of [source, target])
      if (isId(id) && !nodes.has(`${id}`)) nodes.set(`${id}`, { id });
  }
  return [...nodes.values()];
}
