// `mergeParallel`: the edges between two nodes are one line, whichever way each points.
import { indices } from '@espalier/core/toolkit';
import type { Input, Join } from '../../steps/index.js';
import { wishAt } from './wishes.js';

/** The sets of two or more edges that are drawn as one. */
export function findParallel({ graph, settings }: Pick<Input, 'graph' | 'settings'>): number[][] {
  const bundles = new Map<number, number[]>();
  for (const edge of indices(settings.mergeParallel ? graph.edgeCount : 0)) {
    const [a, b] = [graph.source[edge], graph.target[edge]];
    const isOwn = [a, b].some((node, end) => settings.groups?.[node] ?? wishAt(graph, edge, end));
    if (isOwn || a === b || graph.label?.[edge]) continue;
    const key = Math.min(a, b) * graph.nodeCount + Math.max(a, b);
    if (!bundles.get(key)?.push(edge)) bundles.set(key, [edge]);
  }
  return [...bundles.values()].filter((bundle) => bundle.length > 1);
}

/** Their shared ports bring them close. Taking the path of the first makes them one. */
export const drawAsOne: Join = (input, inner) => ({
  *route(placed) {
    const routed = yield* inner.route(placed);
    const { paths = [] } = routed;
    const { source } = input.graph;
    for (const bundle of findParallel(input)) {
      const path = paths[bundle[0]];
      for (const edge of bundle) {
        const points = [...(path?.points ?? [])];
        if (source[edge] !== source[bundle[0]]) points.reverse();
        paths[edge] = path && { ...path, points, junctions: undefined };
      }
    }
    return routed;
  },
});
