import type { Drawing, Point } from '@espalier/core';
import {
  gap,
  gapToSegment,
  lengthOf,
  mix,
  polylineOf,
  segmentReaches,
  turn,
} from './geometry/lines.js';
import { netsOf, segmentsOf, type Segment } from './geometry/segments.js';
import { spatialIndex } from './geometry/spatial-index.js';

/** The usual figures of a drawing's quality. Less is better in each. */
export interface Measures {
  /**
   * The places where one route passes to the other side of another; touching, joining and parting
   * do not count. Edges joined by shared ports are one net, which counts as one route.
   */
  crossings: number;
  /** The corners of all routes made of lines. Curves have none. */
  bends: number;
  /** The length of all routes. */
  length: number;
  /** The area of the bounds. */
  area: number;
}

const EPSILON = 1e-6;

/** Measures a drawing. The time grows with its size and with the pairs of segments that touch. */
export function measure(drawing: Drawing): Measures {
  const lines = drawing.edges.map(polylineOf);
  let [bends, length] = [0, 0];
  lines.forEach((line, edge) => {
    if (drawing.edges[edge].curve === 'line') bends += Math.max(0, line.length - 2);
    length += lengthOf(line);
  });
  const crossings = countCrossings(lines, netsOf(drawing.edges));
  return { crossings, bends, length, area: drawing.bounds.width * drawing.bounds.height };
}

/** The crossings between routes of different nets; with `counts`, only those that it picks. */
export function countCrossings(
  lines: Point[][],
  netOf: Int32Array,
  counts?: (a: Segment, b: Segment) => boolean,
): number {
  const segments = segmentsOf(lines, (edge) => netOf[edge]);
  const search = spatialIndex(segments);
  let count = 0;
  // Each net meets the later ones, and a place on a trunk that several edges share counts once.
  const places = new Set<string>();
  segments.sort((a, b) => netOf[a.edge] - netOf[b.edge]);
  segments.forEach((segment, at) => {
    const { from, to, edge } = segment;
    const net = netOf[edge];
    if (at > 0 && segments[at - 1].tag !== net) places.clear();
    const later = search(
      (area) => (area.tag ?? Infinity) > net && segmentReaches(from, to, area, EPSILON),
    );
    for (const other of later) {
      const point = crossingOf(segment, other);
      if (!point || counts?.(segment, other) === false) continue;
      const key = `${other.tag} ${Math.round(point.x * 97)} ${Math.round(point.y * 97)}`;
      if (!places.has(key)) count++;
      places.add(key);
    }
  });
  return count;
}

/** Where two routes cross on these segments. A corner belongs to the segment that leaves it. */
function crossingOf(a: Segment, b: Segment): Point | undefined {
  const point = contactOf(a, b);
  if (!point || gap(point, a.to) < EPSILON || gap(point, b.to) < EPSILON) return undefined;
  const [armsA, armsB] = [a, b].map((segment) => {
    const back = gap(point, segment.from) < EPSILON ? segment.before : segment.from;
    return back && [back, segment.to].map(({ x, y }) => Math.atan2(y - point.y, x - point.x));
  });
  if (!armsA || !armsB) return undefined;
  const isSameWay = (p: number, q: number): boolean => Math.abs(Math.sin((p - q) / 2)) < 1e-9;
  if (armsA.some((p) => armsB.some((q) => isSameWay(p, q)))) return undefined;
  // The routes cross if their four arms alternate around the point.
  const [first, second] = armsB.map((angle) => angle > armsA[0] !== angle > armsA[1]);
  return first === second ? undefined : point;
}

function contactOf(a: Segment, b: Segment): Point | undefined {
  if (gapToSegment(a.from, b.from, b.to) < EPSILON) return a.from;
  if (gapToSegment(b.from, a.from, a.to) < EPSILON) return b.from;
  const [before, after] = [turn(b.from, b.to, a.from), turn(b.from, b.to, a.to)];
  if (before * after >= 0) return undefined;
  if (turn(a.from, a.to, b.from) * turn(a.from, a.to, b.to) >= 0) return undefined;
  return mix(a.from, a.to, before / (before - after));
}
