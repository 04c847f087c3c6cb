import type { Box, Point } from '@espalier/core';
import { pullIn } from '@espalier/core/internal/features';
import { turn, unturn } from '@espalier/core/internal/geometry';
import { drawnBox } from '../../model/ports.js';
import type { Arranged } from '../../place/types.js';
import { doglegTo } from '../../route/ends.js';
import type { Join } from '../../steps/index.js';

/** Carries each end on from its node's box to the outline. */
export const endOnOutlines: Join = ({ graph }, inner) => ({
  findEnds(slid, levels, boxes) {
    const ends = inner.findEnds(slid, levels, boxes);
    return {
      ...ends,
      of(edge, end, isExact) {
        const points = ends.of(edge, end, isExact);
        const node = (end ? graph.target : graph.source)[edge];
        if (!isExact || !graph.shape?.[node]) return points;
        const way = { x: 0, y: points[0].y < boxes[node].y ? -1 : 1 };
        const point = onOutline(slid, node, boxes[node], points[0], way);
        return doglegTo(point, points[points.length - 1].x, points[0].y);
      },
    };
  },
});

/** Where the outline is first met, coming to a point from the direction `way`. */
export function onOutline(
  { graph, settings: { direction } }: Pick<Arranged, 'graph' | 'settings'>,
  node: number,
  box: Box,
  point: Point,
  way: Point,
): Point {
  const from = turn({ x: point.x - box.x, y: point.y - box.y }, direction);
  const { x, y } = unturn(
    pullIn(from, turn(way, direction), drawnBox(box, direction), graph.shape?.[node]),
    direction,
  );
  return { x: box.x + x, y: box.y + y };
}
