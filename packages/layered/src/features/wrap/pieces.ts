// Cuts paths. A place on a path is the index of a cubic, and a fraction of it.
import type { Point } from '@espalier/core';
import { EPSILON, flatten, splitCubic, straightCubic } from '@espalier/core/internal/geometry';
import type { Path } from '@espalier/core/toolkit';
import type { Piece } from './types.js';

/** The stretch of the flow between two rows, which is left out. */
export interface Cut {
  from: number;
  to: number;
}

export const cubicsOf = ({ curve, points }: Path): Point[] =>
  curve === 'line'
    ? points.flatMap((point, at) => (at ? straightCubic(points[at - 1], point) : point))
    : points;

/** Some cubics as a polyline, with as many points for each. */
export const lineOf = (points: Point[], isCurved: boolean): Point[] =>
  isCurved ? flatten({ curve: 'bezier', points }) : points.filter((_, at) => at % 3 === 0);

/** The cubics between two places; one point, if those are the same. */
export function slice(points: Point[], from: number, to: number): Point[] {
  const [first, last] = [Math.floor(from), Math.ceil(to)];
  const kept = points.slice(3 * first, 3 * last + 1);
  if (to < last)
    kept.splice(-4, 4, ...splitCubic(kept, kept.length - 4, to + 1 - last).slice(0, 4));
  if (to - from < 1e-9) return kept.slice(-1);
  const share = (from - first) / Math.min(1, to - first);
  if (share) kept.splice(0, 4, ...splitCubic(kept, 0, share).slice(3));
  return kept;
}

/** The last place, up to a point of their `line`, at which some cubics have not passed `y` going that `way`. */
export function lastBefore(
  points: Point[],
  line: Point[],
  until: number,
  y: number,
  way: number,
): number {
  const step = (points.length - 1) / 3 / (line.length - 1) || 0;
  let at = until;
  while (at > 0 && way * (line[at].y - y) > EPSILON) at--;
  let place = at * step;
  if (at === until || way * (line[at].y - y) > -EPSILON) return place;
  const cubic = Math.floor(place);
  for (let by = step / 2; by > 1e-10; by /= 2)
    if (way * (splitCubic(points, 3 * cubic, place + by - cubic)[3].y - y) < 0) place += by;
  return place;
}

/** An edge's pieces, from the row of its source to that of its target. */
export function cutPath(path: Path, edge: number, [row, end]: number[], cuts: Cut[]): Piece[] {
  const points = cubicsOf(path);
  const line = lineOf(points, path.curve !== 'line');
  const pieces: Piece[] = [];
  let from = 0;
  line.forEach(({ y }, at) => {
    for (;;) {
      // An end may lie just off its node, and so in a cut.
      const way =
        at === line.length - 1
          ? Math.sign(end - row)
          : at && +(y > cuts[row]?.to + EPSILON) - +(y < cuts[row - 1]?.from - EPSILON);
      if (!way) return;
      const cut = cuts[way > 0 ? row : row - 1];
      const [out, into] = (way > 0 ? [cut.from, cut.to] : [cut.to, cut.from]).map((side) =>
        Math.max(from, lastBefore(points, line, at, side, way)),
      );
      pieces.push({ edge, row, points: slice(points, from, out) });
      [from, row] = [into, row + way];
    }
  });
  pieces.push({ edge, row, points: slice(points, from, (points.length - 1) / 3) });
  return pieces;
}
