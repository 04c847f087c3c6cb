import type { GraphData } from '@espalier/core';
import {
  dependencyDag,
  nearPlanarGraph,
  randomDag,
  type GenerateOptions,
  type TestGraph,
} from '@espalier/testing';
import { flatten } from './read.js';
import type { GraphSet, SetGraph } from './types.js';

/** The kinds of graph that every suite of general graphs has, by name. */
export const KINDS = {
  'random DAG': randomDag,
  dependencies: dependencyDag,
  'near-planar': nearPlanarGraph,
};

/** For each kind of graph, one of every size from 10 to `mostNodes` in steps of 10. */
export const generateSets = (
  kinds: Record<string, (nodes: number, options: GenerateOptions) => GraphData>,
  mostNodes: number,
): GraphSet[] =>
  Object.entries(kinds).map(([name, generate]) => ({
    name,
    graphs: Array.from({ length: mostNodes / 10 }, (_, at) => {
      const nodes = 10 * (at + 1);
      return flatten(`${name} of ${nodes}`, generate(nodes, { seed: nodes }));
    }),
  }));

/** A generated graph with its diamonds and its groups, which must come last and not be nested. */
export function withGroups(name: string, data: TestGraph): SetGraph {
  const flat = flatten(name, data);
  const groups = new Map(data.nodes.slice(flat.nodes.length).map(({ id }) => [id, [] as number[]]));
  data.nodes.forEach(({ parent }, node) => parent != null && groups.get(parent)?.push(node));
  return {
    ...flat,
    diamonds: data.nodes.flatMap(({ shape }, node) => (shape === 'diamond' ? node : [])),
    groups: [...groups.values()],
  };
}
