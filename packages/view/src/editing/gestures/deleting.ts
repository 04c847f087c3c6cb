import { indices, nesting, NONE } from '@espalier/core/internal/view';
import { EdgeSprite, NodeSprite, type Sprite } from '../../picture/sprites.js';
import type { DeleteEdit } from '../../types/edits.js';
import type { Context } from '../context.js';

/**
 * The edit that deletes what may be deleted of some items, with the members of groups and the edges
 * of nodes, hidden or not. A group stays if one of its members must.
 */
export function deleteEdit(
  context: Context,
  sprites: readonly Sprite[],
): DeleteEdit<unknown, unknown> | undefined {
  const { canDelete } = context.options;
  const model = context.picture?.basis.source.model;
  if (!model || sprites.length === 0) return undefined;
  const { nodeCount, edgeCount, parent, source, target } = model.graph;
  const [goes, edgeGoes, allEdges] = [new Uint8Array(nodeCount), new Set<number>(), model.edges()];
  for (const sprite of sprites) {
    if (sprite instanceof NodeSprite) goes[sprite.sourceIndex] = 1;
    else if (context.allows(canDelete, { edge: sprite.item })) edgeGoes.add(sprite.sourceIndex);
  }
  const order = parent ? nesting(parent).order : indices(nodeCount);
  const groupOf = (node: number): number => parent?.[node] ?? NONE;
  const stays = new Uint8Array(nodeCount);
  const asked = goes.slice();
  for (const node of order) if (asked[groupOf(node)]) asked[node] = 1;
  for (const node of order.toReversed()) {
    if (!asked[node]) continue;
    if (!stays[node] && !context.allows(canDelete, { node: model.nodes[node] })) stays[node] = 1;
    if (stays[node] && groupOf(node) !== NONE) stays[groupOf(node)] = 1;
  }
  for (const node of order) goes[node] = +(!stays[node] && !!(goes[node] || goes[groupOf(node)]));
  const nodes = model.nodes.filter((_, node) => goes[node]);
  const edges = Array.from(
    indices(edgeCount).filter((at) => edgeGoes.has(at) || goes[source[at]] || goes[target[at]]),
    (edge) => allEdges[edge],
  );
  return nodes.length + edges.length > 0 ? { type: 'delete', nodes, edges } : undefined;
}

/** Reports that edit. The focus moves to a neighbour that stays, so that keys can go on from there. */
export function remove(context: Context, sprites: readonly Sprite[]): boolean {
  const { picture, engine } = context;
  const edit = deleteEdit(context, sprites);
  if (!edit || !picture) return false;
  const gone = new Set(edit.nodes);
  const [first] = sprites;
  const edges = first instanceof EdgeSprite ? [first] : picture.edgesAt(first).flat();
  const neighbour = edges
    .flatMap(({ source, target }) => [source, target])
    .find(({ item }) => !gone.has(item));
  if (neighbour && engine.screen.root.matches(':focus-within')) context.focus(neighbour);
  context.report(edit, neighbour);
  return true;
}
