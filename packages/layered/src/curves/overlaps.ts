// Finds edges that lie on each other, where a reader cannot tell which goes on where. Every chord is
// filed by its direction and its cells of a grid, so it meets only those that are near and parallel.
import { distance, type Point } from '@espalier/core';
import { between } from '@espalier/core/internal';
import { NONE, type Path } from '@espalier/core/toolkit';
import { chordsOf } from '../route/chords.js';

/** Chords overlap if they are this near for this long, and part by no more than this slope. */
const [NEAR, LONG, SLOPE] = [0.55, 1.9, 0.0025];
const CHORD_ERROR = 0.05;
/** The directions that are filed together, in radians. */
const SECTOR = 0.02;

/** The pairs of edges that overlap, of those that `mayShare` does not allow to. */
export function findOverlaps(
  paths: Path[],
  mayShare: (edge: number, other: number) => boolean,
): [number, number][] {
  const [points, edgeOf]: [Point[], number[]] = [[], []];
  let total = 0;
  paths.forEach((path, edge) =>
    chordsOf(path, CHORD_ERROR).forEach((point, at, line) => {
      const length = at > 0 ? distance(line[at - 1], point) : 0;
      total += length;
      points.push(point);
      // A chord goes by the point at which it ends.
      edgeOf.push(length > LONG ? edge : NONE);
    }),
  );
  // So a chord has only a few cells on average, however large the drawing is.
  const cell = Math.max(8, (2 * total) / points.length);
  const latest = new Int32Array(2 ** Math.ceil(Math.log2(2 * points.length + 1))).fill(NONE);
  const [filed, before]: number[][] = [[], []];
  const found: [number, number][] = [];
  edgeOf.forEach((edge, chord) => {
    if (edge === NONE) return;
    const [a, b] = [points[chord - 1], points[chord]];
    const angle = Math.atan2(Math.abs(b.x - a.x), Math.abs(b.y - a.y));
    const [own, least, most] = [angle, angle - SLOPE, angle + SLOPE].map((way) =>
      Math.round(way / SECTOR),
    );
    eachCell(a, b, cell, (place) => {
      for (let sector = least; sector <= most; sector++) {
        const key = (place + sector) & (latest.length - 1);
        for (let at = latest[key]; at !== NONE; at = before[at]) {
          const other = filed[at];
          if (!mayShare(edge, edgeOf[other]) && runTogether(a, b, points[other - 1], points[other]))
            found.push([edge, edgeOf[other]]);
        }
        if (sector !== own) continue;
        before.push(latest[key]);
        latest[key] = filed.push(chord) - 1;
      }
    });
  });
  return found;
}

/** Visits a hash of every cell that the chord comes near. */
function eachCell(a: Point, b: Point, cell: number, visit: (place: number) => void): void {
  const pieces = Math.ceil(distance(a, b) / cell);
  for (let piece = 1, from = a; piece <= pieces; piece++) {
    const to = between(a, b, piece / pieces);
    const [right, bottom] = [Math.max(from.x, to.x) + NEAR, Math.max(from.y, to.y) + NEAR];
    for (let x = Math.floor((Math.min(from.x, to.x) - NEAR) / cell); x * cell <= right; x++)
      for (let y = Math.floor((Math.min(from.y, to.y) - NEAR) / cell); y * cell <= bottom; y++)
        visit(Math.imul(x, 73_856_093) ^ Math.imul(y, 19_349_663));
    from = to;
  }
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
