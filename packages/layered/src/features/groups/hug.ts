// A layer is as thick as its thickest node, but a group need only be as long as its own members.
import { isSideways } from '@espalier/core/internal/geometry';
import { NONE } from '@espalier/core/toolkit';
import { isLabel, Kind } from '../../model/skeleton.js';
import { isTitleOnTop, titleReach } from '../../model/titles.js';
import type { Levels, Placed } from '../../route/types.js';

/** Moves each group's top and bottom in by as much as all that it holds leaves free of its first and last layer. */
export function hugMembers(
  { graph, skeleton, ordered, pins, x, settings: { direction } }: Placed,
  { top, bottom, lift, regionTop, regionBottom }: Levels,
  titleSpare: Float64Array,
): void {
  const { regions, outlines, levelOf, kind, regionOf, layerAt, edgeOf, permits } = skeleton;
  if (regions.count === regions.laneCount + 1) return;
  const [spareAbove, spareBelow] = [0, 1].map((end) => {
    const capOf = outlines.map(({ left }) => levelOf[left.at(-end) as number]);
    const layerOf = capOf.map((level) => {
      while (layerAt[level] === NONE) level += 1 - 2 * end;
      return level;
    });
    const isTitled = isTitleOnTop(direction) === !end;
    const spare = titleSpare.map((room) => (isTitled ? room : Infinity));
    /** Something in a region, on a level, leaves only this much of that level free. */
    const limit = (region: number, level: number, free: number): void => {
      for (
        let at = region;
        at > regions.laneCount && (end ? level >= layerOf[at] : level <= layerOf[at]);
        at = regions.parent[at]
      )
        spare[at] = Math.min(spare[at], level === layerOf[at] ? free : 0);
    };
    kind.forEach((own, vertex) => {
      const level = levelOf[vertex];
      const hasStubs = pins.stubs.reach.has(2 * vertex) || pins.stubs.reach.has(2 * vertex + 1);
      if (own === Kind.gate || hasStubs) limit(regionOf[vertex], level, 0);
      else if (own === Kind.node)
        limit(
          regionOf[vertex],
          level,
          (bottom[level] - top[level] - graph.height[vertex]) / 2 + (2 * end - 1) * lift[vertex],
        );
    });
    ordered.upper.forEach((upper, link) => {
      const [chain, lower] = [ordered.linkChain[link], ordered.lower[link]];
      if (edgeOf[chain] === NONE) return;
      const [outer, inner] = end ? [lower, upper] : [upper, lower];
      const level = end ? ordered.first[lower] : ordered.last[upper];
      for (const home of [permits[chain].from, permits[chain].to]) {
        for (let at = home; at > regions.laneCount; at = regions.parent[at]) {
          const isWithin =
            x[outlines[at].left[0]] < x[inner] && x[inner] < x[outlines[at].right[0]];
          if (!isWithin || level !== layerOf[at] + 2 * end - 1) continue;
          const needsRoom =
            pins.isUnseen[outer] ||
            isLabel(skeleton, ordered, inner) ||
            (isTitled && !isSideways(direction) && titleReach(skeleton, at, direction));
          if (needsRoom || regions.within(permits[chain].enclosure, at)) spare[at] = 0;
        }
      }
    });
    for (let region = regions.count - 1; region > regions.laneCount; region--) {
      const [around, length] = [regions.parent[region], regionBottom[region] - regionTop[region]];
      spare[region] = Math.max(
        0,
        Math.min(spare[region], (length - graph.height[regions.groupOf[region]]) / 2),
      );
      if (layerOf[around] === layerOf[region])
        spare[around] = Math.min(spare[around], spare[region]);
    }
    return spare;
  });
  for (let region = regions.laneCount + 1; region < regions.count; region++) {
    regionTop[region] += spareAbove[region];
    regionBottom[region] -= spareBelow[region];
  }
}
