// Slides the pieces of a line sideways: off other lines, away from nodes, and into line with each other.
import { EPSILON, simplify } from '../../geometry/curves.js';
import { advance, between, distance, heading } from '../../geometry/helpers.js';
import { outside } from '../../geometry/sides.js';
import type { Point } from '../../geometry/types.js';
import type { Steps } from '../../steps.js';
import { costOf, MERGE, type Request } from './gauge.js';

/** The gap between lanes. */
const PITCH = 5;
/** How far a piece slides to come into line. */
const REACH = 40;
/** A line that costs more than this, and so is dear to look at, is slid only to get it off another. */
const LONG = 4000;

export function* nudge(request: Request, line: Point[]): Steps<Point[]> {
  const { clutter, ends, isSquare } = request;
  for (const end of [0, 1]) {
    // An end that cannot slide gets a step of no length, after which its line can.
    const [start, next] = line;
    const step = advance(start, heading(start, next), Math.min(12, distance(start, next) / 3));
    if (isSquare && !ends[end].floats) line.splice(1, 0, step, step);
    line.reverse();
  }
  if (!isSquare && line.length === 2) line.splice(1, 0, between(line[0], line[1]));
  const last = line.length - 1;
  const normals = line.slice(1).map((point, at) => {
    const { x, y } = heading(line[at], point);
    return line[at] === point ? heading(line[at - 1], point) : { x: y, y: -x };
  });
  const first = line;

  function priceFor(own: Point[]): number {
    const lean = simplify(own);
    for (const [end, { box, side, floats, isAround }] of ends.entries()) {
      const [point, next] = end ? lean.toReversed() : lean;
      const [was, then] = end ? first.toReversed() : first;
      const way = heading(was, then);
      const turn = distance(heading(point, next), way);
      if ((isSquare || side) && (turn > 0.3 || distance(point, next) < EPSILON)) return Infinity;
      if (!isSquare || !floats) continue;
      if (point !== was && outside(box, advance(point, way, isAround ? 2 : -2)) > -1)
        return Infinity;
    }
    return costOf(request, lean);
  }

  let least = priceFor(line);
  for (
    let turn = 0, calm = 0;
    turn < 3 * last && calm++ < last && (least < LONG || least >= MERGE);
    turn++
  ) {
    const [at, from] = [turn % last, line];
    if (isSquare && ((!at && !ends[0].floats) || (at === last - 1 && !ends[1].floats))) continue;
    const { x, y } = normals[at];
    // In line with the next pieces but one, or with a trunk.
    const trunks = clutter.piecesNear(from[at], from[at + 1], REACH).filter(request.mayShare);
    const slides = [from[at - 1], from[at + 2], ...trunks.map(({ a }) => a)]
      .map((point) => (point?.x - from[at].x) * x + (point?.y - from[at].y) * y)
      .filter((by) => isSquare && Math.abs(by) < REACH + 0.1);
    for (const step of [1, 2, 3, 5, 10]) slides.push(step * PITCH, -step * PITCH);
    // Finer and further steps are tried only to get off another line.
    for (let step = 1; step < 30 && isSquare && least >= MERGE; step++)
      slides.push(step * 1.6, -step * 1.6);
    for (const by of new Set(slides)) {
      const moved = from.map((point, index) =>
        (index === at || index === at + 1) && (isSquare || index % last)
          ? advance(point, normals[at], by)
          : point,
      );
      const cost = priceFor(moved);
      if (cost < least - 1e3 * EPSILON) [line, least, calm] = [moved, cost, 0];
      if (clutter.isTired()) yield;
    }
  }
  return simplify(line);
}
