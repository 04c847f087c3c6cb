import { EPSILON, flatten, sharpenCorners, simplify } from '../geometry/curves.js';
import type { Point, Routing } from '../geometry/types.js';
import type { Path } from '../graph/graph.js';
import type { DrawingEdge } from '../result/drawing.js';
import { pointAt, type Gate } from './gates.js';
import type { Request } from './obstacles.js';

/**
 * A route with right angles. Its *run* k, from 1, lies at `at[k]` and goes from `at[k − 1]` to
 * `at[k + 1]`. The first run goes along `axis`, and the others take turns.
 */
export interface Wire {
  axis: number;
  at: number[];
  /** Absent from a wire that is kept as it is. */
  made?: { request: Request; gates: Gate[]; margin: number };
}

export const axisOf = ({ axis }: Wire, run: number): number => (axis + run + 1) & 1;

export function pointsOf(wire: Wire): Point[] {
  const { at } = wire;
  return simplify(
    at.slice(1).map((across, corner) => pointAt(axisOf(wire, corner + 1), at[corner], across)),
  );
}

/** Nothing if the line has a slant. */
export function wireOf(points: readonly Point[]): Wire | undefined {
  const axis = Math.abs(points[0].x - points[1].x) < EPSILON ? 1 : 0;
  const wire = { axis, at: axis ? [points[0].y, points[0].x] : [points[0].x, points[0].y] };
  for (let run = 1; run < points.length; run++) {
    const { x, y } = points[run];
    const isVertical = axisOf(wire, run);
    if (Math.abs((isVertical ? x : y) - wire.at[run]) > 1e3 * EPSILON) return undefined;
    wire.at.push(isVertical ? y : x);
  }
  return wire;
}

/** The slope below which a piece counts as level or upright. */
const NEARLY = 0.05;

/** The level and upright pieces of some paths. */
export function wiresAlong(kept: Path[]): Wire[] {
  const others: Wire[] = [];
  for (const line of kept.map(flatten)) {
    const whole = wireOf(line);
    if (whole) others.push(whole);
    for (let at = 1; !whole && at < line.length; at++) {
      const [a, b] = [line[at - 1], line[at]];
      const [across, down] = [Math.abs(b.x - a.x), Math.abs(b.y - a.y)];
      if (down < NEARLY * across) others.push({ axis: 0, at: [a.x, (a.y + b.y) / 2, b.x] });
      else if (across < NEARLY * down) others.push({ axis: 1, at: [a.y, (a.x + b.x) / 2, b.y] });
    }
  }
  return others;
}

/** A stored route as a path with sharp corners, if it is one that this routing could give. */
export function pathOfKind(
  { curve, points, label }: DrawingEdge,
  routing: Routing,
): Path | undefined {
  if (points.length < 2) return undefined;
  if (routing === 'spline')
    return curve === 'bezier' ? { curve, points, label, attached: true } : undefined;
  const line = curve === 'bezier' ? sharpenCorners(points) : points;
  if (!line || (routing === 'orthogonal' && !wireOf(line))) return undefined;
  return { curve: 'line', points: line, label, attached: true };
}
