import { bucket, type Steps } from '@espalier/core/toolkit';
import { addArc, minimise, noArcs, type Arcs } from '../simplex/simplex.js';
import { layersFromSources } from './longest-path.js';
import type { Dag } from './types.js';

/** An edge of no weight still keeps its nodes near each other when nothing else decides. */
const LEAST_WEIGHT = 1 / 4096;

/**
 * Makes the sum of the edges' weighted spans as small as it can be. Nodes that can move at no cost
 * stand as early as they can, so that the branches of a fork start together.
 */
export function* shortestEdgeLayers(dag: Dag, ties?: Arcs): Steps<Float64Array> {
  const { source, target, weight, minLength } = dag;
  const layerOf = layersFromSources(dag);
  const arcs = ties ?? noArcs();
  source.forEach((node, edge) => {
    addArc(
      arcs,
      node,
      target[edge],
      minLength?.[edge] ?? 1,
      Math.max(weight?.[edge] ?? 1, LEAST_WEIGHT),
    );
  });
  yield* minimise(arcs, layerOf, 1e8 + 200 * source.length);
  if (!ties) raise(dag, layerOf, arcs.pull);
  return layerOf;
}

function raise(dag: Dag, layerOf: Float64Array, weight: number[]): void {
  const { nodeCount, source, target, minLength, order } = dag;
  const { start, items } = bucket(target, nodeCount);
  const pull = new Float64Array(nodeCount);
  source.forEach((node, edge) => {
    pull[node] -= weight[edge];
    pull[target[edge]] += weight[edge];
  });
  for (const node of order) {
    if (pull[node] !== 0 || start[node] === start[node + 1]) continue;
    layerOf[node] = -Infinity;
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const edge = items[slot];
      layerOf[node] = Math.max(layerOf[node], layerOf[source[edge]] + (minLength?.[edge] ?? 1));
    }
  }
}
