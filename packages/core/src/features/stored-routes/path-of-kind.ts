import { EPSILON, sharpenCorners } from '../../geometry/curves.js';
import type { Point, Routing } from '../../geometry/types.js';
import type { Path } from '../../graph/graph.js';
import type { DrawingEdge } from '../../result/drawing.js';

/** A stored route as a path with sharp corners, if it is one that this routing could give. */
export function pathOfKind(
  { curve, points, label }: DrawingEdge,
  routing: Routing,
): Path | undefined {
  if (points.length < 2) return undefined;
  if (routing === 'spline')
    return curve === 'bezier' ? { curve, points, label, attached: true } : undefined;
  const line = curve === 'bezier' ? sharpenCorners(points) : points;
  if (!line || (routing === 'orthogonal' && !hasRightAngles(line))) return undefined;
  return { curve: 'line', points: line, label, attached: true };
}

/** Whether a line's segments are level and upright by turns. */
export function hasRightAngles(points: readonly Point[]): boolean {
  const first = +(Math.abs(points[0].x - points[1].x) < EPSILON);
  return points.slice(1).every((point, at) => {
    const axis = (first + at) % 2 ? 'x' : 'y';
    return Math.abs(point[axis] - points[at][axis]) <= 1e3 * EPSILON;
  });
}
