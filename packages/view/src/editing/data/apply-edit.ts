import type { EdgeData, Id, NodeData, Side } from '@espalier/core';
import {
  checkNames,
  isObject,
  LayoutError,
  oneOf,
  refuse,
  refuseOption,
  show,
} from '@espalier/core/internal/view';
import type { AddEdit, Connection, DeleteEdit, Edit, RenameEdit } from '../../types/edits.js';
import { applyMove, hasPort, listOf, pointOf, withMembers } from './apply-move.js';
import { defaultPort, sideOfPort } from './default-port.js';
import { Draft, freshIds, isId, withFields } from './draft.js';

/** Plain data that edits can be applied to. Any other field is yours and is kept. */
export interface EditableGraph<N = NodeData, E = EdgeData> {
  nodes?: readonly N[];
  edges?: readonly E[];
}

/** An empty list says nothing of the type of its items. */
type Known<Item, Otherwise> = [Item] extends [never] ? Otherwise : Item;

type IdOf<N> = N extends { id: infer Own } ? Own : Id;

/** An edit of the data. An id may stand for a node, or for an edge that has one. */
export type GraphEdit<N = NodeData, E = EdgeData> = Exclude<
  Edit<Known<N, unknown> | Id, Known<E, unknown> | EdgeData | Id>,
  { type: 'undo' | 'redo' }
>;

/** How new nodes and edges are made. */
export interface ApplyEditOptions<N = NodeData, E = EdgeData> {
  /**
   * Your own fields of a new node, or `undefined` to add nothing. They go over the defaults: `id`,
   * which no node has, and the label 'New node'.
   */
  createNode?: (
    edit: AddEdit<Known<N, NodeData>>,
    id: IdOf<Known<N, NodeData>>,
  ) => Partial<Known<N, object> & NodeData> | undefined;
  /** Your own fields of a new edge. It has its ends and ports, and an id if all other edges have one. */
  createEdge?: (
    connection: Connection<Known<N, NodeData>>,
  ) => Partial<Known<E, object> & EdgeData> | undefined;
}

const TYPES = ['connect', 'reconnect', 'add', 'move', 'delete', 'rename'];

/** Refuses options that `owner` does not have, and those of `functions` that are something else. */
export function checkOptions(
  owner: string,
  options: unknown,
  functions: string[],
  others: string[] = [],
): void {
  if (!isObject(options)) refuse('invalid-option', `The options of ${owner}`, options, 'an object');
  checkNames(owner, options, [...functions, ...others]);
  for (const name of functions)
    if (options[name] !== undefined && typeof options[name] !== 'function')
      refuseOption(name, options[name], 'a function');
}

/**
 * The graph after an edit. It shares all that is unchanged with `graph`, which is not written to,
 * and is `graph` itself if nothing changes. O(nodes + edges).
 */
export function applyEdit<
  N extends NodeData = NodeData,
  E extends EdgeData = EdgeData,
  Graph = unknown,
>(
  graph: Graph & EditableGraph<N, E>,
  edit: NoInfer<GraphEdit<N, E>>,
  options: NoInfer<ApplyEditOptions<N, E>> = {},
): Graph & EditableGraph<N, E> {
  checkOptions('applyEdit', options, ['createNode', 'createEdge']);
  const draft = new Draft(graph);
  if (!isObject(edit)) refuse('invalid-input', 'The edit', edit, 'an object with a type');
  change(draft, edit, options as ApplyEditOptions);
  return draft.finish() as typeof graph;
}

function change(draft: Draft, edit: Edit<unknown, unknown>, options: ApplyEditOptions): void {
  const connect = edgeMaker(draft, options);
  switch (edit.type) {
    case 'connect':
      draft.edges = [...draft.edges, connect(connectionOf(draft, edit))];
      return;
    case 'reconnect': {
      const at = draft.edgeIndex(edit.edge);
      const edge = draft.edges[at];
      const changes = Object.entries(endsOf(connectionOf(draft, edit))).filter(
        ([name, value]) => `${edge[name as keyof EdgeData] ?? undefined}` !== `${value}`,
      );
      if (changes.length === 0) return;
      const changed = withFields(draft.unrouted(edge), Object.fromEntries(changes));
      draft.edges = draft.edges.with(at, changed);
      return;
    }
    case 'add':
      return add(draft, edit, options, connect);
    case 'move':
      return applyMove(draft, edit, connect);
    case 'delete':
      return remove(draft, edit);
    case 'rename':
      return rename(draft, edit);
    default: {
      const { type } = edit;
      const isHistory = ['undo', 'redo'].includes(type);
      const wanted = isHistory ? 'it to the apply of createHistory' : oneOf(type, TYPES);
      refuse('invalid-input', "The edit's type", type, wanted);
    }
  }
}

function connectionOf(draft: Draft, edit: Connection<unknown>): Connection {
  const { sourcePort, targetPort } = edit;
  return {
    source: draft.node(edit.source, 'source'),
    target: draft.node(edit.target, 'target'),
    ...(isId(sourcePort) && { sourcePort }),
    ...(isId(targetPort) && { targetPort }),
  };
}

/** The fields that join an edge to its nodes. */
function endsOf({ source, target, sourcePort, targetPort }: Connection): EdgeData {
  for (const [node, port] of [
    [source, sourcePort],
    [target, targetPort],
  ] as const) {
    if (port === undefined || hasPort(node, port)) continue;
    throw new LayoutError(
      'unknown-port',
      `The node ${show(node.id)} has no port ${show(port)}; give one of its ports, or none.`,
    );
  }
  return { source: source.id, target: target.id, sourcePort, targetPort };
}

function ownFields(name: string, fields: unknown): object | undefined {
  if (fields === undefined || (isObject(fields) && !('then' in fields))) return fields;
  return refuse('invalid-option', `What ${name} returned`, fields, 'an object of fields, at once');
}

function edgeMaker(
  { edges }: Draft,
  { createEdge }: ApplyEditOptions,
): (connection: Connection) => EdgeData {
  let nextId: (() => Id) | false | undefined;
  return (connection) => {
    nextId ??= edges.length > 0 && edges.every(({ id }) => isId(id)) && freshIds(edges, 'edge');
    const ends = withFields({ ...(nextId && { id: nextId() }) }, endsOf(connection)) as EdgeData;
    const own = ownFields('createEdge', createEdge?.(connection));
    return { ...ends, ...own, source: ends.source, target: ends.target };
  };
}

function add(
  draft: Draft,
  edit: AddEdit<unknown>,
  { createNode }: ApplyEditOptions,
  connect: (connection: Connection) => EdgeData,
): void {
  const [source, target, group] = (['source', 'target', 'group'] as const).map((field) =>
    (edit[field] ?? undefined) === undefined ? undefined : draft.node(edit[field], field),
  );
  const place = edit.keepsPosition && edit.position && pointOf(edit.position);
  const id = freshIds(draft.nodes, 'node')();
  const asked = withFields(edit, { source, target, group }) as AddEdit;
  const own = createNode ? ownFields('createNode', createNode(asked, id)) : {};
  if (!own) return;
  const node = withFields<NodeData>(
    { id, label: 'New node', ...(group && { parent: group.id }), ...place },
    own,
  );
  if (!isId(node.id)) refuse('invalid-node', "The new node's id", node.id, 'a string or number');
  if (draft.has(node.id))
    refuse('duplicate-id', "The new node's id", node.id, 'one that no other node has');
  draft.nodes = [...draft.nodes, node];
  const { sourcePort, targetPort } = edit;
  // A port of the new node counts only if it was given one of that name.
  const ownPort = (end: 'source' | 'target', asked: unknown, other?: Side): unknown =>
    hasPort(node, asked) ? asked : defaultPort(node, end, { other });
  const join = (from: NodeData, to: NodeData, ports: object): void => {
    draft.edges = [...draft.edges, connect(withFields({ source: from, target: to }, ports))];
  };
  if (source) {
    const own = ownPort('target', targetPort, sideOfPort(source, sourcePort));
    join(source, node, { sourcePort, targetPort: own });
  }
  if (target) {
    const own = ownPort('source', sourcePort, sideOfPort(target, targetPort));
    join(node, target, { sourcePort: own, targetPort });
  }
}

/** What is gone already, as when the same wish comes twice from a slow server, is passed over. */
function remove(draft: Draft, edit: Partial<DeleteEdit<unknown, unknown>>): void {
  const nodes = listOf(edit.nodes ?? [], 'nodes')
    .filter((node) => !draft.lacks(node))
    .map((node) => draft.node(node, 'node'));
  const listed = listOf(edit.edges ?? [], 'edges');
  if (!listed.every((edge) => isId(edge) || isObject(edge)))
    refuse('invalid-input', `The edit's "edges"`, listed, 'edges, or their ids');
  const edges = new Set(draft.findEdges(listed));
  const gone = withMembers(draft, nodes).reached;
  draft.nodes = draft.nodes.filter(({ id }) => !gone.has(`${id}`));
  draft.edges = draft.edges.filter(
    ({ source, target }, at) => !edges.has(at) && !gone.has(`${source}`) && !gone.has(`${target}`),
  );
  draft.keepGroups();
}

function rename(draft: Draft, { node, edge, label }: RenameEdit<unknown, unknown>): void {
  if (typeof label !== 'string') refuse('invalid-input', "The edit's label", label, 'a string');
  if (edge === undefined) {
    const own = draft.node(node, 'node');
    draft.changeNodes((other) => other === own && { label: relabelled(own.label, label) });
    return;
  }
  const at = draft.edgeIndex(edge);
  const own = draft.edges[at];
  // An edge with no text has no label, so that no room is kept for one.
  const text = relabelled(own.label, label) || (own.label === '' ? '' : undefined);
  draft.edges = draft.edges.with(at, withFields(own, { label: text }));
}

const relabelled = (label: unknown, text: string): unknown =>
  isObject(label) ? withFields(label, { text }) : text;
