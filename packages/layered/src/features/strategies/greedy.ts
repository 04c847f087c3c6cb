import { disjointSets } from '@espalier/core/internal';
import { bucket, indices, NONE } from '@espalier/core/toolkit';
import { peel } from '../../cycles/peel.js';
import { cyclicEdges, sift, type Cyclic } from '../../cycles/sift.js';
import { strongComponents } from '../../cycles/strong-components.js';
import type { Digraph } from '../../cycles/types.js';

/**
 * Orders the nodes so that few edges point back: the greedy method of Eades, Lin and Smyth within
 * each strongly connected component, then moves of single nodes. If only edges on cycles lead to the
 * first node of a connected part, it comes first if it `favoursFirst`. O(edges × log nodes).
 */
export function greedyOrder(graph: Digraph, favoursFirst = true): Int32Array {
  const { nodeCount } = graph;
  const { count, componentOf } = strongComponents(graph);
  if (count === nodeCount) return bucket(componentOf, count).items;

  const cyclic = cyclicEdges(graph, componentOf);
  const leaderOf = favoursFirst
    ? findLeaders(cyclic, componentOf)
    : new Int32Array(nodeCount).fill(NONE);
  const placeOf = peel(
    cyclic,
    leaderOf.filter((leader, node) => leader === node),
  );
  sift(cyclic, placeOf, (node) =>
    leaderOf[node] === node ? undefined : [placeOf[leaderOf[node]] ?? -Infinity, Infinity],
  );
  return indices(nodeCount).sort(
    (a, b) => componentOf[a] - componentOf[b] || placeOf[a] - placeOf[b] || a - b,
  );
}

/** By node: the first node of its connected part, or `NONE` if an edge enters the cycles of that. */
function findLeaders(
  { nodeCount, source, target, isEntry }: Cyclic,
  componentOf: Int32Array,
): Int32Array {
  const parts = disjointSets(nodeCount);
  source.forEach((node, edge) => parts.join(node, target[edge]));
  const entered = new Set(componentOf.filter((_, node) => isEntry[node]));
  const firstOf = new Int32Array(nodeCount).fill(NONE);
  return indices(nodeCount).map((node) => {
    const part = parts.find(node);
    if (firstOf[part] === NONE) firstOf[part] = node;
    return entered.has(componentOf[firstOf[part]]) ? NONE : firstOf[part];
  });
}
