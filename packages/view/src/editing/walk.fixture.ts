// Random edits, as a user might make them.
import { ALL, type Editor } from './editor.fixture.js';
import type { Place } from './places/place.js';

export function randomOf(seed: number): (count: number) => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

/** A tree with nodes of several sizes. With groups, some branches are in one each. */
export function treeOf(seed: number, count: number, groups = 0): object {
  const random = randomOf(seed);
  const nodes: { id: string; parent?: string }[] = [];
  const edges = [];
  for (let at = 0; at < count; at++) {
    const above = nodes[random(Math.ceil(at * 0.6))];
    const parent = above?.parent ?? (at > 1 && at < 2 + groups ? `G${at}` : undefined);
    const size = { width: 50 + 10 * random(4), height: 30 + 6 * random(2) };
    nodes.push({ id: `n${at}`, ...size, ...(parent && { parent }) });
    if (above) edges.push({ source: above.id, target: `n${at}` });
  }
  const used = new Set(nodes.flatMap(({ parent }) => parent ?? []));
  return { nodes: [...nodes, ...[...used].map((id) => ({ id }))], edges };
}

/** Makes one edit. For a drop, it returns the node and the place. */
export function editAtRandom(
  editor: Editor,
  random: (count: number) => number,
  joins = false,
): { type: string; key?: string; place?: Place } {
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)];
  const { apply, graph } = editor.history;
  const plain = editor.picture.nodes.filter(({ isGroup }) => !isGroup);
  const { key, item } = pick(plain);
  const roll = random(20);
  if (roll < 4) apply({ type: 'add', source: key, group: item.parent });
  else if (roll < 5) apply({ type: 'add' });
  else if (roll < 8) {
    const targets = plain.filter(
      (node) =>
        node.key !== key &&
        node.key !== 'n0' &&
        !graph.edges.some(({ target }) => target === node.key),
    );
    const target = targets.length > 0 ? pick(targets) : joins && pick(plain);
    const below = new Set([target && target.key]);
    for (const own of below)
      for (const edge of graph.edges) if (edge.source === own) below.add(edge.target);
    if (target && !below.has(key)) apply({ type: 'connect', source: key, target: target.key });
  } else if (roll < 11) {
    if (plain.length > 5 && key !== 'n0') apply({ type: 'delete', nodes: [key], edges: [] });
  } else {
    const places = editor.places([key]).within(ALL);
    const near = places.filter(({ kind, parent }) => kind === 'sibling' && !parent);
    const place = pick(roll < 15 && near.length > 0 ? near : places);
    if (place) editor.drop([key], place);
    return { type: 'move', key, place };
  }
  return { type: roll < 5 ? 'add' : roll < 8 ? 'connect' : 'delete' };
}
