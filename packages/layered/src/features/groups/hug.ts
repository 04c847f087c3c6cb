// A layer is as thick as its thickest node, but a group need only be as long as its own members.
import { isSideways } from '@espalier/core/internal/geometry';
import { NONE } from '@espalier/core/toolkit';
import { Kind } from '../../model/hierarchy.js';
import { isLabel } from '../../model/pieces.js';
import { isTitleOnTop, titleReach } from '../../model/titles.js';
import type { Levels, Placed } from '../../route/types.js';

/**
 * Moves each group's top and bottom in by as much as all that it holds leaves free of its first and
 * last layer.
 */
export function hugMembers(
  { graph, hierarchy, ordered, pins, x, settings: { direction } }: Placed,
  { top, bottom, lift, clusterTop, clusterBottom }: Levels,
  titleSpare: Float64Array,
): void {
  const { clusters, outlines, levelOf, kind, clusterOf, layerAt, edgeOf, clusterRanges } =
    hierarchy;
  if (clusters.count === clusters.laneCount + 1) return;
  const [spareAbove, spareBelow] = [0, 1].map((end) => {
    const borderLevelOf = outlines.map(({ left }) => levelOf[left.at(-end) as number]);
    const layerOf = borderLevelOf.map((level) => {
      while (layerAt[level] === NONE) level += 1 - 2 * end;
      return level;
    });
    const isTitled = isTitleOnTop(direction) === !end;
    const spare = titleSpare.map((room) => (isTitled ? room : Infinity));
    /** Something in a cluster, on a level, leaves only this much of that level free. */
    const limit = (cluster: number, level: number, free: number): void => {
      for (
        let at = cluster;
        at > clusters.laneCount && (end ? level >= layerOf[at] : level <= layerOf[at]);
        at = clusters.parent[at]
      )
        spare[at] = Math.min(spare[at], level === layerOf[at] ? free : 0);
    };
    kind.forEach((own, vertex) => {
      const level = levelOf[vertex];
      const hasStubs = pins.stubs.reach.has(2 * vertex) || pins.stubs.reach.has(2 * vertex + 1);
      if (own === Kind.borderPort || hasStubs) limit(clusterOf[vertex], level, 0);
      else if (own === Kind.node)
        limit(
          clusterOf[vertex],
          level,
          (bottom[level] - top[level] - graph.height[vertex]) / 2 + (2 * end - 1) * lift[vertex],
        );
    });
    ordered.upper.forEach((upper, link) => {
      const [chain, lower] = [ordered.linkChain[link], ordered.lower[link]];
      if (edgeOf[chain] === NONE) return;
      const [outer, inner] = end ? [lower, upper] : [upper, lower];
      const level = end ? ordered.first[lower] : ordered.last[upper];
      for (const home of [clusterRanges[chain].from, clusterRanges[chain].to]) {
        for (let at = home; at > clusters.laneCount; at = clusters.parent[at]) {
          const isWithin =
            x[outlines[at].left[0]] < x[inner] && x[inner] < x[outlines[at].right[0]];
          if (!isWithin || level !== layerOf[at] + 2 * end - 1) continue;
          const needsRoom =
            pins.isUnseen[outer] ||
            isLabel(hierarchy, ordered, inner) ||
            (isTitled && !isSideways(direction) && titleReach(hierarchy, at, direction));
          if (needsRoom || clusters.within(clusterRanges[chain].enclosure, at)) spare[at] = 0;
        }
      }
    });
    for (let cluster = clusters.count - 1; cluster > clusters.laneCount; cluster--) {
      const [around, length] = [
        clusters.parent[cluster],
        clusterBottom[cluster] - clusterTop[cluster],
      ];
      spare[cluster] = Math.max(
        0,
        Math.min(spare[cluster], (length - graph.height[clusters.groupOf[cluster]]) / 2),
      );
      if (layerOf[around] === layerOf[cluster])
        spare[around] = Math.min(spare[around], spare[cluster]);
    }
    return spare;
  });
  for (let cluster = clusters.laneCount + 1; cluster < clusters.count; cluster++) {
    clusterTop[cluster] += spareAbove[cluster];
    clusterBottom[cluster] -= spareBelow[cluster];
  }
}
