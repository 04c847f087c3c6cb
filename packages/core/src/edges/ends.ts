// Operations on the start of a path. Reversing the path makes them serve its other end.
import { between } from '../geometry/helpers.js';
import type { Point } from '../geometry/types.js';
import type { Path } from '../graph/graph.js';

/** Moves the path's start. An orthogonal path stays so, and a curve keeps its direction there. */
export function moveStart(path: Path, to: Point, orthogonal: boolean): void {
  const { points } = path;
  const [start, next] = points;
  if (path.curve === 'bezier') {
    points[1] = { x: next.x + to.x - start.x, y: next.y + to.y - start.y };
  } else if (orthogonal) {
    if (points.length === 2) points.splice(1, 0, between(start, next), between(start, next));
    const axis = Math.abs(start.x - next.x) < Math.abs(start.y - next.y) ? 'x' : 'y';
    points[1] = { ...points[1], [axis]: to[axis] };
  }
  points[0] = to;
}

/** Applies an operation on the start of a path to each of its ends: 0 the source, 1 the target. */
export function atBothEnds(path: Path, operate: (end: 0 | 1) => void): void {
  for (const end of [0, 1] as const) {
    operate(end);
    path.points.reverse();
  }
}
