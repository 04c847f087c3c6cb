// What ports ask of the order of vertices.
import type { Side } from '@espalier/core';
import { NONE } from '@espalier/core/toolkit';
import { Kind, type Skeleton } from '../../model/skeleton.js';
import { isLateral } from '../../model/sockets.js';
import type { Join } from '../../steps/index.js';
import type { Pair } from '../../steps/order.js';

export const portPairs: Join = () => ({
  findPairs: (skeleton) => [...alongGroups(skeleton), ...facingSides(skeleton)],
});

/** The ports on a group's top or bottom keep the order that they are given. */
function alongGroups({ sockets, regionOf, socketOf, levelOf, kind }: Skeleton): Pair[] {
  const shareOf = (gate: number): number | undefined => sockets.list[socketOf[gate]]?.share;
  const gates = [...kind.keys()].filter(
    (vertex) => kind[vertex] === Kind.gate && shareOf(vertex) !== undefined,
  );
  gates.sort(
    (a, b) =>
      regionOf[a] - regionOf[b] || levelOf[a] - levelOf[b] || (shareOf(a) ?? 0) - (shareOf(b) ?? 0),
  );
  return gates
    .slice(1)
    .map((gate, at): Pair => [gates[at], gate])
    .filter(([a, b]) => regionOf[a] === regionOf[b] && levelOf[a] === levelOf[b]);
}

/** Within a layer, an edge from a right side to a left side would like those to face each other. */
function facingSides({ graph, sockets, levelOf, kind }: Skeleton): Pair[] {
  const pairs: Pair[] = [];
  const sideAt = (end: number): Side | undefined =>
    sockets.at[end] === NONE ? undefined : sockets.list[sockets.at[end]].side;
  graph.source.forEach((a, edge) => {
    const b = graph.target[edge];
    if (levelOf[a] !== levelOf[b] || kind[a] !== Kind.node || kind[b] !== Kind.node) return;
    const [p, q] = [sideAt(2 * edge), sideAt(2 * edge + 1)];
    if (isLateral(p) && isLateral(q) && p !== q)
      pairs.push(p === 'right' ? [a, b, true] : [b, a, true]);
  });
  return pairs;
}
