// From a key for each cell to pieces in order.
import { NONE } from '@espalier/core/toolkit';
import { markPassable } from '../features/order-constraints/passable.js';
import { vertexAt, type Hierarchy } from '../model/hierarchy.js';
import type { Ordered } from '../model/pieces.js';
import type { LayeredSettings } from '../options.js';
import { createGrid, type Grid } from '../order/grid.js';
import { toPieces } from '../order/segments.js';
import { sortRow } from '../order/sweep.js';
import type { Ordering } from '../steps/order.js';
import type { Columns } from './columns.js';
import type { Lines } from './part.js';

/** The order in which the columns stand, for a hierarchy without clusters. `placeOf` is by column. */
export function orderByColumns(
  hierarchy: Hierarchy,
  { ofNode, ofEdge }: Columns,
  placeOf: Int32Array,
  settings: LayeredSettings,
): Ordered {
  const { levelOf, top, bottom, edgeOf } = hierarchy;
  const grid = createGrid(hierarchy);
  edgeOf.forEach((edge, chain) => {
    const key = placeOf[ofEdge[edge]];
    grid.keyOf[top[chain]] = grid.keyOf[bottom[chain]] = key;
    const base = grid.cellBase[chain];
    grid.keyOf.fill(key, base + levelOf[top[chain]] + 1, base + levelOf[bottom[chain]]);
  });
  ofNode.forEach((column, node) => (grid.keyOf[node] = placeOf[column]));
  for (let level = 0; level < grid.levelCount; level++) sortRow(grid, level);
  const halfEdgeOrder = Int32Array.from(hierarchy.halfEdges, (_, halfEdge) => {
    const level = levelOf[vertexAt(hierarchy, halfEdge)] + (halfEdge & 1 ? -1 : 1);
    return grid.placeOf[cellAt(grid, halfEdge >> 1, level)];
  });
  return { ...toPieces(grid, hierarchy, settings), halfEdgeOrder };
}

const cellAt = ({ levelOf, top, bottom, cellBase }: Grid, chain: number, level: number): number =>
  level === levelOf[top[chain]]
    ? top[chain]
    : level === levelOf[bottom[chain]]
      ? bottom[chain]
      : cellBase[chain] + level;

/** The same order, in which an edge may bend where it crosses the main line. Else that would have to. */
export function cutAtMainLine(
  { hierarchy, ordered }: Ordering,
  lines: Lines,
  settings: LayeredSettings,
): Ordered {
  const { graph, edgeOf, clusters } = hierarchy;
  const { first, last, chainOf, rank, upper, lower } = ordered;
  /** By gap: the main line's link there. */
  const mainAt = new Int32Array(hierarchy.levelCount).fill(NONE);
  ordered.linkChain.forEach((chain, link) => {
    const node = graph.target[edgeOf[chain]];
    if (lines.isMain[node] && lines.wayIn[node] === edgeOf[chain]) mainAt[last[upper[link]]] = link;
  });
  const cuts: number[][] = [];
  chainOf.forEach((chain, piece) => {
    for (let gap = first[piece]; gap < last[piece] && edgeOf[chain] !== NONE; gap++) {
      const link = mainAt[gap];
      if (link !== NONE && rank[upper[link]] < rank[piece] !== rank[lower[link]] < rank[piece])
        cuts.push([chain, gap]);
    }
  });
  if (cuts.length === 0) return ordered;
  const grid = createGrid(hierarchy);
  chainOf.forEach((chain, piece) => {
    if (chain === NONE) grid.keyOf[piece] = rank[piece];
    else
      grid.keyOf.fill(
        rank[piece],
        grid.cellBase[chain] + first[piece],
        grid.cellBase[chain] + last[piece] + 1,
      );
  });
  for (let level = 0; level < grid.levelCount; level++) sortRow(grid, level);
  const goesOn =
    clusters.count > 1
      ? markPassable(grid, hierarchy)
      : new Uint8Array(grid.cellCount).fill(1, grid.vertexCount);
  for (const [chain, gap] of cuts) goesOn[grid.cellBase[chain] + gap] = 0;
  return { ...toPieces(grid, hierarchy, settings, goesOn), halfEdgeOrder: ordered.halfEdgeOrder };
}
