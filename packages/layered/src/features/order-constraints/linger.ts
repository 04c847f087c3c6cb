// An edge between nodes that lie beside each other's groups has to cross those groups' sides. Where it
// does so costs no crossing, but on each level that it *lingers* inside, it and its label widen the
// group. So it leaves early and enters late. Only the short branch of a fan does better to enter at
// once, and run in line with its node.
import { NONE } from '@espalier/core/toolkit';
import type { Grid } from '../../order/grid.js';
import type { Fences } from './fences.js';
import type { Maze } from './maze.js';

/** Makes `fences` charge for lingering, and returns a cell of each chain that could pay less. */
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
  const degreeOf = (vertex: number, side: number): number =>
    grid.sides[side].start[vertex + 1] - grid.sides[side].start[vertex];
  const belongsInside = (chain: number, region: number): boolean => {
    const [top, bottom] = [maze.top[chain], maze.bottom[chain]];
    const lead = degreeOf(top, 1) - degreeOf(bottom, 0);
    const layers = [top, bottom].map((end) => maze.skeleton.layerOf[maze.original[end]]);
    return (
      Math.abs(lead) > 1 &&
      layers[1] - layers[0] === 1 &&
      fences.homeOf[lead > 0 ? bottom : top] === region
    );
  };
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
    return Math.min(count, 3) * (belongsInside(chain, region) ? -1 : 1);
  });
  const cells = new Map<number, number>();
  for (let level = 0; level < grid.levelCount; level++) {
    for (let index = rowStart[level], region = 0; index < rowStart[level + 1]; index++) {
      const chain = chainAt[rows[index]];
      const isDrawnIn =
        chain !== NONE &&
        [maze.permits[chain].from, maze.permits[chain].to].some(
          (own) => own !== region && lingering(rows[index], own) < 0,
        );
      if (isDrawnIn || lingering(rows[index], region) > 0) cells.set(chain, rows[index]);
      region = fences.regionAfter(rows[index], region);
    }
  }
  return [...cells.values()];
}
