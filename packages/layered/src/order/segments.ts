// From the grid back to pieces. A segment is drawn straight, and in a dense graph long ones hold each
// other apart like the steps of a staircase, so there they are cut shorter.
import { NONE } from '@espalier/core/toolkit';
import { cutIntoPieces, invert, type Ordered } from '../model/pieces.js';
import type { Skeleton } from '../model/skeleton.js';
import type { Grid } from './grid.js';
import { Ranking } from './ranking.js';

/** Chains may bend every so many levels. The first that costs little enough width is taken. */
const PERIODS = [Infinity, 4, 2];

/**
 * Joins each chain's cells into segments, as long as they can be if the drawing need be no more
 * than `slack` times as wide as its widest level. `reach` is half the room that each cell takes.
 */
export function toPieces(
  grid: Grid,
  skeleton: Skeleton,
  reach: Float64Array,
  slack: number,
): Ordered {
  const { levelCount, levelOf, cellBase } = grid;
  // Two segments cannot cross, so where two chains do between their cells, one is cut.
  const goesOn = new Uint8Array(grid.cellCount + 1);
  for (let level = 0; level < levelCount; level++) keepParallel(grid, level, goesOn);
  const frontier = new Float64Array(levelCount);
  reach.forEach((half, cell) => (frontier[levelOf[cell]] += 2 * half));
  const limit = slack * frontier.reduce((a, b) => Math.max(a, b));
  for (const period of goesOn.includes(1) ? PERIODS : []) {
    const ordered = join(grid, skeleton, goesOn, period);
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
  return join(grid, skeleton, goesOn, 1);
}

function join(grid: Grid, skeleton: Skeleton, goesOn: Uint8Array, period: number): Ordered {
  const { levelCount, vertexCount, rowStart, rows, cellBase } = grid;
  const pieces = cutIntoPieces(skeleton, (chain, level) => {
    while (goesOn[cellBase[chain] + level] && level % period !== 0) level++;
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
  return { ...pieces, rank: ranking.ranks() };
}

/** Marks as many of the level's chain cells as can go straight on: a longest increasing run. */
function keepParallel(
  { vertexCount, rowStart, rows, placeOf, sides }: Grid,
  level: number,
  goesOn: Uint8Array,
): void {
  const { start, neighbour } = sides[1];
  const cells: number[] = [];
  const before: number[] = [];
  const tails: number[] = [];
  for (let index = rowStart[level]; index < rowStart[level + 1]; index++) {
    const cell = rows[index];
    if (cell < vertexCount || neighbour[start[cell]] < vertexCount) continue;
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (placeOf[cells[tails[middle]] + 1] < placeOf[cell + 1]) low = middle + 1;
      else high = middle;
    }
    before.push(low > 0 ? tails[low - 1] : NONE);
    tails[low] = cells.push(cell) - 1;
  }
  for (let at = tails.at(-1) ?? NONE; at !== NONE; at = before[at]) goesOn[cells[at]] = 1;
}
