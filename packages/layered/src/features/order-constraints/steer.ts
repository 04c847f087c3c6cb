// In a wide grid, reinsertion cannot afford to search for every chain, and so may find no way round
// the groups. This finds one wherever there is one, in O(log width) for each level that it passes.
import { NONE } from '@espalier/core/toolkit';
import { vertexAt } from '../../model/hierarchy.js';
import type { Grid } from '../../order/grid.js';
import { sortRow } from '../../order/sweep.js';
import type { Arranger } from './arranger.js';
import type { JunctionGraph } from './junction-graph.js';

/**
 * Gives each chain that enters a foreign cluster a new course. In one order of all cells each group
 * has a range of keys to itself, so a chain that keeps its key enters none, and one that goes as
 * far towards its end's key as the borders in each gap allow can do no better.
 */
export function steer(
  grid: Grid,
  { keys, clusterRanges }: JunctionGraph,
  clusterConstraints: Arranger,
): void {
  const { levelCount, levelOf, keyOf, cellBase, top, bottom, sides } = grid;
  const { borderOf, homeOf } = clusterConstraints;
  const chains = new Set<number>();
  clusterConstraints.eachViolation((chain) => chains.add(chain));
  if (chains.size === 0) return;
  clusterConstraints.rank();
  const keyAt = (halfEdge: number): number =>
    keyOf[vertexAt(grid, halfEdge)] +
    (borderOf[vertexAt(grid, halfEdge)] ? Math.sign(keys[halfEdge]) / 2 : 0);
  const spanOf = (halfEdge: number): number =>
    levelOf[bottom[halfEdge >> 1]] - levelOf[top[halfEdge >> 1]];

  // A junction may itself be astray, so it goes in line with its nearest neighbour that cannot be.
  const junctions = new Set([...chains].flatMap((chain) => [top[chain], bottom[chain]]));
  for (const vertex of junctions) {
    if (homeOf[vertex] !== NONE) continue;
    const far = sides.flatMap(({ start, chain }, side) =>
      Array.from(chain.subarray(start[vertex], start[vertex + 1]), (own) => 2 * own + side),
    );
    for (const halfEdge of far) chains.add(halfEdge >> 1);
    const [nearest] = far
      .filter((halfEdge) => homeOf[vertexAt(grid, halfEdge)] !== NONE)
      .sort((a, b) => spanOf(a) - spanOf(b));
    if (nearest !== undefined) keyOf[vertex] = keyAt(nearest);
  }

  const bordersUnder = Array.from({ length: levelCount }, (): number[] => []);
  for (const cell of grid.rows)
    if (clusterConstraints.borderLinks[1][cell] !== NONE) bordersUnder[levelOf[cell]].push(cell);
  for (const chain of chains) {
    let key = keyAt(2 * chain);
    const goal = keyAt(2 * chain + 1);
    const way = Math.sign(goal - key);
    // Chains that follow one border keep their order along it.
    const offset = (key + goal) / (8 * grid.cellCount);
    for (let level = levelOf[top[chain]] + 1; level < levelOf[bottom[chain]]; level++) {
      const borders = bordersUnder[level - 1];
      let at = 0;
      for (let end = borders.length; at < end;) {
        const middle = (at + end) >> 1;
        if (keyOf[borders[middle]] < key) at = middle + 1;
        else end = middle;
      }
      key = goal;
      for (at -= +(way < 0); way * (goal - keyOf[borders[at]]) > 0; at += way) {
        if (clusterConstraints.mayCross(Math.abs(borderOf[borders[at]]), clusterRanges[chain]))
          continue;
        key = keyOf[borders[at]] - way / 2;
        break;
      }
      keyOf[cellBase[chain] + level] = key + offset;
    }
  }
  for (let level = 0; level < levelCount; level++) sortRow(grid, level);
}
