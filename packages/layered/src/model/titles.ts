// Where the title of a group lies in the downward frame: on its left, at its top or its bottom.
import type { Direction, Rect, Size } from '@espalier/core';
import { isSideways, rect } from '@espalier/core/internal/geometry';
import { TITLE_MARGIN } from '@espalier/core/internal/scene';
import type { Hierarchy } from './hierarchy.js';

/** The gap between a title and an edge that passes it. */
export const TITLE_GAP = 7;

/** How far a cluster's title reaches from its corner. */
export function titleReach(
  { graph, clusters }: Hierarchy,
  cluster: number,
  direction: Direction,
): Size | undefined {
  const title = graph.group?.[clusters.groupOf[cluster]]?.title;
  if (!title) return undefined;
  const [width, height] = [TITLE_MARGIN.x + title.width, TITLE_MARGIN.y + title.height];
  return isSideways(direction) ? { width: height, height: width } : { width, height };
}

export const isTitleOnTop = (direction: Direction): boolean =>
  direction === 'down' || direction === 'right';

interface Positions {
  hierarchy: Hierarchy;
  x: Float64Array;
  levels: Record<'clusterTop' | 'clusterBottom', number[]>;
  settings: { direction: Direction };
}

export function titleRect(
  { hierarchy, x, levels, settings: { direction } }: Positions,
  cluster: number,
): Rect | undefined {
  const reach = titleReach(hierarchy, cluster, direction);
  if (!reach) return undefined;
  const left = x[hierarchy.outlines[cluster].left[0]];
  const top = isTitleOnTop(direction)
    ? levels.clusterTop[cluster]
    : levels.clusterBottom[cluster] - reach.height;
  return rect(left, top, left + reach.width, top + reach.height);
}
