// Moves a line off the routes that it lies on, as parallel edges and those round the same nodes do.
import { distance, type Point } from '@espalier/core';
import type { Terminal } from '@espalier/core/internal/features';
import { advance, between, heading } from '@espalier/core/internal/geometry';
import type { Piece, Traffic } from '@espalier/core/internal/router';
import type { Steps } from '@espalier/core/toolkit';
import type { Course } from './course.js';

/** How many lanes are tried on each side. */
const LANES = 6;

export function* stepAside(
  line: Point[],
  course: Course,
  traffic: Traffic,
  spacing: number,
): Steps<Point[]> {
  const { source, target, ends, place: twins } = course.request;
  // Edges may share the way out of a port, unless they also share their other node.
  const counts = ({ edge }: Piece): boolean =>
    !edge?.ends.some(
      (other) => other.side && ends.some(({ point }) => distance(point, other.point) < 1e-6),
    ) ||
    (edge.source === source && edge.target === target) ||
    (edge.source === target && edge.target === source);
  const isTaken = (points: Point[], at: number, reach: number): boolean =>
    points[at + 1] !== course.stubs[0] &&
    points[at] !== course.stubs[1] &&
    traffic.runsAlong(points[at], points[at + 1], reach, counts);

  for (let at = 0; at + 1 < line.length; at++) {
    if (!isTaken(line, at, 0.3 * spacing)) continue;
    const length = line.length;
    let found: Point[] | undefined;
    for (let pitch = spacing; !found && pitch > 0.2; pitch /= 2) {
      const first = Math.max(2, twins - LANES);
      for (let lane = first; !found && lane < first + 2 * LANES; lane++) {
        if (course.obstacles.isDue(100)) yield;
        const moved = shift(line, at, (lane % 2 ? -pitch : pitch) * (lane >> 1), course);
        const last = at + moved.length - length;
        const margin = pitch < spacing / 2 ? course.margin / 2 : course.margin;
        let isFree = course.isClear(moved, margin, at - 1, last + 1);
        for (let piece = Math.max(at - 1, 0); isFree && piece <= last; piece++)
          isFree = !isTaken(moved, piece, 0.3 * pitch);
        // A kept curve leaves its lane between its bends, and shows only at those.
        const isOnKept = (bend: Point): boolean =>
          !line.includes(bend) && traffic.passes(bend, 0.3 * pitch, true);
        if (isFree && !(twins > 0 && moved.slice(1, -1).some(isOnKept))) found = moved;
      }
    }
    // Failing all lanes, it makes a small move of its own that is unlikely to be another's.
    let offset = course.margin * ((((twins + source + target + 1) * 0.618034) % 1) - 0.5);
    for (let tries = 0; !found && tries < 6; tries++, offset *= -0.7) {
      const moved = shift(line, at, offset, course);
      if (course.isClear(moved, course.margin / 4, at - 1, at + 2)) found = moved;
    }
    line = found ?? line;
    at += line.length - length;
  }
  return line;
}

/** Moves one piece sideways. Where its end cannot move, it gets a bend. */
function shift(
  line: Point[],
  at: number,
  offset: number,
  { request: { ends }, stubs }: Course,
): Point[] {
  const [a, b] = [line[at], line[at + 1]];
  const way = heading(a, b);
  const aside = (point: Point): Point => advance(point, { x: -way.y, y: way.x }, offset);
  const holds = ({ box, floats, shape }: Terminal, point: Point): boolean => {
    const share = shape && shape !== 'rectangle' ? 0.2 : 0.42;
    return (
      !!floats &&
      Math.abs(point.x - box.x) < share * box.width &&
      Math.abs(point.y - box.y) < share * box.height
    );
  };
  const movesA = at > 0 ? a !== stubs[0] : holds(ends[0], aside(a));
  const movesB = at + 2 < line.length ? b !== stubs[1] : holds(ends[1], aside(b));
  const isEnd = [at === 0, at + 2 === line.length];
  const piece =
    movesA && movesB
      ? [aside(a), aside(b)]
      : movesA && !isEnd[0]
        ? [aside(a), b]
        : movesB && !isEnd[1]
          ? [a, aside(b)]
          : [a, aside(between(a, b)), b];
  return line.toSpliced(at, 2, ...piece);
}
