import { distance, type Point } from '@espalier/core';
import { between } from '@espalier/core/internal/geometry';
import type { Path, Sparse } from '@espalier/core/toolkit';
import { trace } from '../curves/line.js';

/** Curves may pass close by, so their chords lie within this of them. */
const CHORD_ERROR = 0.02;

function chordsOf({ curve, points }: Path): Point[] {
  if (curve === 'line') return points;
  const { x, y } = trace(points, CHORD_ERROR);
  return x.map((x, at) => ({ x, y: y[at] }));
}

/** How often the paths cross. Edges of one net count as one. */
export function pathCrossings(paths: Sparse<Path>, netOf: Int32Array): number {
  const segments = paths.flatMap((path, edge) => {
    const line = path?.points.length ? chordsOf(path) : [];
    const tips = [line[0], line[line.length - 1]];
    return line.slice(1).map((point, at) => {
      const [a, b] = line[at].y < point.y ? [line[at], point] : [point, line[at]];
      // A shift far below a pixel keeps a crossing at a corner from counting twice or not at all.
      const shift = 1e-4 * ((netOf[edge] * 0.618) % 1);
      return {
        net: netOf[edge],
        tips,
        a: { x: a.x, y: a.y + shift },
        b: { x: b.x, y: b.y + shift },
      };
    });
  });
  const sideOf = ({ a, b }: (typeof segments)[number], { x, y }: Point): number =>
    (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
  const found = new Set<string>();
  let open: typeof segments = [];
  for (const one of segments.sort((p, q) => p.a.y - q.a.y)) {
    open = open.filter(({ b }) => b.y >= one.a.y);
    for (const other of open) {
      const [from, to] = [sideOf(other, one.a), sideOf(other, one.b)];
      if (
        one.net === other.net ||
        from > 0 === to > 0 ||
        sideOf(one, other.a) > 0 === sideOf(one, other.b) > 0
      )
        continue;
      const { x, y } = between(one.a, one.b, from / (from - to));
      // Where an edge ends, it only touches.
      if ([...one.tips, ...other.tips].some((tip) => distance(tip, { x, y }) < 0.01)) continue;
      found.add(
        `${Math.min(one.net, other.net)} ${Math.max(one.net, other.net)} ${x.toFixed(1)} ${y.toFixed(1)}`,
      );
    }
    open.push(one);
  }
  return found.size;
}
