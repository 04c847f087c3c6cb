import { LayoutError } from '@espalier/core';
import { createHeap, disjointSets } from '@espalier/core/internal';
import { bucket, indices, NONE, type Graph, type Steps } from '@espalier/core/toolkit';
import { depthFirstOrder } from '../cycles/depth-first.js';
import { greedyOrder } from '../cycles/greedy.js';
import { invert } from '../model/pieces.js';
import type { Regions } from '../model/regions.js';
import type { Sockets } from '../model/sockets.js';
import type { LayeredSettings } from '../options.js';
import type { Memory } from '../previous/memory.js';
import { layersFromSinks, layersFromSources } from './longest-path.js';
import { shortestEdgeLayers } from './network-simplex.js';
import { layeringProblem, type Problem } from './problem.js';
import type { Dag } from './types.js';
import { wrapLayers } from './wrap.js';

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
): Steps<Int32Array> {
  const { layering, givenLayers, cycleRemoval, maxLayerWidth, nodeSpacing } = settings;
  const isLeaf = (node: number): boolean => regions.insideOf[node] === NONE;
  const problem: Problem = givenLayers
    ? { ...graph, variableOf: indices(graph.nodeCount), bondCount: 0 }
    : layeringProblem(graph, regions, sockets, settings, memory);
  const firm = { ...problem, weight: problem.firmness ?? problem.weight };
  const order = givenLayers
    ? indices(graph.nodeCount).sort((a, b) => givenLayers[a] - givenLayers[b])
    : keepBonds(
        problem,
        cycleRemoval === 'greedy'
          ? greedyOrder(firm, !memory && mayLead(graph))
          : depthFirstOrder(firm),
      );
  const dag = pointDown(problem, order);
  yield;
  let layers: Float64Array;
  if (givenLayers) {
    layers = Float64Array.from(givenLayers);
    dag.minLength = Float64Array.from(
      dag.source,
      (node, edge) => +(layers[dag.target[edge]] > layers[node]),
    );
  } else {
    if (layering === 'network-simplex')
      layers = yield* shortestEdgeLayers(dag, problem.width, problem.ties);
    else layers = (layering === 'longest-path-source' ? layersFromSources : layersFromSinks)(dag);
    const mayBeInParts = problem.source !== graph.source || !settings.packComponents;
    if (mayBeInParts && layering === 'network-simplex') startTogether(problem, layers, isLeaf);
  }
  if (maxLayerWidth !== undefined)
    wrapLayers(dag, layers, problem.width, nodeSpacing, maxLayerWidth);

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
  return Int32Array.from(own, (layer) => layer - first);
}

/** Whether the first node may stay first on a cycle: not if an edge into it outweighs another. */
function mayLead({ weight, target }: Graph): boolean {
  const lightest = weight?.reduce((least, own) => Math.min(least, own), Infinity) ?? 1;
  return !weight?.some((own, edge) => target[edge] === 0 && own > lightest);
}

/** The nearest order in which every bond points forwards. */
function keepBonds(
  { nodeCount, source, target, bondCount }: Problem,
  order: Int32Array,
): Int32Array {
  if (bondCount === 0) return order;
  const placeOf = invert(order);
  const { start, items } = bucket(source.subarray(0, bondCount), nodeCount);
  const waiting = new Int32Array(nodeCount);
  for (const bond of items) waiting[target[bond]]++;
  const ready = createHeap();
  for (const variable of order) if (!waiting[variable]) ready.push(variable, placeOf[variable]);
  return order.map(() => {
    const variable = ready.pop();
    for (let slot = start[variable]; slot < start[variable + 1]; slot++) {
      const next = target[items[slot]];
      if (--waiting[next] === 0) ready.push(next, placeOf[next]);
    }
    return variable;
  });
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

/** Turns the arcs that go against the order. */
function pointDown(problem: Problem, order: Int32Array): Dag {
  const { nodeCount, weight, minLength } = problem;
  const placeOf = invert(order);
  const [source, target] = [problem.source.slice(), problem.target.slice()];
  problem.source.forEach((from, edge) => {
    if (placeOf[from] < placeOf[target[edge]]) return;
    source[edge] = target[edge];
    target[edge] = from;
  });
  return { nodeCount, source, target, weight, minLength, order };
}
