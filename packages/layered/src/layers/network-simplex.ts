import { bucket, itemsOf, type Steps } from '@espalier/core/toolkit';
import { addArc, minimise, noArcs, type Arcs } from '../simplex/simplex.js';
import { layersFromSources } from './longest-path.js';
import type { Dag } from './problem.js';

/** An edge of no weight still keeps its nodes near each other when nothing else decides. */
const LEAST_WEIGHT = 1 / 4096;
/** A layer with this many nodes takes no more that could as well go to an emptier one. */
const CROWD = 8;

/**
 * Makes the sum of the edges' weighted spans as small as it can be. Nodes that can move at no cost
 * stand as early as they can, so that the branches of a fork start together.
 */
export function* shortestEdgeLayers(dag: Dag, ties?: Arcs): Steps<Float64Array> {
  const { source, target, pull, minLength } = dag;
  const layerOf = layersFromSources(dag);
  const arcs = ties ?? noArcs();
  source.forEach((node, edge) => {
    addArc(arcs, node, target[edge], minLength[edge], Math.max(pull[edge], LEAST_WEIGHT));
  });
  yield* minimise(arcs, layerOf, 1e8 + 200 * source.length);
  if (!ties) raise(dag, layerOf, arcs.pull);
  return layerOf;
}

function raise(dag: Dag, layerOf: Float64Array, weight: number[]): void {
  const { nodeCount, source, target, minLength, order } = dag;
  const [outgoing, incoming] = [bucket(source, nodeCount), bucket(target, nodeCount)];
  const pull = new Float64Array(nodeCount);
  source.forEach((node, edge) => {
    pull[node] -= weight[edge];
    pull[target[edge]] += weight[edge];
  });
  const counts = new Map<number, number>();
  const countIn = (layer: number): number => counts.get(layer) ?? 0;
  for (const layer of layerOf) counts.set(layer, countIn(layer) + 1);
  for (const node of order) {
    if (pull[node] !== 0) continue;
    let [first, last] = [-Infinity, Infinity];
    for (const edge of itemsOf(incoming, node))
      first = Math.max(first, layerOf[source[edge]] + minLength[edge]);
    for (const edge of itemsOf(outgoing, node))
      last = Math.min(last, layerOf[target[edge]] - minLength[edge]);
    if (!Number.isFinite(last - first)) continue;
    counts.set(layerOf[node], countIn(layerOf[node]) - 1);
    let best = first;
    for (
      let layer = first + 1;
      layer <= Math.min(last, first + 32) && countIn(best) >= CROWD;
      layer++
    )
      if (countIn(layer) < countIn(best)) best = layer;
    counts.set((layerOf[node] = best), countIn(best) + 1);
  }
}
