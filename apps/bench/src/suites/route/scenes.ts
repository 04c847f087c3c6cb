import { distance, type Box } from '@espalier/core';
import { createRandom } from '@espalier/core/toolkit';

/** Placed nodes, whose ids are their indices, and the edges to route between them. */
export interface Scene {
  nodes: (Box & { id: number })[];
  edges: { source: number; target: number }[];
}

/** The least gap between two nodes. */
export const ROOM = 40;

const EDGES_PER_NODE = 1.5;
/** A short edge goes to one of this many nearest nodes. */
const NEAR = 8;
/** The side of the square that there is for each scattered node. */
const SPREAD = 180;
const CELL = { width: 170, height: 120 };

type Random = () => number;

const below = (limit: number, random: Random): number => Math.floor(random() * limit);

/** Sizes are even, so that sides lie on whole numbers. */
const sizeFrom = (random: Random): Pick<Box, 'width' | 'height'> => ({
  width: 40 + 2 * below(41, random),
  height: 30 + 2 * below(16, random),
});

/** Whether two boxes are at least `gap` apart, sideways or upright. */
export const areApart = (a: Box, b: Box, gap: number): boolean =>
  Math.abs(a.x - b.x) >= (a.width + b.width) / 2 + gap ||
  Math.abs(a.y - b.y) >= (a.height + b.height) / 2 + gap;

function scatter(count: number, random: Random): Scene['nodes'] {
  const side = SPREAD * Math.sqrt(count);
  const nodes: Scene['nodes'] = [];
  for (let id = 0; id < count; id++) {
    const node = { id, x: 0, y: 0, ...sizeFrom(random) };
    do [node.x, node.y] = [below(side, random), below(side, random)];
    while (!nodes.every((other) => areApart(node, other, ROOM)));
    nodes.push(node);
  }
  return nodes;
}

function lineUp(count: number, random: Random): Scene['nodes'] {
  const columns = Math.ceil(Math.sqrt(count));
  return Array.from({ length: count }, (_, id) => ({
    id,
    x: (id % columns) * CELL.width,
    y: Math.floor(id / columns) * CELL.height,
    ...sizeFrom(random),
  }));
}

/** No loops and no parallel edges. A long edge goes to the farther half of the nodes. */
function join(nodes: Scene['nodes'], longShare: number, random: Random): Scene {
  const count = Math.round(EDGES_PER_NODE * nodes.length);
  const half = nodes.length >> 1;
  const edges: Scene['edges'] = [];
  const pairs = new Set<number>();
  while (edges.length < count) {
    const from = nodes[below(nodes.length, random)];
    if (!from) break;
    const isLong = edges.length >= count * (1 - longShare);
    const rank = isLong ? half + below(half, random) : 1 + below(NEAR, random);
    const to = nodes.toSorted((a, b) => distance(from, a) - distance(from, b))[rank];
    if (!to) continue;
    const pair = Math.min(from.id, to.id) * nodes.length + Math.max(from.id, to.id);
    if (!pairs.has(pair)) edges.push({ source: from.id, target: to.id });
    pairs.add(pair);
  }
  return { nodes, edges };
}

const kind =
  (place: typeof scatter, longShare: number) =>
  (count: number): Scene => {
    const random = createRandom(count);
    return join(place(count, random), longShare, random);
  };

/** Makes each kind of scene, of four nodes or more. The count is also the seed. */
export const SCENES = {
  scattered: kind(scatter, 0),
  grid: kind(lineUp, 0),
  'long edges': kind(scatter, 0.1),
};
