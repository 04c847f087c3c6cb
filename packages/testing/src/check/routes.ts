import type { Point } from '@espalier/core';
import {
  CHORD_ERROR,
  extentAround,
  gap,
  gapToLine,
  halfway,
  lengthOf,
  penetration,
  segmentReaches,
  turn,
} from '../geometry/lines.js';
import { append, netsOf, segmentsOf, type Segment } from '../geometry/segments.js';
import { spatialIndex } from '../geometry/spatial-index.js';
import { endsOf } from './ends.js';
import { place, type Subject } from './subject.js';
import { fault, type Faults } from './types.js';

/** Two edges are merged where they stay within `MERGE_GAP` for more than `MERGE_LENGTH`. */
const MERGE_GAP = 0.5;
const MERGE_LENGTH = 2;
/** Lines that part faster than this are crossing at a shallow angle, not running together. */
const MERGE_SLOPE = 0.002;

/** Loops can be seen, and edges between one pair of nodes differ unless they share both ports. */
export function* checkDistinct(subject: Subject): Faults {
  const { lines, tolerance } = subject;
  const bundles = new Map<number, number[]>();
  for (const [edge, source] of subject.sourceOf.entries()) {
    const target = subject.targetOf[edge];
    const pair = Math.min(source, target) * subject.nodes.length + Math.max(source, target);
    append(bundles, pair, edge);
    if (source === target && lengthOf(lines[edge]) <= tolerance) {
      yield fault('no-route', `${subject.edgeName(edge)} is a loop of no length`);
    }
  }
  const follows = (a: number, b: number): boolean =>
    lines[a].every((point) => gapToLine(point, lines[b]) <= tolerance + CHORD_ERROR);
  for (const bundle of bundles.values()) {
    if (bundle.length < 2) continue;
    const middles = bundle.map((edge) => ({ ...extentAround([halfway(lines[edge])]), edge }));
    const search = spatialIndex(middles);
    for (const middle of middles) {
      const a = middle.edge;
      const twin = search((area) => penetration(middle, area) >= -MERGE_GAP).find(
        ({ edge: b }) => b < a && !sharePorts(subject, a, b) && follows(a, b) && follows(b, a),
      );
      if (!twin) continue;
      yield fault('same-route', `${subject.edgeName(a)} hides ${subject.edgeName(twin.edge)}`);
    }
  }
}

function sharePorts(subject: Subject, a: number, b: number): boolean {
  const [one, other] = [a, b].map((edge) => {
    const { sourcePort, targetPort } = subject.edges[edge];
    if (sourcePort === undefined || targetPort === undefined) return undefined;
    const ends = [
      `${subject.sourceOf[edge]} ${sourcePort}`,
      `${subject.targetOf[edge]} ${targetPort}`,
    ];
    return JSON.stringify(ends.sort());
  });
  return one !== undefined && one === other;
}

/** Edges that have no node or net in common do not run on top of each other. */
export function* checkUnmerged(subject: Subject): Faults {
  const { sourceOf, targetOf } = subject;
  const netOf = netsOf(subject.edges);
  const degreeOf = new Int32Array(subject.nodes.length);
  for (const node of [...sourceOf, ...targetOf]) degreeOf[node]++;
  // Tagging by the busier end lets a search skip a hub's whole bus, which would cost its square.
  const segments = segmentsOf(subject.lines, (edge) =>
    degreeOf[sourceOf[edge]] >= degreeOf[targetOf[edge]] ? sourceOf[edge] : targetOf[edge],
  );
  const search = spatialIndex(segments);
  const reported = new Set<number>();
  for (const segment of segments) {
    const { edge, from, to } = segment;
    const isEnd = (node?: number): boolean => node === sourceOf[edge] || node === targetOf[edge];
    const near = search((area) => !isEnd(area.tag) && segmentReaches(from, to, area, MERGE_GAP));
    for (const other of near) {
      if (other.edge <= edge || netOf[other.edge] === netOf[edge]) continue;
      if (isEnd(sourceOf[other.edge]) || isEnd(targetOf[other.edge])) continue;
      const pair = edge * subject.edges.length + other.edge;
      if (reported.has(pair) || !runTogether(segment, other)) continue;
      reported.add(pair);
      yield fault('merged', `${subject.edgeName(edge)} runs along ${subject.edgeName(other.edge)}`);
    }
  }
}

/** Of edges with a node in common, only those that fan out of it, or into it, run on top of each other. */
export function* checkApart(subject: Subject): Faults {
  const { sourceOf, targetOf } = subject;
  const isFree = subject.edges.map((_, edge) =>
    endsOf(subject, edge).every(({ spot, port }) => spot === 'none' && port === undefined),
  );
  const mustPart = (a: number, b: number): boolean =>
    sourceOf[a] === targetOf[b] ||
    targetOf[a] === sourceOf[b] ||
    (sourceOf[a] === sourceOf[b] && targetOf[a] === targetOf[b]);
  const segments = segmentsOf(subject.lines).filter(({ edge }) => isFree[edge]);
  const search = spatialIndex(segments);
  const reported = new Set<string>();
  for (const segment of segments) {
    const { edge, from, to } = segment;
    for (const other of search((area) => segmentReaches(from, to, area, MERGE_GAP))) {
      if (other.edge <= edge || !mustPart(edge, other.edge) || !runTogether(segment, other))
        continue;
      const message = `${subject.edgeName(edge)} lies on ${subject.edgeName(other.edge)}`;
      if (!reported.has(message)) yield fault('merged', message);
      reported.add(message);
    }
  }
}

function runTogether({ from, to }: Segment, other: Segment): boolean {
  const length = gap(from, to);
  // The other segment's ends, as distances along this one and away from it.
  const [p, q] = [other.from, other.to].map((point) => ({
    along: ((point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y)) / length,
    away: turn(from, to, point) / length,
  }));
  const start = Math.max(0, Math.min(p.along, q.along));
  const end = Math.min(length, Math.max(p.along, q.along));
  const slope = (q.away - p.away) / (q.along - p.along);
  return (
    end - start > MERGE_LENGTH &&
    Math.abs(slope) <= MERGE_SLOPE &&
    [start, end].every((along) => Math.abs(p.away + (along - p.along) * slope) < MERGE_GAP)
  );
}

/** Every segment is horizontal or vertical. A curve must be such a segment or a rounded corner. */
export function* checkOrthogonal(subject: Subject): Faults {
  const level = (a: Point, b: Point): boolean => Math.abs(a.y - b.y) <= subject.tolerance;
  const plumb = (a: Point, b: Point): boolean => Math.abs(a.x - b.x) <= subject.tolerance;
  const isSquare = (piece: Point[]): boolean => {
    const [a, b, c, d] = piece;
    if (piece.every((p) => level(a, p)) || piece.every((p) => plumb(a, p))) return true;
    if (piece.length === 2 || gap(a, b) === 0 || gap(c, d) === 0) return false;
    return (level(a, b) && plumb(c, d)) || (plumb(a, b) && level(c, d));
  };
  for (const [edge, { curve, points }] of subject.edges.entries()) {
    const step = curve === 'bezier' ? 3 : 1;
    for (let at = 0; at + step < points.length; at += step) {
      if (isSquare(points.slice(at, at + step + 1))) continue;
      yield fault('not-orthogonal', `${subject.edgeName(edge)} slants from ${place(points[at])}`);
      break;
    }
  }
}
