// Polylines that mind the obstacles, and of the other edges only their own twins.
import type { Point } from '@espalier/core';
import { advance, heading, OUTWARD } from '@espalier/core/internal/geometry';
import { THIN_MARGIN, type Request } from '@espalier/core/internal/router';
import { NONE, type Steps } from '@espalier/core/toolkit';
import { isFanned } from '../budget.js';
import type { Job } from '../job.js';
import type { Tip } from '../quick/front.js';
import { quickLine } from '../quick/search.js';
import { Course, type Polyline } from './course.js';

/** Nothing if the edge is walled in. */
export function* quickPolyline(
  { obstacles, settings, passes }: Job,
  request: Request,
): Steps<Polyline | undefined> {
  const { bendCost } = settings;
  for (const margin of new Set([Math.max(settings.margin, THIN_MARGIN), THIN_MARGIN])) {
    const course = new Course(obstacles, request, margin);
    const { points, stubs } = course;
    const [starts, goals] = request.ends.map(({ side }, end): Tip[] => [
      {
        point: stubs[end] ?? points[end],
        node: end ? request.target : request.source,
        way: side && OUTWARD[side],
      },
    ]);
    const quest = {
      obstacles,
      request,
      margin,
      bendCost,
      isSquare: false,
      enclosure: NONE,
      passes: (passes[margin] ??= []),
    };
    const found = yield* quickLine(quest, starts, goals);
    if (!found) continue;
    if (stubs[0]) found.unshift(points[0]);
    if (stubs[1]) found.push(points[1]);
    const line = [found[0]];
    for (let at = 1; at + 1 < found.length; at++) {
      // A fan spreads from its stubs.
      const isNeeded =
        (isFanned(request) && stubs.includes(found[at])) ||
        course.blocker(
          line[line.length - 1],
          found[at + 1],
          line.length === 1,
          at + 2 === found.length,
        ) !== NONE;
      if (isNeeded) line.push(found[at]);
    }
    return { line: [...line, points[1]], course };
  }
  return undefined;
}

/**
 * Moves the bends of a line out from their corners, into a `lane` from 0 to 1 of a band that is up to
 * `breadth` wide.
 */
export function inLane({ line, course }: Polyline, lane: number, breadth: number): Point[] {
  const moved = [...line];
  const margin = 0.8 * course.margin;
  for (let at = 1; at + 1 < line.length; at++) {
    const [a, b, c] = [moved[at - 1], line[at], line[at + 1]];
    if (course.stubs.includes(b)) continue;
    const [into, back] = [heading(line[at - 1], b), heading(c, b)];
    const outwards = heading(b, advance(advance(b, into), back));
    // A lane that is outermost in a left turn is innermost in a right turn.
    const share = into.x * back.y > into.y * back.x ? lane : 1 - lane;
    for (const width of [breadth, breadth / 3, breadth / 9]) {
      const bend = advance(b, outwards, share * width);
      if (
        course.blocker(a, bend, at === 1, false, margin) !== NONE ||
        course.blocker(bend, c, false, at + 2 === line.length, margin) !== NONE
      )
        continue;
      moved[at] = bend;
      break;
    }
  }
  return moved;
}
