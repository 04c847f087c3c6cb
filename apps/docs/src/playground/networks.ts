// Graphs that are too long to write out. Each is the same every time.
import { createRandom } from '@espalier/core/toolkit';

export const PALETTE = ['#3fae7c', '#e8933f', '#5b9be0', '#d9668a', '#9a7fdb', '#c9b037'];

interface Network {
  nodes: {
    id: number;
    label: '';
    width: number;
    height: number;
    shape: 'ellipse';
    color?: string;
  }[];
  edges: { source: number; target: number }[];
}

const dot = (id: number, size: number, kind: number): Network['nodes'][number] => ({
  id,
  label: '',
  width: size,
  height: size,
  shape: 'ellipse',
  color: PALETTE[kind % PALETTE.length],
});

/** Close-knit clusters, with a few edges between them. */
export function clusters(count: number, size: number): Network {
  const random = createRandom(7);
  const below = (limit: number): number => Math.floor(random() * limit);
  const { nodes, edges }: Network = { nodes: [], edges: [] };
  for (let id = 0; id < count * size; id++) {
    const [cluster, place] = [Math.floor(id / size), id % size];
    nodes.push(dot(id, place === 0 ? 34 : 20, cluster));
    const sources = new Set(place > 0 ? [below(place), below(below(place))] : []);
    for (const source of sources) edges.push({ source: id - place + source, target: id });
    if (cluster > 0 && place < 2) edges.push({ source: below(cluster * size), target: id });
  }
  return { nodes, edges };
}

/** A full tree in which the nodes of each depth have so many children. Each branch has a colour. */
export function branches(childCounts: number[]): Network {
  const { nodes, edges }: Network = { nodes: [dot(0, 36, 5)], edges: [] };
  const grow = (source: number, depth: number, branch?: number): void => {
    for (let child = 0; child < (childCounts[depth] ?? 0); child++) {
      const target = nodes.length;
      nodes.push(dot(target, Math.max(14, 28 - 5 * depth), branch ?? child));
      edges.push({ source, target });
      grow(target, depth + 1, branch ?? child);
    }
  };
  grow(0, 0);
  return { nodes, edges };
}
