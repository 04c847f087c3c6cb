import { LayoutError } from '@espalier/core';
import { indices, type Graph, type Steps } from '@espalier/core/toolkit';
import { depthFirstOrder } from '../cycles/depth-first.js';
import { greedyOrder } from '../cycles/greedy.js';
import type { LayeredSettings } from '../options.js';
import { layersFromSinks, layersFromSources } from './longest-path.js';
import { shortestEdgeLayers } from './network-simplex.js';
import type { Dag } from './types.js';
import { wrapLayers } from './wrap.js';

/** Gives each node a layer, from 0 down. An edge then points back if its target's layer is higher. */
export function* assignLayers(graph: Graph, settings: LayeredSettings): Steps<Int32Array> {
  const { layering, givenLayers, cycleRemoval, maxLayerWidth, nodeSpacing } = settings;
  const order = givenLayers
    ? indices(graph.nodeCount).sort((a, b) => givenLayers[a] - givenLayers[b])
    : (cycleRemoval === 'greedy' ? greedyOrder : depthFirstOrder)(graph);
  const dag = pointDown(graph, order);
  yield;
  let layerOf: Float64Array;
  if (givenLayers) {
    layerOf = Float64Array.from(givenLayers);
    dag.minLength = Float64Array.from(
      dag.source,
      (node, edge) => +(layerOf[dag.target[edge]] > layerOf[node]),
    );
  } else if (layering === 'network-simplex') layerOf = yield* shortestEdgeLayers(dag, graph.width);
  else layerOf = (layering === 'longest-path-source' ? layersFromSources : layersFromSinks)(dag);
  if (maxLayerWidth !== undefined)
    wrapLayers(dag, layerOf, graph.width, nodeSpacing, maxLayerWidth);

  const first = layerOf.reduce(
    (least, layer) => Math.min(least, layer),
    givenLayers ? 0 : Infinity,
  );
  if (layerOf.some((layer) => layer - first >= settings.limits.nodes)) {
    throw new LayoutError(
      'limit-exceeded',
      `The drawing needs more than ${settings.limits.nodes} layers; lower minLength or the layers ` +
        'given, or raise limits.nodes.',
    );
  }
  return Int32Array.from(layerOf, (layer) => layer - first);
}

/** Turns the edges that go against the order. */
function pointDown(graph: Graph, order: Int32Array): Dag {
  const { nodeCount, weight, minLength } = graph;
  const placeOf = new Int32Array(nodeCount);
  order.forEach((node, place) => (placeOf[node] = place));
  const [source, target] = [graph.source.slice(), graph.target.slice()];
  graph.source.forEach((from, edge) => {
    if (placeOf[from] < placeOf[target[edge]]) return;
    source[edge] = target[edge];
    target[edge] = from;
  });
  return { nodeCount, source, target, weight, minLength, order };
}
