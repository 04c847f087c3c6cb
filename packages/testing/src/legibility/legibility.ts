import type { Drawing, DrawingEdge, Id, Point } from '@espalier/core';
import { extentAround, polylineOf } from '../geometry/lines.js';
import { netsOf, segmentsOf } from '../geometry/segments.js';
import { spatialIndex } from '../geometry/spatial-index.js';
import { countCrossings } from '../measure.js';
import { bendsOf, countKinks, countWiggles } from './bends.js';
import { countClashes, crowdedLength, isStray, slantBetween } from './neighbours.js';

/** What makes a drawing hard to read, beyond its crossings and size. Less is better in each. */
export interface Legibility {
  /** The degrees that routes turn, to either side. Self-loops are left out, as in the next two. */
  turning: number;
  /** The times that a route turns 10° or more one way, and then as much the other way. */
  wiggles: number;
  /** The places where a route turns 30° or more within 12 pixels. Every right angle is one. */
  kinks: number;
  /**
   * The pixels of route within 4 of another route that is under 15° from parallel, and 12 or more
   * from the ends of both. Both routes count. Edges joined by shared ports count as one route.
   */
  crowded: number;
  /** The crossings at under 20°. */
  shallow: number;
  /** The pairs of arrow tips under 7 pixels apart, except at one port. */
  clashes: number;
  /** The labels over 12 pixels from their route, or with another within twice that gap plus 4. */
  stray: number;
  /**
   * The links of chains that are not one level or upright line, to within a pixel. A link is the
   * only edge out of its source and the only edge into its target, self-loops aside.
   */
  crooked: number;
}

const SHALLOW_DEGREES = 20;

/** Measures how well a drawing reads, from its edges' geometry alone. */
export function legibility({ edges }: Pick<Drawing, 'edges'>): Legibility {
  const lines = edges.map(polylineOf);
  let [turning, wiggles, kinks] = [0, 0, 0];
  edges.forEach((edge, at) => {
    if (isLoop(edge)) return;
    const bends = bendsOf(lines[at]);
    for (const { degrees } of bends) turning += Math.abs(degrees);
    wiggles += countWiggles(bends);
    kinks += countKinks(bends);
  });
  const netOf = netsOf(edges);
  const segments = segmentsOf(lines, (edge) => netOf[edge]);
  const search = spatialIndex(segments);
  return {
    turning,
    wiggles,
    kinks,
    crowded: crowdedLength(lines, segments, search),
    shallow: countCrossings(lines, netOf, (a, b) => slantBetween(a, b) < SHALLOW_DEGREES),
    clashes: countClashes(edges),
    stray: edges.filter(({ label }, edge) => label && isStray(label, edge, search)).length,
    crooked: countCrooked(edges, lines),
  };
}

const isLoop = ({ source, target }: DrawingEdge): boolean => `${source}` === `${target}`;

function countCrooked(edges: readonly DrawingEdge[], lines: Point[][]): number {
  const [leaving, entering] = (['source', 'target'] as const).map((end) => {
    const counts = new Map<string, number>();
    const countAt = (id: Id): number => counts.get(`${id}`) ?? 0;
    for (const edge of edges) if (!isLoop(edge)) counts.set(`${edge[end]}`, countAt(edge[end]) + 1);
    return countAt;
  });
  return edges.filter((edge, at) => {
    if (isLoop(edge) || leaving(edge.source) > 1 || entering(edge.target) > 1) return false;
    const { left, top, right, bottom } = extentAround(lines[at]);
    return Math.min(right - left, bottom - top) > 1;
  }).length;
}
