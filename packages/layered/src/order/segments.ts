// From the grid back to pieces. A segment is drawn straight, and in a dense graph long ones hold each
// other apart like the steps of a staircase, so there they are cut shorter.
import { NONE } from '@espalier/core/toolkit';
import { cutIntoPieces, invert, type Ordered } from '../model/pieces.js';
import { isInnerGap, Kind, type Skeleton } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import type { Grid } from './grid.js';
import { Ranking } from './ranking.js';

/** Chains may bend every so many levels. The first that costs little enough width is taken. */
const PERIODS = [Infinity, 4, 2];
/** How much wider a drawing may get for the sake of straight long edges. */
const SLACK = { 'network-simplex': 1.4, 'brandes-koepf': Infinity, packed: 0 };

/**
 * Joins each chain's cells into segments, as long as they can be if the drawing need be no more
 * than `SLACK` times as wide as its widest level. `reach` is half the room that each cell takes.
 */
export function toPieces(
  grid: Grid,
  skeleton: Skeleton,
  reach: Float64Array,
  { placement }: LayeredSettings,
): Ordered {
  const { levelCount, levelOf, cellBase } = grid;
  // Two segments cannot cross, so where two chains do between their cells, one is cut.
  const goesOn = new Uint8Array(grid.cellCount + 1);
  if (skeleton.regions.count > 1) markPassable(grid, skeleton, goesOn);
  else goesOn.fill(1, grid.vertexCount, grid.cellCount);
  for (let level = 0; level < levelCount; level++) keepParallel(grid, level, goesOn);
  const frontier = new Float64Array(levelCount);
  reach.forEach((half, cell) => (frontier[levelOf[cell]] += 2 * half));
  const limit =
    (skeleton.graph.ports && placement !== 'packed' ? Infinity : SLACK[placement]) *
    frontier.reduce((a, b) => Math.max(a, b));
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
    while (goesOn[cellBase[chain] + level] && (level % period !== 0 || isInnerGap(skeleton, level)))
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
  return { rank: ranking.ranks(), ...pieces };
}

/**
 * Marks the chain cells that cross no border in the gap below. A chain is also cut just beyond the
 * caps at each of its ends, so that it can bend between the groups.
 */
function markPassable(
  { rows, rowStart, levelCount, levelOf, cellCount, vertexCount, sides }: Grid,
  skeleton: Skeleton,
  goesOn: Uint8Array,
): void {
  const { edgeOf, top, bottom, capAt } = skeleton;
  const [above, below] = sides.map(({ start, chain }) => {
    const bordersBefore = new Int32Array(cellCount);
    for (let level = 0; level < levelCount; level++) {
      for (let index = rowStart[level], count = 0; index < rowStart[level + 1]; index++) {
        bordersBefore[rows[index]] = count;
        for (let slot = start[rows[index]]; slot < start[rows[index] + 1]; slot++)
          count += +(edgeOf[chain[slot]] === NONE);
      }
    }
    return bordersBefore;
  });
  const othersUpTo = new Int32Array(levelCount);
  capAt.forEach((cap, level) => (othersUpTo[level] = (othersUpTo[level - 1] ?? 0) + +!cap));
  const { start, neighbour, chain: chainAt } = sides[1];
  for (let cell = vertexCount; cell < cellCount; cell++) {
    const [chain, level] = [chainAt[start[cell]], levelOf[cell]];
    const isOutermost =
      othersUpTo[level] === othersUpTo[levelOf[top[chain]]] ||
      othersUpTo[level] === othersUpTo[levelOf[bottom[chain]] - 1];
    const mayBend = edgeOf[chain] !== NONE && isOutermost && !isInnerGap(skeleton, level);
    goesOn[cell] = +(below[cell] === above[neighbour[start[cell]]] && !mayBend);
  }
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
  const tails: number[] = [];
  for (let index = rowStart[level]; index < rowStart[level + 1]; index++) {
    const cell = rows[index];
    if (!goesOn[cell]) continue;
    goesOn[cell] = 0;
    if (neighbour[start[cell]] < vertexCount) continue;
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

/** By cell: half the room that it takes, roughly. */
export function cellReaches(
  { cellCount, cellBase }: Grid,
  { graph, kind, edgeOf, labelLevel }: Skeleton,
  { nodeSpacing, edgeSpacing }: LayeredSettings,
): Float64Array {
  const reach = new Float64Array(cellCount).fill(edgeSpacing / 2);
  graph.width.forEach(
    (width, node) => kind[node] === Kind.node && (reach[node] = (width + nodeSpacing) / 2),
  );
  labelLevel.forEach((level, chain) => {
    if (level !== NONE)
      reach[cellBase[chain] + level] += (graph.label?.[edgeOf[chain]]?.width ?? 0) / 2;
  });
  return reach;
}
