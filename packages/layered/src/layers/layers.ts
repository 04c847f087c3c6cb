import { LayoutError } from '@espalier/core';
import { disjointSets } from '@espalier/core/internal';
import { indices, NONE, type Graph, type Steps } from '@espalier/core/toolkit';
import { depthFirstOrder } from '../cycles/depth-first.js';
import { orderFromStart } from '../cycles/from-start.js';
import { greedyOrder } from '../cycles/greedy.js';
import type { Plan } from '../model/plan.js';
import type { Regions } from '../model/regions.js';
import type { Sockets } from '../model/sockets.js';
import type { LayeredSettings } from '../options.js';
import type { Memory } from '../features/previous/memory.js';
import { pointDown, removeCycles } from './acyclic.js';
import { layersFromSinks, layersFromSources } from './longest-path.js';
import { shortestEdgeLayers } from './network-simplex.js';
import { layeringProblem, plainProblem, type Problem } from './problem.js';
import { interleaveRows, wrapLayers } from './wrap.js';

/**
 * Gives each node a layer, from 0 down, and each group the first of its members'. An edge then
 * points back if its target's layer is higher.
 */
export function* assignLayers(
  graph: Graph,
  regions: Regions,
  sockets: Sockets,
  settings: LayeredSettings,
  memory?: Memory,
): Steps<Pick<Plan, 'layerOf' | 'written'>> {
  const { layering, givenLayers, cycleRemoval, maxLayerWidth, nodeSpacing } = settings;
  const isLeaf = (node: number): boolean => regions.insideOf[node] === NONE;
  const problem: Problem = givenLayers
    ? plainProblem(graph)
    : layeringProblem(graph, regions, sockets, settings, memory);
  const dag = givenLayers
    ? pointDown(
        problem,
        indices(graph.nodeCount).sort((a, b) => givenLayers[a] - givenLayers[b]),
      )
    : removeCycles(problem, regions, (arcs) =>
        // Only the greedy search can hold old edges to their direction.
        cycleRemoval === 'depth-first'
          ? depthFirstOrder(arcs)
          : cycleRemoval === 'greedy' || memory
            ? greedyOrder(arcs, !memory && mayLead(graph))
            : orderFromStart(arcs),
      );
  yield;
  let layers: Float64Array;
  if (givenLayers) {
    layers = Float64Array.from(givenLayers);
    dag.minLength = Float64Array.from(
      dag.source,
      (node, edge) => +(layers[dag.target[edge]] > layers[node]),
    );
  } else {
    if (layering === 'network-simplex') layers = yield* shortestEdgeLayers(dag, problem.ties);
    else layers = (layering === 'longest-path-source' ? layersFromSources : layersFromSinks)(dag);
    const mayBeInParts = problem.source !== graph.source || !settings.packComponents;
    if (mayBeInParts && layering === 'network-simplex') startTogether(problem, layers, isLeaf);
  }
  const written = indices(graph.nodeCount);
  if (maxLayerWidth !== undefined) {
    const before = layers.slice();
    wrapLayers(dag, layers, problem.width, nodeSpacing, maxLayerWidth);
    interleaveRows(written, written.filter(isLeaf), (node) =>
      [before, layers].map((of) => of[problem.variableOf[node]]),
    );
  }

  const own = Float64Array.from(problem.variableOf, (variable, node) =>
    isLeaf(node) ? layers[variable] : Infinity,
  );
  const first = own.reduce((least, layer) => Math.min(least, layer), givenLayers ? 0 : Infinity);
  const passUp = (node: number): void => {
    const group = regions.groupOf[regions.homeOf[node]];
    if (group !== NONE) own[group] = Math.min(own[group], own[node]);
  };
  if (regions.count > 1)
    [...own.keys(), ...regions.groupOf.slice(regions.laneCount + 1).reverse()].forEach(passUp);
  if (own.some((layer) => layer - first >= settings.limits.nodes)) {
    throw new LayoutError(
      'limit-exceeded',
      `The drawing needs more than ${settings.limits.nodes} layers; lower minLength or the layers ` +
        'given, or raise limits.nodes.',
    );
  }
  return { layerOf: Int32Array.from(own, (layer) => layer - first), written };
}

/** Whether the first node may stay first on a cycle: not if an edge into it outweighs another. */
function mayLead({ weight, target }: Graph): boolean {
  const lightest = weight?.reduce((least, own) => Math.min(least, own), Infinity) ?? 1;
  return !weight?.some((own, edge) => target[edge] === 0 && own > lightest);
}

/** Moves each set of variables that nothing ties to the others so that its first node is in layer 0. */
function startTogether(
  { nodeCount, source, target, variableOf, ties }: Problem,
  layers: Float64Array,
  isLeaf: (node: number) => boolean,
): void {
  const sets = disjointSets(nodeCount);
  source.forEach((tail, arc) => sets.join(tail, target[arc]));
  ties?.tail.forEach((tail, arc) => sets.join(tail, ties.head[arc]));
  const first = new Map<number, number>();
  variableOf.forEach((variable, node) => {
    if (isLeaf(node))
      first.set(
        sets.find(variable),
        Math.min(first.get(sets.find(variable)) ?? Infinity, layers[variable]),
      );
  });
  layers.forEach(
    (layer, variable) => (layers[variable] = layer - (first.get(sets.find(variable)) ?? 0)),
  );
}
