import type { Point } from '@espalier/core';
import {
  between,
  clamp,
  distance,
  flatten,
  isInside,
  overlaps,
  polygonOf,
  toRect,
} from '@espalier/core/internal/view';
import { loadedExtras } from '../loading.js';
import type { Picture } from './picture.js';
import type { EdgeSprite, NodeSprite, Sprite } from './sprites.js';

function gapToSegment(point: Point, a: Point, b: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy) || 0;
  return distance(point, between(a, b, clamp(along, 0, 1)));
}

/** What is at a point: a label, else a node, else the nearest edge within `reach`, else a group. */
export function spriteAt(picture: Picture, point: Point, reach: number): Sprite | undefined {
  const spot = { ...point, width: 0, height: 0 };
  const { groups, edges, nodes } = picture.within(toRect(spot, reach));
  const isShown = (node: NodeSprite): boolean => picture.nodes[node.index] === node;
  const isOn = (node: NodeSprite): boolean =>
    isShown(node) &&
    (isInside(point, polygonOf(node.shape, node.box)) ||
      distance(point, node.box) <= reach ||
      !!loadedExtras()?.isOnOutsideLabel(node.data, point));
  const shownEdges = edges.filter((edge) => picture.edges[edge.index] === edge);
  let nearest: EdgeSprite | undefined;
  let least = reach;
  for (const edge of shownEdges) {
    const line = flatten(edge.route);
    for (let at = 1; at < line.length; at++) {
      const gap = gapToSegment(point, line[at - 1], line[at]);
      if (gap <= least) [nearest, least] = [edge, gap];
    }
  }
  return (
    shownEdges.findLast(({ route: { label } }) => label && overlaps(label, spot)) ??
    nodes.findLast(isOn) ??
    nearest ??
    groups.findLast(isOn)
  );
}
