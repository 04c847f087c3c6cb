// Inputs on which a router's time is apt to grow faster than their edges.
import type { EdgeData, NodeData } from '@espalier/core';
import { createRandom } from '@espalier/core/toolkit';
import { force } from '@espalier/force';

/** Nodes that have their places, and edges. */
export interface Placed {
  nodes: NodeData[];
  edges: EdgeData[];
}

const times = <T>(count: number, make: (at: number) => T): T[] =>
  Array.from({ length: Math.round(count) }, (_, at) => make(at));

function byForce(nodeCount: number, edges: EdgeData[]): Placed {
  const nodes = times(nodeCount, (id) => ({ id }));
  const result = force({ nodes, edges }, { routing: 'none' });
  return { nodes: nodes.map((node) => ({ ...node, ...result.position(node) })), edges };
}

/** Each joins the next node in turn to any other. */
function atRandom(count: number, nodeCount: number): EdgeData[] {
  const random = createRandom(count);
  return times(count, (at) => ({
    source: at % nodeCount,
    target: (at + 1 + Math.floor(random() * (nodeCount - 1))) % nodeCount,
  }));
}

const inRows = (count: number, columns: number): NodeData[] =>
  times(count, (id) => ({ id, x: 120 * (id % columns), y: 90 * Math.floor(id / columns) }));

const hub = (count: number): Placed =>
  byForce(
    count + 1,
    times(count, (at) => ({ source: 0, target: at + 1 })),
  );

/** Makes each shape, with about this many edges. */
export const SHAPES: Record<string, (count: number) => Placed> = {
  bipartite(count) {
    const side = Math.round(Math.sqrt(count));
    const edges = times(side * side, (at) => ({
      source: at % side,
      target: side + Math.floor(at / side),
    }));
    return byForce(2 * side, edges);
  },
  complete(count) {
    const size = Math.round(Math.sqrt(2 * count));
    return byForce(
      size,
      times(size, (source) => times(source, (target) => ({ source, target }))).flat(),
    );
  },
  'dense network': (count) => byForce(count / 10, atRandom(count, Math.round(count / 10))),
  parallel: (count) =>
    byForce(
      2,
      times(count, () => ({ source: 0, target: 1 })),
    ),
  loops: (count) =>
    byForce(
      1,
      times(count, () => ({ source: 0, target: 0 })),
    ),
  hub,
  'hub at one spot'(count) {
    const { nodes, edges } = hub(count);
    return { nodes, edges: edges.map((edge) => ({ ...edge, sourceSpot: 'right' })) };
  },
  'grid with long edges': (count) => ({
    nodes: inRows(count, Math.ceil(Math.sqrt(count))),
    edges: atRandom(count, count),
  }),
  'grid with a wall'(count) {
    const half = Math.ceil(Math.sqrt(count) / 2);
    const wall = {
      id: 'wall',
      x: 120 * half - 60,
      y: 90 * half,
      width: 10,
      height: 180 * half + 90,
    };
    return { nodes: [...inRows(count, 2 * half), wall], edges: atRandom(count, count) };
  },
  'row with long edges': (count) => ({
    nodes: inRows(count, count),
    edges: atRandom(count, count),
  }),
  nesting: (count) => ({
    nodes: times(count, (id): NodeData[] => [
      { id: `g${id}`, parent: id > 0 ? `g${id - 1}` : undefined },
      { id, parent: `g${id}`, x: 120 * id, y: 70 * (id % 2) },
    ]).flat(),
    edges: times(count - 1, (source) => ({ source, target: source + 1 })),
  }),
  components: (count) =>
    byForce(
      3 * Math.ceil(count / 2),
      times(count, (at) => ({ source: 3 * (at >> 1), target: 3 * (at >> 1) + 1 + (at % 2) })),
    ),
};
