// An edge between nodes that lie beside each other's groups has to cross those groups' sides. Where it
// does so costs no crossing, but on each level that it *lingers* inside, it and its label widen the
// group. So it leaves early and enters late.
import { NONE } from '@espalier/core/toolkit';
import type { Grid } from '../grid.js';
import type { Fences } from './fences.js';
import type { Maze } from './maze.js';

/** Makes `fences` charge for lingering, and returns a cell of each chain that does. */
export function chargeLingering(grid: Grid, maze: Maze, fences: Fences): number[] {
  const { levelOf, cellBase, rows, rowStart } = grid;
  const { regions, outlines } = maze.skeleton;
  const chainAt = new Int32Array(grid.cellCount).fill(NONE);
  maze.permits.forEach(({ from, to }, chain) => {
    if (from !== to)
      chainAt.fill(
        chain,
        cellBase[chain] + levelOf[maze.top[chain]] + 1,
        cellBase[chain] + levelOf[maze.bottom[chain]],
      );
  });
  const spans = outlines.map(({ left }) =>
    [left[0], left[left.length - 1]].map((corner) => levelOf[maze.vertexIn[corner]]),
  );
  const lingering = (fences.lingering = (cell, region) => {
    const chain = chainAt[cell];
    if (chain === NONE) return 0;
    let count = 0;
    for (
      let at = region;
      at > regions.laneCount && at !== maze.permits[chain].enclosure;
      at = regions.parent[at]
    )
      count += +(
        spans[at][0] <= levelOf[maze.top[chain]] && levelOf[maze.bottom[chain]] <= spans[at][1]
      );
    return Math.min(count, 3);
  });
  const cells = new Map<number, number>();
  for (let level = 0; level < grid.levelCount; level++) {
    for (let index = rowStart[level], region = 0; index < rowStart[level + 1]; index++) {
      if (lingering(rows[index], region)) cells.set(chainAt[rows[index]], rows[index]);
      region = fences.regionAfter(rows[index], region);
    }
  }
  return [...cells.values()];
}
