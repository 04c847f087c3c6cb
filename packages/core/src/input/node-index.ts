import { isObject, LayoutError, refuse, show } from '../errors.js';
import { NONE } from '../graph/graph.js';
import { once } from '../steps.js';
import type { Id } from './types.js';

/** Leads from a node, or its id, to its index. Nothing is built until it is needed. */
export interface NodeIndex {
  ids(): readonly Id[];
  /** `NONE` if there is no such node. */
  find(nodeOrId: unknown): number;
}

export const isId = (value: unknown): value is Id =>
  typeof value === 'string' || Number.isFinite(value);

/** The index of each id. Calls `onRepeat` and gives up if one stands twice. */
function indexIds(
  ids: readonly Id[],
  onRepeat: (first: number, second: number) => void,
): ((id: Id) => number) | undefined {
  if (ids.every((id, node) => id === node)) {
    return (id) => (ids[+id] === id || ((+id) in ids && `${+id}` === id) ? Math.abs(+id) : NONE);
  }
  const nodeOf = new Map<string, number>();
  for (let node = 0; node < ids.length; node++) {
    const key = `${ids[node]}`;
    if (nodeOf.set(key, node).size === node) {
      onRepeat(
        ids.findIndex((id) => `${id}` === key),
        node,
      );
      return undefined;
    }
  }
  return (id) => nodeOf.get(`${id}`) ?? NONE;
}

const ownId = (node: unknown): unknown => (isObject(node) ? node.id : node);

/**
 * With `idOf`, ids are checked at once. Without it they are the nodes themselves or their `id`
 * fields where those are all distinct, and the nodes' indices otherwise.
 */
export function indexNodes<N>(nodes: readonly N[], idOf?: (node: N) => unknown): NodeIndex {
  const byId = once(() => {
    const ids = nodes.map((node) => (idOf ?? ownId)(node));
    const bad = ids.findIndex((id) => !isId(id));
    if (idOf && bad !== NONE) {
      refuse('invalid-node', `The id of the node at index ${bad}`, ids[bad], 'a string or number');
    }
    const find =
      bad === NONE &&
      indexIds(ids as Id[], (first, second) => {
        if (idOf) throw repeated(ids[second], first, second);
      });
    if (find) return { ids: ids as Id[], find, areOwn: true };
    const places = nodes.map((_, node) => node);
    return { ids: places, find: indexIds(places, () => {}) as (id: Id) => number, areOwn: false };
  });
  const byIdentity = once(() => {
    const nodeOf = new Map<unknown, number>();
    for (let node = nodes.length - 1; node >= 0; node--) nodeOf.set(nodes[node], node);
    return nodeOf;
  });
  const someAreValues = once(() => nodes.some(isId));
  if (idOf) byId();
  return {
    ids: () => byId().ids,
    find(key) {
      if (!isId(key) || someAreValues()) {
        const node = byIdentity().get(key);
        if (node !== undefined) return node;
      }
      // A copy of a node is found by its id.
      const id = isObject(key) && byId().areOwn ? (idOf ?? ownId)(key as N) : key;
      return isId(id) ? byId().find(id) : NONE;
    },
  };
}

export function repeated(id: unknown, first: number, second: number): LayoutError {
  return new LayoutError(
    'duplicate-id',
    `The nodes at index ${first} and ${second} both have the id ${show(id)}; give each its own.`,
  );
}

/** The index of a node that `user` refers to. */
export function mustFind(index: NodeIndex, key: unknown, user: string | (() => string)): number {
  const node = index.find(key);
  if (node !== NONE) return node;
  throw new LayoutError(
    'unknown-node',
    `${typeof user === 'string' ? user : user()} is ${show(key)}, which is not a node; ` +
      'correct it or add that node.',
  );
}
