// `focus`: the input is cut down to one person's relatives as it is read. So every option, the result
// and a worker see only those.
import { partOf } from '@espalier/core/internal/features';
import { mustFind, type Model } from '@espalier/core/internal/input';
import { bucket, indices, itemsOf, NONE, type Graph } from '@espalier/core/toolkit';
import { generationsOption, partnersOption } from './options.js';

type AnyModel = Model<unknown, unknown>;

export function focusOn(model: AnyModel, options: Record<string, unknown>): AnyModel {
  const { graph } = model;
  const focus = mustFind(model, options.focus, 'Option focus');
  const [up, down] = ['generationsUp', 'generationsDown'].map((name) =>
    generationsOption.resolve(options[name] ?? undefined, name, model, options),
  );
  const isPartner = partnersOption.resolve(
    options.partners ?? undefined,
    'partners',
    model,
    options,
  );
  const isShown = findRelatives(graph, isPartner, focus, up, down);
  for (let node = 0; node < graph.nodeCount; node++) {
    for (
      let group = isShown[node] ? graph.parent?.[node] : NONE;
      isShown[group ?? NONE] === 0;
      group = graph.parent?.[group ?? NONE]
    )
      isShown[group ?? NONE] = 1;
  }
  return partOf(
    model,
    indices(graph.nodeCount).filter((node) => isShown[node]),
    indices(graph.edgeCount).filter(
      (edge) => isShown[graph.source[edge]] && isShown[graph.target[edge]],
    ),
  );
}

/**
 * By node: 1 for the person, their ancestors and descendants; their siblings and half-siblings, if
 * their parents are shown; the partners of all those but the siblings; and the other parents of the
 * siblings and the descendants, without whom those would seem to have one.
 */
function findRelatives(
  graph: Graph,
  isPartner: boolean[],
  focus: number,
  up: number,
  down: number,
): Uint8Array {
  const { nodeCount, source, target } = graph;
  const along = (
    near: Int32Array,
    far: Int32Array,
    arePartners: boolean,
  ): ((nodes: number[]) => number[]) => {
    const edges = bucket(
      near.map((node, edge) => (isPartner[edge] === arePartners ? node : NONE)),
      nodeCount,
    );
    return (nodes) =>
      nodes.flatMap((node) => Array.from(itemsOf(edges, node), (edge) => far[edge]));
  };
  const [parentsOf, childrenOf] = [along(target, source, false), along(source, target, false)];
  const line = (next: typeof parentsOf, generations: number): number[] => {
    const found = new Set([focus]);
    for (let last = [focus]; generations-- > 0 && last.length > 0;)
      last = next(last).filter((node) => found.size < found.add(node).size);
    return [...found].slice(1);
  };
  const descendants = line(childrenOf, down);
  const lineal = [focus, ...line(parentsOf, up), ...descendants];
  const siblings = [...new Set(up > 0 ? childrenOf([...new Set(parentsOf([focus]))]) : [])];
  const isShown = new Uint8Array(nodeCount);
  for (const nodes of [
    lineal,
    siblings,
    along(source, target, true)(lineal),
    along(target, source, true)(lineal),
    parentsOf([...siblings, ...descendants]),
  ])
    for (const node of nodes) isShown[node] = 1;
  return isShown;
}
