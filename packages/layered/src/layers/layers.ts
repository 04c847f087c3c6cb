// Gives each node a layer, so that edges point down and are short. Some edges of each cycle have to
// point back, and those are chosen first.
import { LayoutError } from '@espalier/core';
import { disjointSets } from '@espalier/core/internal';
import { NONE, type Steps } from '@espalier/core/toolkit';
import { orderFromStart } from '../cycles/from-start.js';
import { bareBaseLevels } from '../model/base-levels.js';
import { findFlow } from '../model/flow.js';
import type { Plan } from '../model/plan.js';
import type { Input } from '../steps/index.js';
import type { LayerSteps } from '../steps/layers.js';
import { pointDown } from './acyclic.js';
import { shortestEdgeLayers } from './network-simplex.js';
import { listArcs, poseLayering, type Dag, type Layering } from './problem.js';

export function layerSteps(input: Input): LayerSteps {
  const { graph, clusters, steps } = input;
  return {
    assignLayers: () => assignLayers(input),
    poseLayering: () => poseLayering(graph),
    removeCycles: (problem) => pointDown(problem, steps.orderVariables(problem)),
    orderVariables: orderFromStart,
    *solveLayers(dag, layering) {
      const layers = yield* shortestEdgeLayers(dag, layering.ties);
      startTogether(dag, layering, layers, clusters.insideOf);
      return layers;
    },
    makePlan: (layerOf, written) => ({
      graph,
      clusters,
      layerOf,
      written,
      ports: { list: [], at: new Int32Array(2 * graph.edgeCount).fill(NONE) },
      baseLevels: bareBaseLevels(layerOf),
      flow: findFlow(graph, clusters, layerOf),
    }),
  };
}

function* assignLayers({ clusters, settings, steps }: Input): Steps<Plan> {
  const layering = steps.poseLayering();
  const dag = steps.removeCycles(listArcs(layering), layering);
  yield;
  const layers = yield* steps.solveLayers(dag, layering);
  yield;
  const { variableOf } = layering;
  // Layers that the caller gives keep their numbers.
  let first = settings.givenLayers ? 0 : Infinity;
  let last = -Infinity;
  variableOf.forEach((variable, node) => {
    if (clusters.insideOf[node] !== NONE) return;
    first = Math.min(first, layers[variable]);
    last = Math.max(last, layers[variable]);
  });
  if (last - first >= settings.limits.nodes) {
    throw new LayoutError(
      'limit-exceeded',
      `The drawing needs more than ${settings.limits.nodes} layers; lower minLength or the layers ` +
        'given, or raise limits.nodes.',
    );
  }
  return steps.makePlan(
    variableOf.map((variable) => layers[variable] - first),
    layering.written,
  );
}

/** Moves each set of variables that nothing ties to the others so that its first node is in layer 0. */
function startTogether(
  { nodeCount, source, target }: Dag,
  { variableOf, ties }: Layering,
  layers: Float64Array,
  insideOf: Int32Array,
): void {
  const sets = disjointSets(nodeCount);
  source.forEach((tail, arc) => sets.join(tail, target[arc]));
  ties?.tail.forEach((tail, arc) => sets.join(tail, ties.head[arc]));
  const first = new Float64Array(nodeCount).fill(NaN);
  variableOf.forEach((variable, node) => {
    const set = sets.find(variable);
    if (insideOf[node] === NONE && !(first[set] <= layers[variable])) first[set] = layers[variable];
  });
  for (let variable = 0; variable < nodeCount; variable++)
    layers[variable] -= first[sets.find(variable)] || 0;
}
