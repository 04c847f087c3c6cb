import { LayoutError } from '@espalier/core';
import { isObject, refuse } from '@espalier/core/internal';
import { layered } from '@espalier/layered';
import { read, type Options } from './read.js';
import type { DagreGraph, LayoutOptions } from './types.js';
import { write } from './write.js';

/** These work on dagre's inner graph, which is not there. */
const REFUSED = ['customOrder', 'useDynamic', 'corePath'];

/**
 * Lays out a graphlib graph as dagre's `layout` does, writes the result into its labels, and returns
 * it. Bad sizes and options throw a `LayoutError`, and leave the graph as it was.
 */
export function layout<G extends DagreGraph>(graph: G, given: LayoutOptions = {}): G {
  if (!isObject(graph) || typeof graph.nodes !== 'function')
    refuse('invalid-input', 'The graph', graph, 'a graphlib Graph');
  const refused = REFUSED.find((name) => given[name]);
  if (refused)
    throw new LayoutError(
      'unknown-option',
      `layout cannot honour the option ${refused}; leave it out, or use layered.`,
    );
  const reading = read(graph);
  const input = { nodes: reading.nodes, edges: reading.edges };
  const options: Options = {
    ...reading.options,
    ...(given.disableOptimalOrderHeuristic && { effort: 'none' }),
  };
  let result = layered(input, options);
  if (given.constraints?.length) {
    const layerOf = new Map(input.nodes.map(({ id }, node) => [id, result.info.layer[node]]));
    const pairs = given.constraints.filter(
      ({ left, right }) =>
        (layerOf.get(left) ?? -1) >= 0 && layerOf.get(left) === layerOf.get(right),
    );
    if (pairs.length > 0)
      result = layered(input, {
        ...options,
        leftToRight: pairs.map(({ left, right }) => [left, right]),
      });
  }
  write(graph, reading, result);
  return graph;
}
