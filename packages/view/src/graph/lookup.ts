// Finds what the caller names, though it be a framework's proxy, or an edge of an earlier reading.
import { isObject, NONE, once } from '@espalier/core/internal/view';
import type { AnyModel } from './source.js';

/** The values in an object, to some depth, which a proxy of it has too. */
const printOf = (item: unknown, depth: number): string =>
  isObject(item)
    ? `{${depth ? Object.values(item).map((own) => printOf(own, depth - 1)) : ''}}`
    : String(item);

/** Gives the indices of the items with a name. Nothing is built until it is asked. */
function indexBy(
  items: () => readonly unknown[],
  nameOf: (item: unknown, at: number) => unknown,
): (name: unknown) => number[] | undefined {
  const index = once(() => {
    const byName = new Map<unknown, number[]>();
    items().forEach((item, at) => {
      const name = nameOf(item, at);
      if (!byName.get(name)?.push(at)) byName.set(name, [at]);
    });
    return byName;
  });
  return (name) => index().get(name);
}

/** Each gives the indices of all that fit. */
export interface Lookup {
  nodes(nodeOrId: unknown): number[];
  edges(edgeOrId: unknown): number[];
}

export function lookupOf(model: AnyModel): Lookup {
  const { graph, edges, edgeFields } = model;
  const nodesByPrint = indexBy(
    () => model.nodes,
    (node) => printOf(node, 1),
  );
  const nodes = (item: unknown): number[] => {
    const node = model.find(item);
    return node === NONE ? (isObject(item) && nodesByPrint(printOf(item, 1))) || [] : [node];
  };
  const byIdentity = indexBy(edges, (edge) => edge);
  const byId = indexBy(edges, (edge, at) => `${edgeFields?.[at]?.id ?? Object(edge).id}`);
  const byEnds = indexBy(edges, (_, at) => `${graph.source[at]} ${graph.target[at]}`);
  const byPrint = indexBy(edges, (edge) => printOf(edge, 2));
  const alike = (item: unknown): number[] | undefined => {
    const { id, source, target } = isObject(item)
      ? item
      : ({ id: item } as Record<string, unknown>);
    if (id != null) return byId(`${id}`);
    const joining = byEnds(`${nodes(source)} ${nodes(target)}`);
    return joining?.length === 1 ? joining : (byPrint(printOf(item, 2)) ?? joining);
  };
  return { nodes, edges: (item) => byIdentity(item) ?? alike(item) ?? [] };
}
