// Very many parallel edges share one course. They spread side by side at its bends, and where that
// leaves them too near, each also bows out from its longest piece by its own amount.
import { distance, type Point } from '@espalier/core';
import { once } from '@espalier/core/internal';
import { advance, between, heading } from '@espalier/core/internal/geometry';
import { NONE } from '@espalier/core/toolkit';
import { LEAST_PITCH } from '../budget.js';
import type { Polyline } from './course.js';
import { inLane } from './quick.js';

/** How far a fan reaches to either side, unless its edges would then be nearer than `LEAST_PITCH`. */
const REACH = 120;

export interface Fan extends Polyline {
  /** The two outermost lines, before they bow. */
  borders: Point[][];
  /** Whether those are far enough apart for all the others to lie between. */
  isWide: boolean;
  /** The least and the greatest offset of a bow. */
  room: () => number[];
}

/** The piece of a line that bows: its index, its middle, and the way across it. */
interface Bow {
  at: number;
  middle: Point;
  across: Point;
}

function bowOf({ line, course: { obstacles, request, stubs } }: Polyline): Bow {
  const { source, target } = request;
  let [at, longest] = [0, -1];
  for (let piece = stubs[0] ? 1 : 0; piece + (stubs[1] ? 2 : 1) < line.length; piece++) {
    const length = distance(line[piece], line[piece + 1]);
    if (length > longest) [at, longest] = [piece, length];
  }
  const [a, b] = [line[at], line[at + 1]];
  // Only what lies outside the two nodes counts.
  const from = at === 0 ? 1 - Math.min(1, obstacles.entry(source, b, a, 0)) : 0;
  const to = at + 2 === line.length ? Math.min(1, obstacles.entry(target, a, b, 0)) : 1;
  const way = source < target ? heading(a, b) : heading(b, a);
  return { at, middle: between(a, b, (from + to) / 2), across: { x: -way.y, y: way.x } };
}

function isClear({ line, course }: Polyline, { at, middle, across }: Bow, offset: number): boolean {
  const apex = advance(middle, across, offset);
  const margin = course.margin / 2;
  return (
    course.blocker(line[at], apex, at === 0, false, margin) === NONE &&
    course.blocker(apex, line[at + 1], false, at + 2 === line.length, margin) === NONE
  );
}

/** The fan along a line. Those between the same two nodes should share the `room` of the first. */
export function fanOf(polyline: Polyline, spacing: number, room?: Fan['room']): Fan {
  const count = polyline.course.request.twins + 1;
  const reach = Math.min((count * spacing) / 2, Math.max(REACH, (count * LEAST_PITCH) / 2));
  const borders = [0, 1].map((lane) => inLane(polyline, lane, reach));
  const isWide = borders[0].some(
    (bend, at) => distance(bend, borders[1][at]) > 2 * LEAST_PITCH * count,
  );
  return { ...polyline, borders, isWide, room: room ?? once(() => roomOf(polyline, reach)) };
}

function roomOf(polyline: Polyline, wanted: number): number[] {
  const { margin } = polyline.course;
  const bow = bowOf(polyline);
  return [-1, 1].map((sign) => {
    // No obstacle fits between two of these tries, unless the fan is very wide.
    const step = Math.max(margin / 2, wanted / 200);
    let reach = margin / 2;
    while (reach < wanted && isClear(polyline, bow, sign * (reach + step))) reach += step;
    return sign * reach;
  });
}

/** The line of the edge that has this place among those between its two nodes. */
export function inFan(fan: Fan, place: number): Point[] {
  const { course, borders } = fan;
  const { source, target, twins } = course.request;
  const share = (place + 0.5) / (twins + 1);
  const spread = fan.line.map((point, at) =>
    borders[0][at] === borders[1][at]
      ? point
      : between(borders[0][at], borders[1][at], source < target ? share : 1 - share),
  );
  const isFree = course.isClear(spread, 0.8 * course.margin);
  if (isFree && fan.isWide) return spread;
  const own = { line: isFree ? spread : fan.line, course };
  const bow = bowOf(own);
  const [least, most] = fan.room();
  let offset = least + (most - least) * share;
  // Any move of less than the margin is safe. An irrational factor leads into no other's lane.
  while (Math.abs(offset) > course.margin / 2 && !isClear(own, bow, offset)) offset *= Math.LN2;
  return own.line.toSpliced(bow.at + 1, 0, advance(bow.middle, bow.across, offset));
}
