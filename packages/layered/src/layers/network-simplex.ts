import { bucket, type Steps } from '@espalier/core/toolkit';
import { addArc, minimise, noArcs, type Arcs } from '../simplex/simplex.js';
import { layersFromSources } from './longest-path.js';
import type { Dag } from './types.js';

/** An edge of no weight still keeps its nodes near each other when nothing else decides. */
const LEAST_WEIGHT = 1 / 4096;

/**
 * Makes the sum of the edges' weighted spans as small as it can be. Nodes that can move at no cost
 * then go to the narrowest layer open to them.
 */
export function* shortestEdgeLayers(
  dag: Dag,
  width: Float64Array,
  ties?: Arcs,
): Steps<Float64Array> {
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
  if (!ties) balance(dag, layerOf, arcs.pull, width);
  return layerOf;
}

function balance(dag: Dag, layerOf: Float64Array, weight: number[], width: Float64Array): void {
  const { nodeCount, source, target, minLength } = dag;
  const [outgoing, incoming] = [bucket(source, nodeCount), bucket(target, nodeCount)];
  const widthOf = new Map<number, number>();
  const add = (node: number, sign: number): unknown =>
    widthOf.set(layerOf[node], (widthOf.get(layerOf[node]) ?? 0) + sign * (width[node] + 1));
  for (let node = 0; node < nodeCount; node++) add(node, 1);
  for (let node = 0; node < nodeCount; node++) {
    let [highest, lowest, pull] = [-Infinity, Infinity, 0];
    for (let slot = incoming.start[node]; slot < incoming.start[node + 1]; slot++) {
      const edge = incoming.items[slot];
      highest = Math.max(highest, layerOf[source[edge]] + (minLength?.[edge] ?? 1));
      pull += weight[edge];
    }
    for (let slot = outgoing.start[node]; slot < outgoing.start[node + 1]; slot++) {
      const edge = outgoing.items[slot];
      lowest = Math.min(lowest, layerOf[target[edge]] - (minLength?.[edge] ?? 1));
      pull -= weight[edge];
    }
    if (pull !== 0 || !(highest < lowest) || lowest === Infinity) continue;
    add(node, -1);
    layerOf[node] = highest;
    for (let layer = highest + 1; layer <= Math.min(lowest, highest + 32); layer++) {
      if ((widthOf.get(layer) ?? 0) < (widthOf.get(layerOf[node]) ?? 0)) layerOf[node] = layer;
    }
    add(node, 1);
  }
}
