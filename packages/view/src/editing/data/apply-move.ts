import type { EdgeData, NodeData, Point } from '@espalier/core';
import { isObject, LayoutError, refuse, show } from '@espalier/core/internal/view';
import type { Connection, MoveEdit } from '../../types/edits.js';
import { defaultPort, sideOfPort } from './default-port.js';
import { keyOf, withFields, type Draft } from './draft.js';
import { listsBy, topmost } from '../topmost.js';

export function listOf(value: unknown, field: string): unknown[] {
  return Array.isArray(value)
    ? value
    : refuse('invalid-input', `The edit's "${field}"`, value, 'an array');
}

export function pointOf(value: unknown): Point {
  return isObject(value) && Number.isFinite(value.x) && Number.isFinite(value.y)
    ? { x: value.x as number, y: value.y as number }
    : refuse('invalid-input', "The edit's position", value, '{ x, y } with finite numbers');
}

export const hasPort = ({ ports }: NodeData, port: unknown): boolean =>
  !!ports?.some(({ id }) => id === port);

const keysOf = (nodes: readonly NodeData[]): string[] => nodes.map(({ id }) => `${id}`);

/** The outermost of some nodes, and they with all that they hold, by key. */
export function withMembers(
  draft: Draft,
  nodes: readonly NodeData[],
): { tops: string[]; reached: Set<string> } {
  const members = listsBy(draft.nodes, (node) => keyOf(node.parent));
  return topmost(keysOf(nodes), (key) => keysOf(members.get(key) ?? []));
}

export function applyMove(
  draft: Draft,
  edit: MoveEdit<unknown>,
  connect: (connection: Connection) => EdgeData,
): void {
  const nodes = listOf(edit.nodes, 'nodes').map((node) => draft.node(node, 'node'));
  const { tops, reached } = withMembers(draft, nodes);
  if (edit.parent !== undefined) reparent(draft, tops, draft.node(edit.parent, 'parent'), connect);
  if (edit.group !== undefined) {
    const group = edit.group === null ? undefined : draft.node(edit.group, 'group');
    if (group && reached.has(`${group.id}`)) {
      throw new LayoutError(
        'group-cycle',
        `The group ${show(group.id)} would be inside itself; give one that is not being moved.`,
      );
    }
    const outermost = new Set(tops);
    draft.changeNodes(
      ({ id, parent }) =>
        outermost.has(`${id}`) && keyOf(parent) !== keyOf(group?.id) && { parent: group?.id },
    );
    draft.keepGroups();
  }
  if (edit.order !== undefined)
    reorder(draft, keysOf(listOf(edit.order, 'order').map((node) => draft.node(node, 'order'))));
  if (edit.positions !== undefined)
    position(draft, nodes, listOf(edit.positions, 'positions').map(pointOf));
}

const isLoop = ({ source, target }: EdgeData): boolean => `${source}` === `${target}`;

function reparent(
  draft: Draft,
  keys: string[],
  parent: NodeData,
  connect: (connection: Connection) => EdgeData,
): void {
  const leaving = listsBy(draft.edges, ({ source }) => `${source}`);
  const { tops, reached } = topmost(keys, (key) =>
    (leaving.get(key) ?? []).map(({ target }) => `${target}`),
  );
  const edges = [...draft.edges];
  const entering = listsBy(edges.keys(), (at) => !isLoop(edges[at]) && `${edges[at].target}`);
  for (const key of tops) {
    const [at, other] = entering.get(key) ?? [];
    if (other !== undefined) {
      throw new LayoutError(
        'invalid-edge',
        `Several edges enter the node ${show(key)}, so it has no one parent; reconnect one of them.`,
      );
    }
    const edge: EdgeData | undefined = edges[at];
    if (edge && `${edge.source}` === `${parent.id}`) continue;
    if (reached.has(`${parent.id}`)) {
      throw new LayoutError(
        'tree-cycle',
        `The node ${show(parent.id)} would descend from itself; give a parent that is not below the moved nodes.`,
      );
    }
    const child = draft.node(key, 'node');
    if (edge) {
      const sourcePort = hasPort(parent, edge.sourcePort)
        ? edge.sourcePort
        : defaultPort(parent, 'source', {
            same: sideOfPort(draft.node(edge.source, 'node'), edge.sourcePort),
            other: sideOfPort(child, edge.targetPort),
          });
      edges[at] = withFields(draft.unrouted(edge), { source: parent.id, sourcePort });
    } else {
      const sourcePort = defaultPort(parent, 'source', {});
      const targetPort = defaultPort(child, 'target', { other: sideOfPort(parent, sourcePort) });
      edges.push(
        connect(withFields({ source: parent, target: child }, { sourcePort, targetPort })),
      );
    }
  }
  draft.edges = edges;
}

/** Sorts the items in each list of slots among those slots. */
function sortedWithin<Item>(
  items: readonly Item[],
  lists: Iterable<number[]>,
  rankOf: (item: Item) => number,
): Item[] {
  const sorted = [...items];
  for (const slots of lists) {
    slots
      .map((at) => items[at])
      .sort((a, b) => rankOf(a) - rankOf(b))
      .forEach((item, at) => (sorted[slots[at]] = item));
  }
  return sorted;
}

function reorder(draft: Draft, order: string[]): void {
  const ranks = new Map(order.map((key, rank) => [key, rank]));
  if (ranks.size < order.length)
    refuse('invalid-input', "The edit's order", order, 'each node once');
  const rankOf = (id: unknown): number => ranks.get(`${id}`) ?? NaN;
  const { nodes, edges } = draft;
  const slots = [...nodes.keys()].filter((at) => rankOf(nodes[at].id) >= 0);
  draft.nodes = sortedWithin(nodes, [slots], ({ id }) => rankOf(id));
  // The parent is the node that has an edge to each of them or, where edges point to parents, from each.
  for (const [own, other] of [
    ['target', 'source'],
    ['source', 'target'],
  ] as const) {
    const joined = [...edges.keys()].filter(
      (at) => rankOf(edges[at][own]) >= 0 && !ranks.has(`${edges[at][other]}`),
    );
    const shared = [...listsBy(joined, (at) => `${edges[at][other]}`).values()].filter(
      (list) => new Set(list.map((at) => `${edges[at][own]}`)).size === order.length,
    );
    draft.edges = sortedWithin(edges, shared, (edge) => rankOf(edge[own]));
    if (shared.length > 0) break;
  }
}

function position(draft: Draft, nodes: NodeData[], positions: Point[]): void {
  if (positions.length !== nodes.length)
    refuse('invalid-input', "The edit's positions", positions, 'one for each of its nodes');
  const places = new Map(nodes.map(({ id }, at) => [`${id}`, positions[at]]));
  const members = listsBy(draft.nodes, (node) => keyOf(node.parent));
  const listed = new Set(places.keys());
  const unlisted = ({ id }: NodeData): NodeData[] =>
    (members.get(`${id}`) ?? []).filter((member) => !listed.has(`${member.id}`));
  // A group is drawn around its members, so it moves only if they do.
  nodes.forEach((group, at) => {
    if (unlisted(group).length !== members.get(`${group.id}`)?.length) return;
    const inside = [...topmost(unlisted(group), unlisted).reached].filter(isPlaced);
    const from = isPlaced(group) ? group : middleOf(inside);
    const [dx, dy] = [positions[at].x - from.x, positions[at].y - from.y];
    for (const { id, x, y } of inside) places.set(`${id}`, { x: x + dx, y: y + dy });
  });
  const before = draft.nodes;
  draft.changeNodes(({ id }) => places.get(`${id}`));
  const moved = new Set(keysOf(draft.nodes.filter((node, at) => node !== before[at])));
  draft.edges = draft.edges.map((edge) =>
    moved.has(`${edge.source}`) || moved.has(`${edge.target}`) ? draft.unrouted(edge) : edge,
  );
}

const isPlaced = (node: NodeData): node is NodeData & Point =>
  Number.isFinite(node.x) && Number.isFinite(node.y);

function middleOf(points: Point[]): Point {
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const sorted = Float64Array.from(points, (point) => point[axis]).sort();
    return (sorted[0] + sorted[sorted.length - 1]) / 2;
  });
  return { x, y };
}
