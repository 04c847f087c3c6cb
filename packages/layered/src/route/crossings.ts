import { distance, type Point } from '@espalier/core';
import { between } from '@espalier/core/internal/geometry';
import type { Path, Sparse } from '@espalier/core/toolkit';
import { trace } from '../curves/line.js';

/** Chords lie within this of their curves. Curves that graze by less may or may not count. */
const CHORD_ERROR = 0.05;
const NUDGE = 1e-5;
/** Places are told apart by this many steps to a unit, so that no round number lies between two. */
const FINE = 96.17;

function chordsOf({ curve, points }: Path): Point[] {
  if (curve === 'line') return points;
  const { x, y } = trace(points, CHORD_ERROR);
  return x.map((x, at) => ({ x, y: y[at] }));
}

/**
 * How often the paths cross. Edges of one net count as one. Lines that only touch, or that join and
 * part again, do not cross: a crossing stays in its place whichever way one of them is nudged.
 */
export function pathCrossings(paths: Sparse<Path>, netOf: Int32Array): number {
  const segments = paths.flatMap((path, edge) => {
    const line = path?.points.length ? chordsOf(path) : [];
    const tips = [line[0], line[line.length - 1]];
    return line.slice(1).map((point, at) => {
      const [a, b] = line[at].y < point.y ? [line[at], point] : [point, line[at]];
      return { net: netOf[edge], tips, a, b };
    });
  });
  const sideOf = ({ a, b }: (typeof segments)[number], { x, y }: Point, by = 0): number =>
    (b.x - a.x) * (y + by - a.y) - (b.y - a.y) * (x + 0.618 * by - a.x);
  /** By two nets and a place: a bit for each way of nudging with which they cross there. */
  const found = new Map<string, number>();
  let open: typeof segments = [];
  for (const one of segments.sort((p, q) => p.a.y - q.a.y)) {
    open = open.filter(({ b }) => b.y >= one.a.y - NUDGE);
    for (const other of open) {
      for (let way = 1; way < 3 && one.net !== other.net; way++) {
        const by = one.net < other.net === way > 1 ? NUDGE : -NUDGE;
        if (
          sideOf(other, one.a, by) > 0 === sideOf(other, one.b, by) > 0 ||
          sideOf(one, other.a, -by) > 0 === sideOf(one, other.b, -by) > 0
        )
          continue;
        const from = sideOf(other, one.a);
        const at = between(one.a, one.b, from / (from - sideOf(other, one.b)));
        // Where an edge ends, it only touches.
        if ([...one.tips, ...other.tips].some((tip) => distance(tip, at) < 0.01)) continue;
        const key = `${[one.net, other.net].sort()} ${Math.round(at.x * FINE)} ${Math.round(at.y * FINE)}`;
        found.set(key, (found.get(key) ?? 0) | way);
      }
    }
    open.push(one);
  }
  return [...found.values()].filter((ways) => ways === 3).length;
}
