import { createRandom } from '@espalier/core/toolkit';

export const NODE = { width: 60, height: 30 };
const CELL = { width: 110, height: 70 };

export interface Placed {
  nodes: { id: string; label: string; x: number; y: number }[];
  edges: { source: string; target: string }[];
}

/** Nodes shaken in the cells of a square grid, and as many edges, each to a node close by. */
export function placedGraph(count: number): Placed {
  const random = createRandom(1);
  const columns = Math.ceil(Math.sqrt(count));
  const nodes = Array.from({ length: count }, (_, at) => ({
    id: `n${at}`,
    label: `${at}`,
    x: ((at % columns) + 0.3 * random()) * CELL.width,
    y: (Math.floor(at / columns) + 0.3 * random()) * CELL.height,
  }));
  const edges = nodes.map(({ id }, at) => {
    const across = Math.floor(5 * random()) - 2;
    const column = Math.min(columns - 1, Math.max(0, (at % columns) + across));
    const row = Math.floor(at / columns);
    const down = 1 + Math.floor(2 * random());
    const below = (row + down) * columns + column;
    return { source: id, target: `n${below < count ? below : (row - 3) * columns + column}` };
  });
  return { nodes, edges };
}

/** A tree in which each node has four children. */
export function bushyTree(count: number): {
  nodes: { id: number }[];
  edges: { source: number; target: number }[];
} {
  const nodes = Array.from({ length: count }, (_, id) => ({ id }));
  return { nodes, edges: nodes.slice(1).map(({ id }) => ({ source: (id - 1) >> 2, target: id })) };
}
