import {
  bucket,
  components,
  indices,
  inSlices,
  itemsOf,
  NONE,
  stage,
  type Steps,
} from '@espalier/core/toolkit';
import { optimizedOrder } from '../order/optimize.js';
import type { Target } from './target.js';

/**
 * One order round the centre for the nodes of all rings, which would have few crossings if they were
 * on one circle. The trees that hang from the graph are cut off, the rest is ordered as `circular`
 * does it, and each node then stands amid its subtrees, every one of which has an arc to itself.
 */
export function* tourOf(target: Target): Steps<Int32Array> {
  const { graph, ringOf, apart, parentOf: isForest } = target;
  const { nodeCount } = graph;
  const { parentOf, cut } = cutTrees(target);
  yield;
  const core = indices(nodeCount).filter((node) => parentOf[node] === NONE);
  const localOf = new Int32Array(nodeCount).fill(NONE);
  core.forEach((node, local) => (localOf[node] = local));
  const edges = indices(graph.edgeCount).filter(
    (edge) => localOf[graph.source[edge]] !== NONE && localOf[graph.target[edge]] !== NONE,
  );
  yield;
  const [source, ends] = [graph.source, graph.target].map((all) =>
    edges.map((edge) => localOf[all[edge]]),
  );
  const order = yield* stage(
    optimizedOrder({ nodeCount: core.length, edgeCount: edges.length, source, target: ends }),
    0,
    1,
  );

  /** By node: the size of its subtree, and the innermost ring that this reaches. */
  const [sizeOf, inmostOf] = [ringOf.map(() => 1), ringOf.slice()];
  for (const node of cut) {
    sizeOf[parentOf[node]] += sizeOf[node];
    inmostOf[parentOf[node]] = Math.min(inmostOf[parentOf[node]], inmostOf[node]);
  }
  const children = bucket(parentOf, nodeCount);
  const firstOf = new Int32Array(nodeCount);
  order.reduce((first, local) => (firstOf[core[local]] = first) + sizeOf[core[local]], 0);
  const tour = new Int32Array(nodeCount);
  const downwards = [...core, ...cut.reverse()];
  // A subtree that reaches inwards would cut through a fan of edges, so it goes to one side.
  const turnsIn = (node: number): boolean => !isForest && inmostOf[node] < apart.length - 1;
  const work = inSlices(nodeCount, (from, to) => {
    for (const node of downwards.slice(from, to)) {
      const all = itemsOf(children, node);
      const fan = all.filter((child) => !turnsIn(child));
      const others = all.filter(turnsIn).sort((a, b) => inmostOf[a] - inmostOf[b] || a - b);
      const row = [
        ...others.filter((_, at) => at % 2),
        ...fan.subarray(0, fan.length >> 1),
        node,
        ...fan.subarray(fan.length >> 1),
        ...others.filter((_, at) => at % 2 === 0).reverse(),
      ];
      let place = firstOf[node];
      for (const each of row) {
        if (each === node) tour[place++] = node;
        else place = (firstOf[each] = place) + sizeOf[each];
      }
    }
  });
  yield* stage(work, 1, 1);
  return tour;
}

/** Cuts off leaves until there are none, but spares the innermost node of each component. */
function cutTrees({ graph, members }: Target): { parentOf: Int32Array; cut: number[] } {
  const { nodeCount, source, target } = graph;
  const { count, componentOf } = components(graph);
  const rootOf = new Int32Array(count);
  for (const node of members.items.toReversed()) rootOf[componentOf[node]] = node;
  // The exclusive or of a leaf's neighbours is its only one.
  const [degreeOf, othersOf] = [new Int32Array(nodeCount), new Int32Array(nodeCount)];
  source.forEach((node, edge) => {
    degreeOf[node]++;
    degreeOf[target[edge]]++;
    othersOf[node] ^= target[edge];
    othersOf[target[edge]] ^= node;
  });
  const parentOf = new Int32Array(nodeCount).fill(NONE);
  const cut: number[] = [];
  for (let first = 0; first < nodeCount; first++) {
    for (let node = first; degreeOf[node] === 1 && node !== rootOf[componentOf[node]];) {
      const parent = (parentOf[node] = othersOf[node]);
      cut.push(node);
      degreeOf[node]--;
      degreeOf[parent]--;
      othersOf[parent] ^= node;
      node = parent;
    }
  }
  return { parentOf, cut };
}
