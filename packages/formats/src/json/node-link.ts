// Lists of nodes and edges: our own input, d3, NetworkX, graphology and their like.
import type { Id } from '@espalier/core';
import { show } from '@espalier/core/internal';
import { fillEdge, fillNode } from '../shared/attributes.js';
import { Builder } from '../shared/builder.js';
import type { Reading } from '../shared/reading.js';
import { isId, isRecord, lengthOf, type Fields } from '../shared/values.js';
import type { FileEdge, FileGraph, FileNode } from '../types.js';
import { idOf, listOf, recordsOf, skipEdge, skipNode } from './items.js';
import { checkAsInput, isOwnStyle, OWN_EDGE_FIELDS, OWN_NODE_FIELDS, ownField } from './own.js';

const NODE_LISTS = ['nodes', 'vertices'];
const EDGE_LISTS = ['edges', 'links'];
const ENDS = [
  ['source', 'target'],
  ['from', 'to'],
  ['Source', 'Target'],
  ['From', 'To'],
  ['src', 'dst'],
] as const;

export const hasLists = (json: Fields): boolean =>
  [...NODE_LISTS, ...EDGE_LISTS].some((name) => name in json);

/** The names under which an edge has its ends. */
export const endNames = (edge: Fields): readonly [string, string] | undefined =>
  ENDS.find(([source, target]) => source in edge && target in edge);

/** The state of one file. */
interface Lists {
  builder: Builder;
  reading: Reading;
  /** Whether this may be our own input, whose ports, spots and the like are read. */
  isOwn: boolean;
  needsCheck: boolean;
}

export function readNodeLink(json: Fields, reading: Reading): FileGraph {
  const nodeItems = nodesOf(json, reading);
  const edgeItems = edgesOf(json, nodeItems, reading);
  reading.checkLimit('nodes', nodeItems.length);
  reading.checkLimit('edges', edgeItems.length);
  const isOwn = json.links == null && !('multigraph' in json);
  const lists: Lists = { builder: new Builder(reading), reading, isOwn, needsCheck: false };
  const type = isRecord(json.options) ? json.options.type : undefined;
  const isDirected = json.directed !== false && type !== 'undirected';

  const { ids, isByIndex } = identify(nodeItems, edgeItems, lists);
  nodeItems.forEach((item, index) => {
    const id = ids[index];
    if (id === undefined) skipNode(item, reading);
    else addNode(id, item, lists);
  });
  for (const item of edgeItems) {
    const [source, target] = endsOf(item).map((end) => (isByIndex ? ids[end as number] : end));
    if (source === undefined || target === undefined) skipEdge(item, reading);
    else addEdge({ source, target }, item as Fields | unknown[], isDirected, lists);
  }
  const graph = lists.builder.finish('json', isDirected);
  if (lists.needsCheck) checkAsInput(graph, reading);
  return graph;
}

/** Nodes may be listed, or keyed by their ids. */
function nodesOf(json: Fields, reading: Reading): unknown[] {
  const nodes = json.nodes ?? json.vertices;
  if (!isRecord(nodes)) return listOf(nodes, 'nodes', reading);
  return Object.entries(nodes).map(([id, node]) =>
    isRecord(node) ? { ...node, id } : { id, label: node },
  );
}

function edgesOf(json: Fields, nodes: unknown[], reading: Reading): unknown[] {
  if (EDGE_LISTS.some((name) => json[name] != null)) {
    return EDGE_LISTS.flatMap((name) => listOf(json[name], name, reading));
  }
  if (json.adjacency != null) return adjacentPairs(json, nodes, reading);
  for (const [name, list] of Object.entries(json)) {
    if (NODE_LISTS.includes(name) || !Array.isArray(list) || list.length === 0) continue;
    const problem = `the file has no "edges" or "links", but a list named ${show(name)}`;
    reading.warn(undefined, problem, 'it was left out, so rename it if it holds the edges');
  }
  return [];
}

/** NetworkX's adjacency form, which lists an undirected edge at both its ends. */
function adjacentPairs(json: Fields, nodes: unknown[], reading: Reading): Fields[] {
  const done = new Set<string>();
  return listOf(json.adjacency, 'adjacency', reading).flatMap((neighbours, index) => {
    const source = givenId(nodes[index]);
    const edges = recordsOf(neighbours, 'adjacency', reading)
      .filter(({ id }) => json.directed !== false || !done.has(`${idOf(id)}`))
      .map(({ id, ...fields }) => ({ ...fields, source, target: id }));
    done.add(`${source}`);
    return edges;
  });
}

const givenId = (node: unknown): Id | undefined =>
  idOf(isRecord(node) ? (node.id ?? node.key ?? node.Id ?? node.ID) : node);

const nameOf = (node: unknown): Id | undefined =>
  isRecord(node) ? idOf(node.name ?? node.label) : undefined;

/** d3 replaces each end by its node. */
const endOf = (end: unknown): Id | undefined => givenId(end) ?? nameOf(end);

function endsOf(edge: unknown): (Id | undefined)[] {
  if (Array.isArray(edge)) return [endOf(edge[0]), endOf(edge[1])];
  if (!isRecord(edge)) return [undefined, undefined];
  const [source, target] = endNames(edge) ?? ENDS[0];
  return [endOf(edge[source]), endOf(edge[target])];
}

/** Each node's id, and whether edges name nodes by their places in the list instead. */
function identify(
  nodes: unknown[],
  edges: unknown[],
  { reading, isOwn }: Lists,
): { ids: (Id | undefined)[]; isByIndex: boolean } {
  const isIndex = (end: Id | undefined): boolean =>
    typeof end === 'number' && Number.isInteger(end) && end >= 0 && end < nodes.length;
  const hasIds = nodes.some((node) => givenId(node) !== undefined);
  const ids = nodes.map((node) => givenId(node) ?? nameOf(node));
  const areNumbers = edges.every((edge) => endsOf(edge).every((end) => typeof end !== 'string'));
  if (!areNumbers || nodes.length === 0) return { ids, isByIndex: false };

  const known = new Set(ids.map(String));
  const ends = edges.flatMap(endsOf).filter(isId);
  const areIndices = ends.every(isIndex);
  const matches = ends.filter((end) => known.has(`${end}`)).length;
  if (!hasIds) {
    if (!areIndices && matches === ends.length) return { ids, isByIndex: false };
    const areDistinct = known.size === ids.length && !ids.includes(undefined);
    return { ids: areDistinct ? ids : nodes.map((_, index) => index), isByIndex: true };
  }
  const isByIndex = areIndices && matches < ends.length && (matches === 0 || !isOwn);
  if (isByIndex && matches > 0) {
    const problem = 'only some ends of edges are ids, but all are places in the list of nodes';
    reading.warn(undefined, problem, 'they were read as places');
  }
  return { ids, isByIndex };
}

const NODE_KEYS = ['id', 'key', 'Id', 'ID'];

function addNode(id: Id, item: unknown, lists: Lists): void {
  const { builder, reading } = lists;
  const node: FileNode = { id };
  builder.addNode(node);
  if (!isRecord(item)) return;
  const taken = NODE_KEYS.filter((name) => idOf(item[name]) === id);
  const parent = idOf(item.parent);
  if (parent !== undefined) {
    node.parent = parent;
    taken.push('parent');
  }
  if (lists.isOwn) copyOwn(node, item, OWN_NODE_FIELDS, taken, lists);
  if (lists.isOwn && Array.isArray(item.shape)) copyOwn(node, item, ['shape'], taken, lists);
  if (lists.isOwn && isOwnStyle('nodeStyle', item.style))
    copyOwn(node, item, ['style'], taken, lists);
  // sigma.js, which draws graphology's graphs, has y upwards.
  const isYUp = 'key' in item && isRecord(item.attributes);
  const inner = innerFields(item, taken);
  fillNode(node, item, { reading, taken });
  if (inner) fillNode(node, inner, { reading, isYUp });
}

function addEdge(
  edge: FileEdge,
  item: Fields | unknown[],
  isDirected: boolean,
  lists: Lists,
): void {
  const { builder, reading } = lists;
  if (Array.isArray(item)) {
    const third = item[2];
    const fields = isRecord(third)
      ? third
      : { [typeof third === 'string' ? 'label' : 'weight']: third };
    fillEdge(edge, item.length > 3 ? { ...fields, rest: item.slice(3) } : fields, { reading });
    builder.addEdge(edge, undefined, isDirected);
    return;
  }
  const taken = [...(endNames(item) ?? [])];
  // In NetworkX, "key" only tells parallel edges apart.
  const idName = lists.isOwn && item.id == null ? 'key' : 'id';
  const id = item[idName];
  if (isId(id)) {
    edge.id = id;
    taken.push(idName);
  }
  const weight = item.weight == null ? lengthOf(item.value) : undefined;
  if (weight !== undefined) {
    edge.weight = weight;
    taken.push('value');
  }
  if (lists.isOwn) copyOwn(edge, item, OWN_EDGE_FIELDS, taken, lists);
  if (lists.isOwn && isRecord(item.label)) copyOwn(edge, item, ['label'], taken, lists);
  if (lists.isOwn && isOwnStyle('edgeStyle', item.style))
    copyOwn(edge, item, ['style'], taken, lists);
  if (typeof item.undirected === 'boolean') taken.push('undirected');
  const inner = innerFields(item, taken);
  fillEdge(edge, item, { reading, taken });
  if (inner) fillEdge(edge, inner, { reading });
  builder.addEdge(
    edge,
    undefined,
    isDirected && item.undirected !== true && item.directed !== false,
  );
}

/** The attributes that an item keeps in an object of their own. */
function innerFields(item: Fields, taken: string[]): Fields | undefined {
  const name = isRecord(item.attributes) ? 'attributes' : 'data';
  const inner = item[name];
  if (!isRecord(inner)) return undefined;
  taken.push(name);
  return inner;
}

function copyOwn(to: object, item: Fields, names: string[], taken: string[], lists: Lists): void {
  for (const name of names) {
    if (item[name] == null) continue;
    const value = ownField(item, name, lists.reading);
    Reflect.set(to, name, value);
    // A style whose images were left out stays whole among the data.
    if (value === item[name]) taken.push(name);
    lists.needsCheck = true;
  }
}
