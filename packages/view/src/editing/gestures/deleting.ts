import { indices, itemsOf, nesting, NONE } from '@espalier/core/internal/view';
import type { Source } from '../../graph/source.js';
import type { Basis, Picture } from '../../picture/picture.js';
import { EdgeSprite, NodeSprite, type Sprite } from '../../picture/sprites.js';
import type { DeleteEdit } from '../../types/edits.js';
import type { Context } from '../context.js';
import { topmost } from '../topmost.js';

/** By node of the whole graph: 1 if it goes when some are asked to. A group stays if one of its members must. */
function going(context: Context, { graph, nodes }: Source['model'], asked: Uint8Array): Uint8Array {
  const { nodeCount, parent } = graph;
  const order = parent ? nesting(parent).order : indices(nodeCount);
  const groupOf = (node: number): number => parent?.[node] ?? NONE;
  const [goes, inside, stays] = [asked.slice(), asked.slice(), new Uint8Array(nodeCount)];
  for (const node of order) if (inside[groupOf(node)]) inside[node] = 1;
  for (const node of order.toReversed()) {
    if (!inside[node]) continue;
    if (!stays[node] && !context.allows(context.options.canDelete, { node: nodes[node] }))
      stays[node] = 1;
    if (stays[node] && groupOf(node) !== NONE) stays[groupOf(node)] = 1;
  }
  for (const node of order) goes[node] = +(!stays[node] && !!(goes[node] || goes[groupOf(node)]));
  return goes;
}

/** The nodes that are hidden behind those that go, and behind no other. */
function hiddenBehind({ source, fold }: Basis, goes: Uint8Array): number[] {
  const { nodeCount, target } = source.model.graph;
  if (fold.nodes.length === nodeCount) return [];
  const shown = new Set(fold.nodes);
  const isHidden = (node: number): boolean => !shown.has(fold.standIn[node]);
  const behind = (isGoing: number): Set<number> =>
    topmost(
      [...indices(nodeCount)].filter((node) => goes[node] === isGoing && !isHidden(node)),
      (node) =>
        itemsOf(source.outgoing(), node)
          .map((edge) => target[edge])
          .filter(isHidden),
    ).reached;
  const kept = behind(0);
  return [...behind(1)].filter((node) => !goes[node] && !kept.has(node));
}

/**
 * The edit that deletes what may be deleted of some items, with the members of groups, what only a
 * collapsed node leads to, and the edges of all those nodes.
 */
function deleteEdit(
  context: Context,
  { basis }: Picture,
  sprites: readonly Sprite[],
): DeleteEdit<unknown, unknown> | undefined {
  const { model } = basis.source;
  const { nodeCount, edgeCount, source, target } = model.graph;
  const [asked, edgeGoes, allEdges] = [new Uint8Array(nodeCount), new Set<number>(), model.edges()];
  for (const sprite of sprites) {
    if (sprite instanceof NodeSprite) asked[sprite.sourceIndex] = 1;
    else if (context.allows(context.options.canDelete, { edge: sprite.item }))
      edgeGoes.add(sprite.sourceIndex);
  }
  let goes = going(context, model, asked);
  const hidden = hiddenBehind(basis, goes);
  for (const node of hidden) asked[node] = 1;
  if (hidden.length > 0) goes = going(context, model, asked);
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
  if (!picture || sprites.length === 0) return false;
  const edit = deleteEdit(context, picture, sprites);
  if (!edit) return false;
  const gone = new Set(edit.nodes);
  const [first] = sprites;
  const edges = first instanceof EdgeSprite ? [first] : picture.edgesAt(first).flat();
  const neighbour = edges
    .flatMap(({ source, target }) => [source, target])
    .find(({ item }) => !gone.has(item));
  if (neighbour && engine.screen.root.matches(':focus-within')) context.focus(neighbour);
  context.heirKey = neighbour?.key;
  context.report(edit, neighbour);
  return true;
}
