// For a layout whose `finish` leads edges into closed groups: room for them, and where to aim.
import { NONE, sparse } from '../../graph/graph.js';
import type { ScopedGraph, ScopeHooks } from './scopes.js';

/** The padding that a closed group gains for each edge that `finish` may route in it, and in all. */
const TRACK_ROOM = 5;
const MOST_TRACK_ROOM = 40;

export const entryHooks: ScopeHooks = {
  *start(_job, scoped) {
    countEntering(scoped).forEach((count, group) => {
      scoped.extraPadding[group] += Math.min(TRACK_ROOM * count, MOST_TRACK_ROOM);
    });
    yield;
    return {
      enter(scope) {
        if (!scoped.layoutIn[scope]) aimInside(scoped, scoped.edgesOf(scope));
      },
    };
  },
};

/** By closed group: how many edges cross its border or join it to something inside it. */
function countEntering({ graph, lifted, order, scopeOf }: ScopedGraph): Int32Array {
  // An end counts from its own scope outwards, up to the scope of its stand-in.
  const counts = new Int32Array(graph.nodeCount);
  const add = (node: number, count: number): void => {
    if (scopeOf[node] !== NONE) counts[scopeOf[node]] += count;
  };
  for (const end of ['source', 'target'] as const) {
    for (const node of graph[end]) add(node, 1);
    for (const node of lifted[end]) add(node, -1);
  }
  for (const node of order.slice().reverse()) add(node, counts[node]);
  return counts;
}

/** Tells the ends that closed groups stand in for where their nodes are, which is known by now. */
function aimInside({ graph, lifted, scopeOf, boxes }: ScopedGraph, edges: Int32Array): void {
  for (const [end, wishes] of [
    ['source', 'sourceEnd'],
    ['target', 'targetEnd'],
  ] as const) {
    for (const edge of edges) {
      if (graph[end][edge] === lifted[end][edge]) continue;
      const towards = { x: 0, y: 0 };
      for (let node = graph[end][edge]; node !== lifted[end][edge]; node = scopeOf[node]) {
        towards.x += boxes.x[node];
        towards.y += boxes.y[node];
      }
      (lifted[wishes] ??= sparse(graph.edgeCount))[edge] = { kind: 'outline', towards };
    }
  }
}
