// An edge between nodes that lie beside each other's groups has to cross those groups' sides. Where it
// does so costs no crossing, but on each level that it *lingers* inside, it and its label widen the
// group. So it leaves early and enters late. Only the short branch of a fan does better to enter at
// once, and run in line with its node.
import { NONE } from '@espalier/core/toolkit';
import { degreeOf, type Grid } from '../../order/grid.js';
import type { ClusterConstraints } from './cluster-constraints.js';
import type { JunctionGraph } from './junction-graph.js';

/** Makes the constraints charge for lingering, and returns a cell of each chain that could pay less. */
export function chargeLingering(
  grid: Grid,
  junctionGraph: JunctionGraph,
  clusterConstraints: ClusterConstraints,
): number[] {
  const { levelOf, cellBase, rows, rowStart } = grid;
  const { clusters, outlines } = junctionGraph.hierarchy;
  const chainAt = new Int32Array(grid.cellCount).fill(NONE);
  junctionGraph.clusterRanges.forEach(({ from, to }, chain) => {
    if (from !== to)
      chainAt.fill(
        chain,
        cellBase[chain] + levelOf[junctionGraph.top[chain]] + 1,
        cellBase[chain] + levelOf[junctionGraph.bottom[chain]],
      );
  });
  const spans = outlines.map(({ left }) =>
    [left[0], left[left.length - 1]].map((corner) => levelOf[junctionGraph.vertexIn[corner]]),
  );
  const belongsInside = (chain: number, cluster: number): boolean => {
    const [top, bottom] = [junctionGraph.top[chain], junctionGraph.bottom[chain]];
    const lead = degreeOf(grid.sides[1], top) - degreeOf(grid.sides[0], bottom);
    const layers = [top, bottom].map(
      (end) => junctionGraph.hierarchy.layerOf[junctionGraph.original[end]],
    );
    return (
      Math.abs(lead) > 1 &&
      layers[1] - layers[0] === 1 &&
      clusterConstraints.homeOf[lead > 0 ? bottom : top] === cluster
    );
  };
  const lingering = (clusterConstraints.lingering = (cell, cluster) => {
    const chain = chainAt[cell];
    if (chain === NONE) return 0;
    let count = 0;
    for (
      let at = cluster;
      at > clusters.laneCount && at !== junctionGraph.clusterRanges[chain].enclosure;
      at = clusters.parent[at]
    )
      count += +(
        spans[at][0] <= levelOf[junctionGraph.top[chain]] &&
        levelOf[junctionGraph.bottom[chain]] <= spans[at][1]
      );
    return Math.min(count, 3) * (belongsInside(chain, cluster) ? -1 : 1);
  });
  const cells = new Map<number, number>();
  for (let level = 0; level < grid.levelCount; level++) {
    for (let index = rowStart[level], cluster = 0; index < rowStart[level + 1]; index++) {
      const chain = chainAt[rows[index]];
      const isDrawnIn =
        chain !== NONE &&
        [junctionGraph.clusterRanges[chain].from, junctionGraph.clusterRanges[chain].to].some(
          (own) => own !== cluster && lingering(rows[index], own) < 0,
        );
      if (isDrawnIn || lingering(rows[index], cluster) > 0) cells.set(chain, rows[index]);
      cluster = clusterConstraints.clusterAfter(rows[index], cluster);
    }
  }
  return [...cells.values()];
}
