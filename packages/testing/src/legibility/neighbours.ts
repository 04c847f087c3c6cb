// How routes get in the way of each other, and of each other's labels.
import type { Box, DrawingEdge, Point } from '@espalier/core';
import {
  extentAround,
  extentOf,
  gap,
  gapToSegment,
  mix,
  penetration,
  segmentReaches,
  type Extent,
} from '../geometry/lines.js';
import type { Segment } from '../geometry/segments.js';
import { spatialIndex, type Search } from '../geometry/spatial-index.js';
import { angleBetween, stepOf } from './bends.js';

const CROWD = { gap: 4, degrees: 15, fromEnds: 12, step: 2 };
const TIP_GAP = 7;
const LABEL = { gap: 12, slack: 4 };

/** The angle between the lines of two segments, from 0 to 90 degrees. */
export function slantBetween(a: Segment, b: Segment): number {
  const degrees = Math.abs(angleBetween(stepOf(a.from, a.to), stepOf(b.from, b.to)));
  return Math.min(degrees, 180 - degrees);
}

/** The length of route that has a route of another tag close by and nearly parallel. */
export function crowdedLength(
  lines: Point[][],
  segments: Segment[],
  search: Search<Segment>,
): number {
  const isAtEnd = (point: Point, edge: number): boolean =>
    [0, lines[edge].length - 1].some((end) => gap(point, lines[edge][end]) < CROWD.fromEnds);
  let length = 0;
  for (const segment of segments) {
    const { from, to, tag, edge } = segment;
    const beside = search(
      (area) => area.tag !== tag && segmentReaches(from, to, area, CROWD.gap),
    ).filter((other) => slantBetween(segment, other) < CROWD.degrees);
    const steps = beside.length > 0 ? Math.ceil(gap(from, to) / CROWD.step) : 0;
    for (let step = 0; step < steps; step++) {
      const point = mix(from, to, (step + 0.5) / steps);
      const isClose = (other: Segment): boolean =>
        gapToSegment(point, other.from, other.to) < CROWD.gap && !isAtEnd(point, other.edge);
      if (!isAtEnd(point, edge) && beside.some(isClose)) length += gap(from, to) / steps;
    }
  }
  return length;
}

/** The pairs of arrow tips that are too close, other than those at one port. */
export function countClashes(edges: readonly DrawingEdge[]): number {
  const tips = edges.flatMap(({ points, target, targetPort }, edge) => {
    const point = points.at(-1);
    const port = targetPort === undefined ? edge : JSON.stringify([`${target}`, targetPort]);
    return point ? { ...extentAround([point]), point, edge, port } : [];
  });
  const search = spatialIndex(tips);
  let clashes = 0;
  for (const tip of tips) {
    for (const other of search((area) => penetration(tip, area) > -TIP_GAP)) {
      const isClose = gap(tip.point, other.point) < TIP_GAP;
      if (isClose && other.edge > tip.edge && other.port !== tip.port) clashes++;
    }
  }
  return clashes;
}

/** Whether a label is far from its own route, or not clearly nearer to that than to all others. */
export function isStray(label: Box, edge: number, search: Search<Segment>): boolean {
  const extent = extentOf(label);
  const near = search((area) => penetration(extent, area) >= -2 * LABEL.gap - LABEL.slack);
  let [own, other] = [Infinity, Infinity];
  for (const segment of near) {
    if (segment.edge === edge) own = Math.min(own, gapToExtent(segment, extent));
    else other = Math.min(other, gapToExtent(segment, extent));
  }
  return own > LABEL.gap || other < 2 * own + LABEL.slack;
}

function gapToExtent({ from, to }: Segment, extent: Extent): number {
  if (segmentReaches(from, to, extent, 0)) return 0;
  const { left, top, right, bottom } = extent;
  return Math.min(
    ...[from, to].map(({ x, y }) =>
      Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom)),
    ),
    ...[left, right].flatMap((x) => [top, bottom].map((y) => gapToSegment({ x, y }, from, to))),
  );
}
