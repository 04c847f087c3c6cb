import type { Lane, Terminal } from '../../edges/types.js';
import { EPSILON } from '../../geometry/curves.js';
import { advance, between, heading } from '../../geometry/helpers.js';
import { outside } from '../../geometry/sides.js';
import type { Point } from '../../geometry/types.js';
import type { Path } from '../../graph/graph.js';

/** From centre to centre. Parallel edges run side by side if the nodes are broad enough, or else bend apart. */
export function straightLine(a: Terminal, b: Terminal, lane?: Lane): Point[] {
  if (!lane?.offset) return [a.point, b.point];
  const aside = (point: Point): Point => advance(point, lane.across, lane.offset);
  const smallest = Math.min(a.box.width, a.box.height, b.box.width, b.box.height);
  return lane.breadth < 0.8 * smallest && !lane.hasLabels && !a.shape && !b.shape
    ? [aside(a.point), aside(b.point)]
    : [a.point, aside(midway(a, b)), b.point];
}

/** The middle of the part of the line between two terminals that lies outside both boxes. */
export function midway(a: Terminal, b: Terminal): Point {
  const [dx, dy] = [Math.abs(b.point.x - a.point.x), Math.abs(b.point.y - a.point.y)];
  const inside = ({ box, floats }: Terminal): number =>
    floats ? Math.min(box.width / 2 / dx || 0, box.height / 2 / dy || 0, 1) : 0;
  return between(a.point, b.point, (1 + inside(a) - inside(b)) / 2);
}

/** Cuts a line that starts in the box where it leaves it. One that never does is led back to the border. */
export function cutAtBox({ points }: Path, { box }: Terminal): void {
  const exit = points.findIndex((point) => outside(box, point) > -EPSILON);
  if (exit === 0) return;
  points.splice(0, exit - 1);
  const [start, next] = points;
  const way = heading(start, next);
  const sign = exit > 0 ? 1 : -1;
  const reach = Math.min(
    toBorder(box.width, start.x - box.x, sign * way.x),
    toBorder(box.height, start.y - box.y, sign * way.y),
  );
  points[0] = advance(start, way, sign * reach);
}

/** Along one axis: how many steps lead from a place, given from the centre, to the border. */
const toBorder = (size: number, place: number, step: number): number =>
  step ? size / 2 / Math.abs(step) - place / step : Infinity;
