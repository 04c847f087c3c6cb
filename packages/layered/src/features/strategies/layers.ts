// The other values of `cycleRemoval` and `layering`, and `maxLayerWidth`.
import { indices, NONE, type Graph } from '@espalier/core/toolkit';
import { depthFirstOrder } from '../../cycles/depth-first.js';
import { orderFromStart } from '../../cycles/from-start.js';
import { pointDown } from '../../layers/acyclic.js';
import { layersFromSources } from '../../layers/longest-path.js';
import { poseLayering, type Dag } from '../../layers/problem.js';
import type { Join } from '../../steps/index.js';
import { asWritten } from './as-written.js';
import { greedyOrder } from './greedy.js';
import { interleaveRows, splitLayers } from './split-layers.js';

export const otherCycleRemovals: Join = ({ graph, settings: { cycleRemoval } }) => {
  if (cycleRemoval === 'depth-first') return { orderVariables: depthFirstOrder };
  if (cycleRemoval === 'as-written')
    return { orderVariables: (own) => orderFromStart(own, asWritten) };
  if (cycleRemoval !== 'greedy') return undefined;
  return { orderVariables: (arcs) => greedyOrder(arcs, mayLead(graph)) };
};

/** Whether the first node may stay first on a cycle: not if an edge into it outweighs another. */
function mayLead({ weight, target }: Graph): boolean {
  const lightest = weight?.reduce((least, own) => Math.min(least, own), Infinity) ?? 1;
  return !weight?.some((own, edge) => target[edge] === 0 && own > lightest);
}

export const otherLayerings: Join = ({ graph, settings: { layering, givenLayers } }, inner) => {
  if (layering === 'network-simplex' && !givenLayers) return undefined;
  return {
    *solveLayers(dag, posed) {
      if (posed.isTied) return yield* inner.solveLayers(dag, posed);
      yield;
      if (!givenLayers)
        return (layering === 'longest-path-source' ? layersFromSources : layersFromSinks)(dag);
      dag.source.forEach(
        (node, arc) => (dag.minLength[arc] = +(givenLayers[dag.target[arc]] > givenLayers[node])),
      );
      return Float64Array.from(givenLayers);
    },
    // Layers that are given leave no say to anything else.
    ...(givenLayers && {
      poseLayering: () => poseLayering(graph),
      removeCycles: (problem) =>
        pointDown(
          problem,
          indices(graph.nodeCount).sort((a, b) => givenLayers[a] - givenLayers[b]),
        ),
    }),
  };
};

/** Puts sinks in the last layer, and each other node as low as it can go. */
function layersFromSinks(dag: Dag): Float64Array {
  const reversed = {
    ...dag,
    source: dag.target,
    target: dag.source,
    order: dag.order.toReversed(),
  };
  return layersFromSources(reversed).map((height) => -height);
}

export const splitWideLayers: Join = ({ graph, clusters, settings }, inner) => {
  const { maxLayerWidth, nodeSpacing } = settings;
  if (maxLayerWidth === undefined) return undefined;
  return {
    *solveLayers(dag, layering) {
      const { variableOf, written } = layering;
      const layers = yield* inner.solveLayers(dag, layering);
      const before = layers.slice();
      const leaves = written.filter((node) => clusters.insideOf[node] === NONE);
      // What is no node takes no room, not even a gap.
      const width = new Float64Array(dag.nodeCount).fill(-nodeSpacing);
      for (const node of leaves) width[variableOf[node]] += graph.width[node] + nodeSpacing;
      splitLayers(dag, layers, width, nodeSpacing, maxLayerWidth);
      interleaveRows(written, leaves, (node) => [before, layers].map((of) => of[variableOf[node]]));
      return layers;
    },
  };
};
