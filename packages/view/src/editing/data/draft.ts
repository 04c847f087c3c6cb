// Plain data while an edit is made to it. The caller's arrays and objects are only ever replaced.
import type { EdgeData, Id, NodeData } from '@espalier/core';
import { isObject, LayoutError, once, READ, refuse, show } from '@espalier/core/internal/view';
import { listsBy } from '../topmost.js';

export interface Data {
  nodes?: readonly NodeData[];
  edges?: readonly EdgeData[];
}

export const isId = (value: unknown): value is Id =>
  typeof value === 'string' || Number.isFinite(value);

export const idOf = (itemOrId: unknown): unknown => (isObject(itemOrId) ? itemOrId.id : itemOrId);

/** `1` and `'1'` have one key, and what is not given has none. */
export const keyOf = (id: Id | null | undefined): string | undefined =>
  isId(id) ? `${id}` : undefined;

const endsOf = ({ source, target }: Partial<EdgeData>): string => `${source}\0${target}`;

/** The same object if it has these values. A field whose value is undefined is removed. */
export function withFields<Item extends object>(item: Item, fields: object): Item {
  const changes = Object.entries(fields).filter(
    ([name, value]) => (item[name as keyof Item] ?? undefined) !== value,
  );
  if (changes.length === 0) return item;
  const copy = Object.assign(Object.create(Object.getPrototypeOf(item)), { ...item });
  for (const [name, value] of changes) {
    if (value === undefined) Reflect.deleteProperty(copy, name);
    else copy[name] = value;
  }
  return copy;
}

/** Fields below this depth are taken to be equal, as the caller's objects may hold cycles. */
const DEEPEST = 4;

/** Whether `own` has all that `given` has. A proxy hands out proxies, so identity does not tell. */
export function hasAll(own: unknown, given: unknown, depth = 0): boolean {
  if (Object.is(own, given)) return true;
  if (!isObject(own) || !isObject(given)) return false;
  return (
    depth === DEEPEST ||
    Object.keys(given).every(
      (name) =>
        (depth === 0 && (name === 'source' || name === 'target')) ||
        hasAll(own[name], given[name], depth + 1),
    )
  );
}

export function checkData(graph: unknown): void {
  if (!isObject(graph) || Array.isArray(graph) || READ in graph) {
    throw new LayoutError(
      'invalid-input',
      'The graph to edit is not plain data; give { nodes, edges }, or apply the edit to your own model.',
    );
  }
  for (const name of ['nodes', 'edges']) {
    const items = graph[name] ?? [];
    if (!Array.isArray(items) || !items.every(isObject))
      refuse('invalid-input', `The graph's "${name}"`, items, 'an array of objects');
  }
}

function nodesOf(edges: readonly EdgeData[]): NodeData[] {
  const nodes = new Map<string, NodeData>();
  for (const { source, target } of edges)
    for (const id of [source, target]) if (!nodes.has(`${id}`)) nodes.set(`${id}`, { id });
  return [...nodes.values()];
}

const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, at) => item === b[at]);

export class Draft {
  nodes: readonly NodeData[];
  edges: readonly EdgeData[];
  private readonly first: Required<Data>;
  private readonly byKey = once(
    () => new Map(this.first.nodes.map((node) => [`${node.id}`, node])),
  );

  constructor(private readonly graph: Data) {
    checkData(graph);
    this.edges = graph.edges ?? [];
    this.nodes = graph.nodes ?? nodesOf(this.edges);
    this.first = { nodes: this.nodes, edges: this.edges };
  }

  has(id: Id): boolean {
    return this.byKey().has(`${id}`);
  }

  /** The graph's own node, as it was before the edit. */
  node(nodeOrId: unknown, field: string): NodeData {
    const id = idOf(nodeOrId);
    return (
      (isId(id) && this.byKey().get(`${id}`)) ||
      refuse('unknown-node', `The edit's ${field}`, nodeOrId, 'a node of the graph, or its id')
    );
  }

  /** Whether this is a node, or an id, that the graph does not have. */
  lacks(nodeOrId: unknown): boolean {
    const id = idOf(nodeOrId);
    return isId(id) && !this.has(id);
  }

  /** The indices of some edges, if they are there. Of equal edges, each that is given finds another. */
  findEdges(listed: readonly unknown[]): (number | undefined)[] {
    const given = [...new Set(listed)];
    const { edges } = this.first;
    const indicesBy = <Key>(key: (edge: EdgeData) => Key): (() => Map<Key, number[]>) =>
      once(() => listsBy([...edges.keys()].reverse(), (at) => key(edges[at])));
    const [byIdentity, byId] = [indicesBy<unknown>((edge) => edge), indicesBy((e) => keyOf(e.id))];
    const byEnds = indicesBy(endsOf);
    const taken = new Set<number>();
    const take = (list: number[] = [], fits?: (edge: EdgeData) => boolean): number | undefined => {
      while (taken.has(list[list.length - 1])) list.pop();
      const at = list.findLast((own) => !taken.has(own) && (!fits || fits(edges[own])));
      if (at !== undefined) taken.add(at);
      return at;
    };
    const find = (edge: unknown): number | undefined => {
      const id = idOf(edge);
      if (isId(id)) {
        const list = byId().get(`${id}`);
        return take(list, (own) => endsOf(own) === endsOf(edge as EdgeData)) ?? take(list);
      }
      if (!isObject(edge)) return undefined;
      const list = byEnds().get(endsOf(edge));
      return (
        take(list, (own) => hasAll(own, edge) && hasAll(edge, own)) ??
        take(list, (own) => hasAll(own, edge))
      );
    };
    const found = given.map((edge) => take(byIdentity().get(edge)));
    return given.map((edge, at) => found[at] ?? find(edge));
  }

  edgeIndex(edge: unknown): number {
    const [index] = this.findEdges([edge]);
    if (index !== undefined) return index;
    throw new LayoutError(
      'unknown-edge',
      `There is no edge ${show(edge)}; give one of the graph's edges, or its id.`,
    );
  }

  /** Gives nodes the fields that the function returns for them. */
  changeNodes(fieldsOf: (node: NodeData) => object | false | undefined): void {
    this.nodes = this.nodes.map((node) => {
      const fields = fieldsOf(node);
      return fields ? withFields(node, fields) : node;
    });
  }

  /** A node that was a group only by its members stays one without them. */
  keepGroups(): void {
    const [had, has] = [this.first.nodes, this.nodes].map(
      (nodes) => new Set(nodes.map((node) => keyOf(node.parent))),
    );
    this.changeNodes(({ id }) => had.has(`${id}`) && !has.has(`${id}`) && { isGroup: true });
  }

  /** The edge without the route that is stored on it. */
  unrouted(edge: EdgeData): EdgeData {
    const { points, label } = edge as { points?: unknown; label?: unknown };
    if (!Array.isArray(points)) return edge;
    // Only in a stored drawing are the other fields of a route ours.
    const isDrawing = 'version' in this.graph;
    return withFields(edge, {
      points: undefined,
      ...(isDrawing && { curve: undefined, junctions: undefined }),
      ...(isDrawing &&
        isObject(label) && { label: withFields(label, { x: undefined, y: undefined }) }),
    });
  }

  /** The edited graph. One without `nodes` gets them once its edges no longer say all. */
  finish(): Data {
    const { graph, first, nodes, edges } = this;
    const hasSameNodes = isSameList(nodes, first.nodes);
    const hasSameEdges = isSameList(edges, first.edges);
    if (hasSameNodes && hasSameEdges) return graph;
    const isImplied = (): boolean => {
      const implied = nodesOf(edges);
      return (
        implied.length === nodes.length &&
        nodes.every(
          (node, at) =>
            Object.keys(node).length === 1 &&
            (hasSameNodes || `${node.id}` === `${implied[at].id}`),
        )
      );
    };
    return {
      ...graph,
      ...((graph.nodes ? !hasSameNodes : !isImplied()) && { nodes }),
      ...(!hasSameEdges && { edges }),
    };
  }
}

/** Hands out ids that none of these has: the next numbers, if theirs are numbers. */
export function freshIds(items: readonly { id?: Id }[], prefix: string): () => Id {
  let next = items.reduce(
    (most, { id }) => Math.max(most, typeof id === 'number' ? Math.floor(id) + 1 : NaN),
    0,
  );
  if (items.length > 0 && next < Number.MAX_SAFE_INTEGER / 2) return () => next++;
  const used = new Set(items.map(({ id }) => id));
  let count = items.length;
  return () => {
    while (used.has(`${prefix}-${++count}`));
    return `${prefix}-${count}`;
  };
}
