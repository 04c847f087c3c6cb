import { indices, NONE } from '@espalier/core/internal/view';
import { lookupOf, type Lookup } from '../graph/lookup.js';
import type { Source } from '../graph/source.js';
import type { State } from '../state.js';
import type { Basis, Picture } from './picture.js';
import { EdgeSprite, guarded, type Sprite } from './sprites.js';

/** The option `highlight`, with its lists as they were when it was given. */
interface Lit {
  nodes?: unknown[];
  edges?: unknown[] | ((edge: unknown) => boolean);
}

/** Whether a sprite, of a picture or leaving it, is dimmed. None is if nothing stands out. */
function dimmerOf(
  { nodes, edges }: Lit,
  { source, fold }: Basis,
  lookup: Lookup,
): (sprite: Sprite) => boolean {
  const { model, keys } = source;
  const { source: from, target: to, parent, edgeCount } = model.graph;
  const chosen =
    typeof edges === 'function'
      ? [...indices(edgeCount)].filter((edge) => edges(model.edges()[edge]))
      : edges?.flatMap(lookup.edges);
  const named =
    nodes?.flatMap(lookup.nodes) ?? chosen?.flatMap((edge) => [from[edge], to[edge]]) ?? [];
  const keyOf = (node: number): string => keys[fold.standIn[node]];
  const ends = new Set(named.map(keyOf));
  const readable = new Set<string>();
  for (let node of named)
    for (; node !== NONE && !readable.has(keys[node]); node = parent?.[node] ?? NONE)
      readable.add(keys[node]);
  // An edge of a closed group stands for all between the same two nodes.
  const lines = new Set(
    chosen?.map((edge) =>
      fold.isClosed[fold.standIn[from[edge]]] || fold.isClosed[fold.standIn[to[edge]]]
        ? `${keyOf(from[edge])}\0${keyOf(to[edge])}`
        : source.edgeKeys()[edge],
    ),
  );
  const isLit = (sprite: Sprite): boolean => {
    if (!(sprite instanceof EdgeSprite)) return readable.has(sprite.key);
    const [first, last] = [sprite.source.key, sprite.target.key];
    return chosen
      ? lines.has(sprite.key) || lines.has(`${first}\0${last}`)
      : ends.has(first) && ends.has(last);
  };
  return (sprite) => ends.size + lines.size > 0 && !isLit(sprite);
}

/** Remembers the value that was made last, and what from. */
function lastOf<Given extends unknown[], Value>(
  make: (...given: Given) => Value,
): (...given: Given) => Value {
  let last: [Given, Value] | undefined;
  return (...given) => {
    if (!last?.[0].every((own, at) => own === given[at])) last = [given, make(...given)];
    return last[1];
  };
}

/** Gives what dims the sprites that are about to be drawn, or with `isPlain` none of them. */
export function createDimmer(
  state: State,
): (picture: Picture, lists: (readonly Sprite[])[], isPlain: boolean) => void {
  // The lists may be iterators, which can be read only once.
  const litOf = lastOf(({ nodes, edges }: NonNullable<State['highlight']>): Lit => ({
    nodes: nodes ? [...nodes] : undefined,
    edges: typeof edges === 'function' ? edges : edges ? [...edges] : undefined,
  }));
  const lookupIn = lastOf(({ model }: Source) => lookupOf(model));
  const testOf = lastOf(
    (highlight: State['highlight'], { basis, look }: Picture) =>
      highlight && guarded(look, () => dimmerOf(litOf(highlight), basis, lookupIn(basis.source))),
  );
  return (picture, lists, isPlain) => {
    const dims = isPlain ? undefined : testOf(state.highlight, picture);
    for (const sprites of lists) for (const sprite of sprites) sprite.isDimmed = !!dims?.(sprite);
  };
}
