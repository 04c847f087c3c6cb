import { distance, type Point } from '@espalier/core';
import { between, splitCubic } from '@espalier/core/internal';
import type { Path } from '@espalier/core/toolkit';

/** A path as a polyline that is within `error` of it, by Wang's formula. */
export function chordsOf({ curve, points }: Path, error: number): Point[] {
  if (curve === 'line') return points;
  const line = [points[0]];
  const bulge = (from: number): number =>
    distance(between(points[from], points[from + 2]), points[from + 1]);
  for (let at = 0; at + 3 < points.length; at += 3) {
    const count = Math.ceil(Math.sqrt((1.5 / error) * Math.max(bulge(at), bulge(at + 1), 1e-3)));
    for (let chord = 1; chord <= count; chord++)
      line.push(splitCubic(points, at, chord / count)[3]);
  }
  return line;
}
