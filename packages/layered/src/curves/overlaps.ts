// Finds edges that lie on each other, where a reader cannot tell which goes on where.
import { distance, type Point } from '@espalier/core';
import { Grid } from '@espalier/core/internal';
import type { Path } from '@espalier/core/toolkit';
import { chordsOf } from '../route/chords.js';

/** Chords overlap if they are this near for this long, and part by no more than this slope. */
const [NEAR, LONG, SLOPE] = [0.55, 1.9, 0.0025];
const CHORD_ERROR = 0.05;

/** The pairs of edges that overlap, of those that `mayShare` does not allow to. */
export function findOverlaps(
  paths: Path[],
  mayShare: (edge: number, other: number) => boolean,
): [number, number][] {
  const chords: { edge: number; a: Point; b: Point }[] = [];
  paths.forEach((path, edge) => {
    const line = chordsOf(path, CHORD_ERROR);
    for (let at = 1; at < line.length; at++)
      if (distance(line[at - 1], line[at]) > LONG)
        chords.push({ edge, a: line[at - 1], b: line[at] });
  });
  const grid = Grid.around(
    new Float64Array(chords.map(({ a }) => a.x)),
    new Float64Array(chords.map(({ a }) => a.y)),
  );
  const found: [number, number][] = [];
  chords.forEach(({ edge, a, b }, chord) => {
    for (const near of grid.along(a, b, NEAR)) {
      const other = chords[near];
      if (!mayShare(edge, other.edge) && runTogether(a, b, other.a, other.b))
        found.push([edge, other.edge]);
    }
    grid.addLine(chord, a, b);
  });
  return found;
}

function runTogether(a: Point, b: Point, c: Point, d: Point): boolean {
  const length = distance(a, b);
  const [dx, dy] = [(b.x - a.x) / length, (b.y - a.y) / length];
  const [from, to] = [(c.x - a.x) * dx + (c.y - a.y) * dy, (d.x - a.x) * dx + (d.y - a.y) * dy];
  const slope = ((d.y - c.y) * dx - (d.x - c.x) * dy) / (to - from);
  const [start, end] = [Math.max(0, Math.min(from, to)), Math.min(length, Math.max(from, to))];
  const isNear = (along: number): boolean =>
    Math.abs((c.y - a.y) * dx - (c.x - a.x) * dy + (along - from) * slope) < NEAR;
  return Math.abs(slope) <= SLOPE && end - start > LONG && isNear(start) && isNear(end);
}
