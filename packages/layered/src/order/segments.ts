// From the grid back to pieces. A segment is drawn straight, and in a dense graph long ones hold each
// other apart like the steps of a staircase, so there they are cut shorter.
import { countBelow } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import { cutIntoPieces, invert, type Ordered } from '../model/pieces.js';
import { isInnerGap, Kind, type Hierarchy } from '../model/hierarchy.js';
import type { LayeredSettings } from '../options.js';
import type { Grid } from './grid.js';
import { Ranking } from './ranking.js';

/** Chains may bend every so many levels. The first that costs little enough width is taken. */
const PERIODS = [Infinity, 4, 2];
/** How much wider a drawing may get for the sake of straight long edges. */
const SLACK = { 'network-simplex': 1.4, 'brandes-koepf': Infinity, packed: 0 };

/**
 * Joins each chain's cells into segments, as long as they can be if the drawing need be no more
 * than `SLACK` times as wide as its widest level. `goesOn` marks the cells that may be joined to the
 * next, if not all may.
 */
export function toPieces(
  grid: Grid,
  hierarchy: Hierarchy,
  settings: LayeredSettings,
  goesOn: Uint8Array = new Uint8Array(grid.cellCount).fill(1, grid.vertexCount),
): Ordered {
  const { levelCount, levelOf, cellBase } = grid;
  const { placement = 'network-simplex' } = settings;
  // Two segments cannot cross, so where two chains do between their cells, one is cut.
  for (let level = 0; level < levelCount; level++) keepParallel(grid, level, goesOn);
  if (!goesOn.includes(1)) return join(grid, hierarchy, goesOn, 1);
  const reach = cellReaches(grid, hierarchy, settings);
  const frontier = new Float64Array(levelCount);
  for (let cell = 0; cell < grid.cellCount; cell++) frontier[levelOf[cell]] += 2 * reach[cell];
  const limit =
    (hierarchy.graph.ports && placement !== 'packed' ? Infinity : SLACK[placement]) *
    frontier.reduce((a, b) => Math.max(a, b));
  for (const period of PERIODS) {
    const ordered = join(grid, hierarchy, goesOn, period);
    const { first, last, chainOf } = ordered;
    frontier.fill(0);
    for (const piece of invert(ordered.rank)) {
      let left = 0;
      for (let level = first[piece]; level <= last[piece]; level++)
        left = Math.max(left, frontier[level]);
      const cell = chainOf[piece] === NONE ? piece : cellBase[chainOf[piece]] + first[piece];
      frontier.fill(left + 2 * reach[cell], first[piece], last[piece] + 1);
    }
    if (frontier.every((width) => width <= limit)) return ordered;
  }
  return join(grid, hierarchy, goesOn, 1);
}

function join(grid: Grid, hierarchy: Hierarchy, goesOn: Uint8Array, period: number): Ordered {
  const { levelCount, vertexCount, rowStart, rows, cellBase } = grid;
  const pieces = cutIntoPieces(hierarchy, (chain, level) => {
    while (
      goesOn[cellBase[chain] + level] &&
      (level % period !== 0 || isInnerGap(hierarchy, level))
    )
      level++;
    return level;
  });
  const pieceOf = new Int32Array(grid.cellCount);
  for (let piece = 0; piece < pieces.count; piece++) {
    if (piece < vertexCount) pieceOf[piece] = piece;
    else {
      const base = cellBase[pieces.chainOf[piece]];
      pieceOf.fill(piece, base + pieces.first[piece], base + pieces.last[piece] + 1);
    }
  }
  const ranking = new Ranking(pieces.count);
  for (let level = 0; level < levelCount; level++) {
    for (let index = rowStart[level], left = NONE; index < rowStart[level + 1]; index++) {
      const piece = pieceOf[rows[index]];
      if (pieces.first[piece] === level) ranking.add(piece, left);
      left = piece;
    }
  }
  return Object.assign(pieces, { rank: ranking.ranks() });
}

/** Of the level's marked cells, leaves as many as can go straight on: a longest increasing run. */
function keepParallel(
  { vertexCount, rowStart, rows, placeOf, sides }: Grid,
  level: number,
  goesOn: Uint8Array,
): void {
  const { start, neighbour } = sides[1];
  const cells: number[] = [];
  const before: number[] = [];
  // By length: the last cell of the best run so far, and its place on the next level.
  const tails: number[] = [];
  const places: number[] = [];
  for (let index = rowStart[level]; index < rowStart[level + 1]; index++) {
    const cell = rows[index];
    if (!goesOn[cell]) continue;
    goesOn[cell] = 0;
    if (neighbour[start[cell]] < vertexCount) continue;
    const low = countBelow(places, placeOf[cell + 1]);
    places[low] = placeOf[cell + 1];
    before.push(low > 0 ? tails[low - 1] : NONE);
    tails[low] = cells.push(cell) - 1;
  }
  for (let at = tails.at(-1) ?? NONE; at !== NONE; at = before[at]) goesOn[cells[at]] = 1;
}

/** By cell: half the room that it takes, roughly. */
export function cellReaches(
  { cellCount, cellBase, levelCount }: Grid,
  hierarchy: Hierarchy,
  { nodeSpacing, edgeSpacing }: LayeredSettings,
): Float64Array {
  const { graph, kind, edgeOf, labelLevel } = hierarchy;
  const reach = new Float64Array(cellCount).fill(edgeSpacing / 2);
  graph.width.forEach(
    (width, node) => kind[node] === Kind.node && (reach[node] = (width + nodeSpacing) / 2),
  );
  // Labels are left out on a grid that has more levels than the hierarchy.
  for (let chain = 0; chain < labelLevel.length && levelCount === hierarchy.levelCount; chain++) {
    if (labelLevel[chain] !== NONE)
      reach[cellBase[chain] + labelLevel[chain]] += (graph.label?.[edgeOf[chain]]?.width ?? 0) / 2;
  }
  return reach;
}
