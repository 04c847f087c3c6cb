// What ports ask of the order of vertices.
import type { Side } from '@espalier/core';
import { NONE } from '@espalier/core/toolkit';
import { Kind, type Hierarchy } from '../../model/hierarchy.js';
import { isLateral } from '../../model/ports.js';
import type { Join } from '../../steps/index.js';
import type { Pair } from '../../steps/order.js';
import { orderEdges } from './edge-order.js';

export const portPairs: Join = ({ settings: { edgeOrder } }) => ({
  findPairs: (hierarchy) => [
    ...alongGroups(hierarchy),
    ...(edgeOrder ? orderEdges(hierarchy, edgeOrder) : []),
    ...facingSides(hierarchy),
  ],
});

/** The ports on a group's top or bottom keep the order that they are given. */
function alongGroups({ ports, clusterOf, portOf, levelOf, kind }: Hierarchy): Pair[] {
  const shareOf = (borderPort: number): number | undefined => ports.list[portOf[borderPort]]?.share;
  const borderPorts = [...kind.keys()].filter(
    (vertex) => kind[vertex] === Kind.borderPort && shareOf(vertex) !== undefined,
  );
  borderPorts.sort(
    (a, b) =>
      clusterOf[a] - clusterOf[b] ||
      levelOf[a] - levelOf[b] ||
      (shareOf(a) ?? 0) - (shareOf(b) ?? 0),
  );
  return borderPorts
    .slice(1)
    .map((borderPort, at): Pair => [borderPorts[at], borderPort])
    .filter(([a, b]) => clusterOf[a] === clusterOf[b] && levelOf[a] === levelOf[b]);
}

/** Within a layer, an edge from a right side to a left side would like those to face each other. */
function facingSides({ graph, ports, levelOf, kind }: Hierarchy): Pair[] {
  const pairs: Pair[] = [];
  const sideAt = (end: number): Side | undefined =>
    ports.at[end] === NONE ? undefined : ports.list[ports.at[end]].side;
  graph.source.forEach((a, edge) => {
    const b = graph.target[edge];
    if (levelOf[a] !== levelOf[b] || kind[a] !== Kind.node || kind[b] !== Kind.node) return;
    const [p, q] = [sideAt(2 * edge), sideAt(2 * edge + 1)];
    if (isLateral(p) && isLateral(q) && p !== q)
      pairs.push(p === 'right' ? [a, b, true] : [b, a, true]);
  });
  return pairs;
}
