// Where the title of a group lies in the downward frame: on its left, at its top or its bottom.
import type { Direction, Rect, Size } from '@espalier/core';
import { isSideways, rect } from '@espalier/core/internal/geometry';
import { TITLE_MARGIN } from '@espalier/core/internal/scene';
import type { Skeleton } from './skeleton.js';

/** The gap between a title and an edge that passes it. */
export const TITLE_GAP = 7;

/** How far a region's title reaches from its corner. */
export function titleReach(
  { graph, regions }: Skeleton,
  region: number,
  direction: Direction,
): Size | undefined {
  const title = graph.group?.[regions.groupOf[region]]?.title;
  if (!title) return undefined;
  const [width, height] = [TITLE_MARGIN.x + title.width, TITLE_MARGIN.y + title.height];
  return isSideways(direction) ? { width: height, height: width } : { width, height };
}

export const isTitleOnTop = (direction: Direction): boolean =>
  direction === 'down' || direction === 'right';

interface Positions {
  skeleton: Skeleton;
  x: Float64Array;
  levels: Record<'regionTop' | 'regionBottom', number[]>;
  settings: { direction: Direction };
}

export function titleRect(
  { skeleton, x, levels, settings: { direction } }: Positions,
  region: number,
): Rect | undefined {
  const reach = titleReach(skeleton, region, direction);
  if (!reach) return undefined;
  const left = x[skeleton.outlines[region].left[0]];
  const top = isTitleOnTop(direction)
    ? levels.regionTop[region]
    : levels.regionBottom[region] - reach.height;
  return rect(left, top, left + reach.width, top + reach.height);
}
