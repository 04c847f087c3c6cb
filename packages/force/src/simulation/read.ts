// Reads a simulation's input and options as a layout would, and gives the nodes their first places.
import type { LayoutInput, LayoutResult } from '@espalier/core';
import { defineWith, openGroups, ownBands } from '@espalier/core/internal/features';
import { drain, pick } from '@espalier/core/internal';
import { READ } from '@espalier/core/internal/input';
import {
  indices,
  NONE,
  numberOption,
  previousOption,
  subgraph,
  type Graph,
  type PartFacts,
  type Settings,
} from '@espalier/core/toolkit';
import { edgeAmount, edgeLengths, nodeAmount, SHARED_OPTIONS } from '../shared/options.js';
import { layOutParts, withBoxes } from '../shared/parts.js';
import { placeNewcomers } from '../shared/start.js';
import { minimiseStress } from '../stress/stress.js';
import type { Swarm } from './engine.js';

const OPTIONS = /* @__PURE__ */ (() => ({
  ...SHARED_OPTIONS,
  previous: previousOption,
  stiffness: edgeAmount(1),
  charge: nodeAmount(1),
  mass: nodeAmount(1),
  gravity: nodeAmount(1),
  maxDistance: numberOption(undefined),
  maxMove: numberOption(20, { min: 1e-3 }),
  settleDistance: numberOption(0.1),
  cooling: numberOption(0.98, { max: 1 }),
}))();

export type SimulationSettings = Settings<typeof OPTIONS>;

export interface Reading {
  graph: Graph;
  settings: SimulationSettings;
}

const reader = /* @__PURE__ */ (() =>
  defineWith(
    { openGroups, ownBands },
    {
      name: 'createSimulation',
      options: OPTIONS,
      refuses: ['origin', 'boundingBox', 'transform', 'include', 'groupLayout'],
      handles: { groups: true, components: true, loops: true, frame: true },
      *run(graph, settings) {
        yield;
        const [x, y] = [graph.x, graph.y].map(
          (given) => given?.map((at) => at || 0) ?? new Float64Array(graph.nodeCount),
        );
        return { x, y, facts: { graph, settings } };
      },
      info: (parts: PartFacts<Reading>[]) => parts.at(0)?.facts,
    },
  ))();

/** Its `info` is nothing if the graph is empty. */
export const readGraph = <N, E>(
  input: LayoutInput<N, E>,
  options: object,
): LayoutResult<N, E, Reading | undefined> => {
  const result = reader(input, { ...options, routing: 'none' });
  return { ...result, info: result.nodes.length > 0 ? result.info : undefined };
};

/** What was read, as input in which the simulation alone says where nodes are and how large groups. */
export const withoutFixed = <N, E>(
  read: LayoutResult<N, E, Reading | undefined>,
): LayoutInput<N, E> => ({
  *[READ](settings) {
    const model = yield* read[READ](settings);
    return {
      ...model,
      graph: {
        ...(read.info?.graph ?? model.graph),
        fixed: undefined,
        x: undefined,
        y: undefined,
        stored: undefined,
      },
    };
  },
});

/** The nodes that move, which are all but groups with members, as a swarm. `known` gives the place of one that has been there before. */
export function swarmOf(
  { graph: whole, settings }: Reading,
  known?: (node: number) => { x: number; y: number } | undefined,
): { swarm: Swarm; nodes: Int32Array } {
  const groups = new Set(whole.parent ?? [NONE]);
  const nodes = indices(whole.nodeCount).filter((node) => !groups.has(node));
  const edges = indices(whole.edgeCount).filter(
    (edge) =>
      whole.source[edge] !== whole.target[edge] &&
      !groups.has(whole.source[edge]) &&
      !groups.has(whole.target[edge]),
  );
  const graph = subgraph({ ...whole, parent: undefined }, nodes, edges);
  const edgeLength = pick(settings.edgeLength, edges);
  const previous = Array.from(nodes, (node) => (known ? known(node) : settings.previous?.[node]));
  // A part with any known node only has its new ones set beside them, and none of it moves.
  const own = {
    ...settings,
    edgeLength,
    previous,
    avoidOverlap: false,
    randomize: settings.randomize && !known,
  };
  const fixed = Uint8Array.from(
    nodes,
    (_, at) =>
      +(
        !!graph.fixed?.[at] ||
        (!own.randomize && !!(previous[at] ?? Number.isFinite(graph.x?.[at])))
      ),
  );
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    Float64Array.from(
      nodes,
      (_, at) =>
        (graph.fixed?.[at] && !known ? undefined : previous[at]?.[axis]) ??
        graph[axis]?.[at] ??
        NaN,
    ),
  );
  if (!known && x.length > 1 && x.every((at, node) => at === x[0] && y[node] === y[0]))
    fixed.set(graph.fixed ?? fixed.fill(0));
  const fresh = withBoxes((part) => minimiseStress(part, part.random), {
    ...own,
    avoidOverlap: settings.avoidOverlap,
  });
  const places = drain(
    layOutParts({ ...graph, x, y, fixed }, own, function* (part) {
      if (part.isStarted) placeNewcomers(part, part.random);
      else yield* fresh(part);
    }),
  );
  const [charge, mass, gravity] = [settings.charge, settings.mass, settings.gravity].map(
    (all) => new Float64Array(pick(all, nodes)),
  );
  const { source, target } = graph;
  return {
    nodes,
    swarm: {
      ...places,
      charge,
      mass,
      gravity,
      source,
      target,
      length: edgeLengths(graph, edgeLength),
      stiffness: new Float64Array(pick(settings.stiffness, edges)),
    },
  };
}
