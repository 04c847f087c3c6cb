// Which vertices must lie left of which.
import { NONE } from '@espalier/core/toolkit';
import { Kind, type Skeleton } from '../../model/skeleton.js';
import { isLateral } from '../../model/sockets.js';
import type { LayeredSettings } from '../../options.js';

export interface Precedence {
  /** Two vertices on one level, from the left. */
  pairs: number[][];
  /** The same among siblings, with each region standing as its top left corner; lanes too. */
  siblings: number[][];
}

export function findPrecedence(skeleton: Skeleton, { rules }: LayeredSettings): Precedence {
  const { graph, regions, sockets, outlines, regionOf, socketOf, levelOf, kind } = skeleton;
  const found: Precedence = { pairs: [], siblings: [] };
  const later = new Map<number, number[]>();
  const addSiblings = (a: number, b: number): void => {
    found.siblings.push([a, b]);
    if (!later.get(a)?.push(b)) later.set(a, [b]);
  };
  const add = (a: number, b: number, isWish = false): void => {
    const around = regions.common(regionOf[a], regionOf[b]);
    const [p, q] = [a, b].map((item) => {
      for (let region = regionOf[item]; region !== around; region = regions.parent[region])
        item = outlines[region].left[0];
      return item;
    });
    const reached = new Set(isWish ? [q] : []);
    for (const item of reached) for (const next of later.get(item) ?? []) reached.add(next);
    if (reached.has(p)) return;
    found.pairs.push([a, b]);
    addSiblings(p, q);
  };
  for (let lane = 1; lane < regions.laneCount; lane++)
    addSiblings(outlines[lane].left[0], outlines[lane + 1].left[0]);

  const localOf = new Map(rules?.map((_, node) => [graph.inputNode?.[node] ?? node, node]));
  rules?.forEach(({ leftOf }, node) => {
    for (const other of leftOf) if (localOf.has(other)) add(node, localOf.get(other) as number);
  });

  const shareOf = (gate: number): number | undefined => sockets.list[socketOf[gate]]?.share;
  const gates = [...kind.keys()].filter(
    (vertex) => kind[vertex] === Kind.gate && shareOf(vertex) !== undefined,
  );
  gates.sort(
    (a, b) =>
      regionOf[a] - regionOf[b] || levelOf[a] - levelOf[b] || (shareOf(a) ?? 0) - (shareOf(b) ?? 0),
  );
  gates
    .slice(1)
    .forEach(
      (gate, at) =>
        regionOf[gate] === regionOf[gates[at]] &&
        levelOf[gate] === levelOf[gates[at]] &&
        add(gates[at], gate),
    );

  // Within a layer, an edge from a right side to a left side would like those to face each other.
  for (let edge = 0; edge < graph.edgeCount && sockets.list.length > 0; edge++) {
    const [a, b] = [graph.source[edge], graph.target[edge]];
    const [p, q] = [0, 1].map((end) =>
      sockets.at[2 * edge + end] === NONE
        ? undefined
        : sockets.list[sockets.at[2 * edge + end]].side,
    );
    if (levelOf[a] !== levelOf[b] || kind[a] !== Kind.node || kind[b] !== Kind.node) continue;
    if (!isLateral(p) || !isLateral(q) || p === q) continue;
    if (p === 'right') add(a, b, true);
    else add(b, a, true);
  }
  return found;
}
