// For features that lay a graph out piece by piece.
import type { Boxes } from './boxes.js';
import type { Graph } from './graph.js';

/** Copies `from`, moved, into the places `nodes` of `to`. */
export function copyBoxes(from: Boxes, to: Boxes, nodes: Int32Array, dx = 0, dy = 0): void {
  nodes.forEach((node, local) => {
    to.x[node] = from.x[local] + dx;
    to.y[node] = from.y[local] + dy;
    to.width[node] = from.width[local];
    to.height[node] = from.height[local];
  });
}

/** The graph with other ends. A spot or port belongs to the real end, not to its stand-in. */
export function withEnds(graph: Graph, source: Int32Array, target: Int32Array): Graph {
  const sourceEnd = graph.sourceEnd?.map((end, edge) =>
    source[edge] === graph.source[edge] ? end : undefined,
  );
  const targetEnd = graph.targetEnd?.map((end, edge) =>
    target[edge] === graph.target[edge] ? end : undefined,
  );
  return { ...graph, source, target, sourceEnd, targetEnd };
}
