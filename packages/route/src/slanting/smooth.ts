import { distance, type Point } from '@espalier/core';
import {
  advance,
  between,
  flatten,
  heading,
  OUTWARD,
  roundCorners,
} from '@espalier/core/internal/geometry';
import {
  THIN_MARGIN,
  type Obstacles,
  type Piece,
  type Request,
  type Traffic,
} from '@espalier/core/internal/router';
import { NONE, type Steps } from '@espalier/core/toolkit';
import type { Course, Polyline } from './course.js';

/** The furthest that a control point lies from its bend, which keeps long pieces from bulging. */
const LONGEST_HANDLE = 70;

/**
 * A smooth curve through a polyline's bends, which so passes outside the corners that it goes round.
 * Where a piece would come near another node or lie on one of the `curves`, its handles are shortened.
 */
export function* smooth({ line, course }: Polyline, curves: Traffic | undefined): Steps<Point[]> {
  // A curve leaves a side at a right angle by itself, so it may need no stub to turn at.
  const lean = line.filter(
    (point) => !course.stubs.some((stub, end) => stub === point && !course.isInside(end)),
  );
  return (
    (lean.length < line.length && (yield* curveThrough(lean, course, curves, 0.5))) ||
    ((yield* curveThrough(line, course, curves, 0)) as Point[])
  );
}

/** A line with right angles as a curve, its corners rounded by as much of `radius` as cuts no obstacle. */
export function rounded(
  line: Point[],
  radius: number,
  obstacles: Obstacles,
  request: Request,
): Point[] {
  const cuts = (corner: Point, at: number): boolean => {
    if (at === 0 || at === line.length - 1) return false;
    const arms = [line[at - 1], line[at + 1]];
    const reach = Math.min(radius, ...arms.map((end) => distance(corner, end)));
    const [from, to] = arms.map((end) => advance(corner, heading(corner, end), reach));
    const source = at === 1 ? request.source : NONE;
    const target = at === line.length - 2 ? request.target : NONE;
    return obstacles.blocker(from, to, 0, request, source, target) !== NONE;
  };
  while (radius > THIN_MARGIN && line.some(cuts)) radius /= 2;
  return roundCorners(line, radius);
}

/** Nothing if a piece needs handles shorter than `least` times the usual. */
function* curveThrough(
  line: Point[],
  course: Course,
  curves: Traffic | undefined,
  least: number,
): Steps<Point[] | undefined> {
  const { request, obstacles, margin, stubs } = course;
  const { source, target, ends } = request;
  const last = line.length - 1;
  const isStranger = ({ edge }: Piece): boolean =>
    ![source, target].some((node) => node === edge?.source || node === edge?.target);
  const ways = line.map((point, at) => {
    // The way into a shape's box stays straight.
    const end =
      at === 0
        ? 0
        : at === last
          ? 1
          : stubs.findIndex((stub, end) => stub === point && course.isInside(end));
    if (end === NONE) {
      // Nearer to the longer of its two pieces.
      const [a, b, c] = line.slice(at - 1, at + 2);
      const behind = advance(b, heading(b, a), Math.sqrt(distance(a, b)));
      return heading(behind, advance(b, heading(b, c), Math.sqrt(distance(b, c))));
    }
    const { side } = ends[end];
    return side && advance({ x: 0, y: 0 }, OUTWARD[side], end ? -1 : 1);
  });
  const curve = [line[0]];
  for (let at = 0; at < last; at++) {
    const [a, b, leave, enter] = [line[at], line[at + 1], ways[at], ways[at + 1]];
    const [isFirst, isLast] = [at === 0, at + 1 === last];
    // It may come near only to edges that the straight piece crosses anyway.
    const crossed = new Set(curves?.crossed(a, b).map(({ edge }) => edge));
    const isNew = (piece: Piece): boolean => isStranger(piece) && !crossed.has(piece.edge);
    for (let scale = 1; ; scale /= 2) {
      if (scale < least) return undefined;
      if (obstacles.isDue(200)) yield;
      const reach = scale * Math.min(distance(a, b) * 0.38, LONGEST_HANDLE);
      const [first, second] = [
        leave && advance(a, leave, reach),
        enter && advance(b, enter, -reach),
      ];
      const cubic = [
        a,
        first ?? between(a, second ?? b, 1 / 3),
        second ?? between(b, first ?? a, 1 / 3),
        b,
      ];
      const chords = flatten({ curve: 'bezier', points: cubic });
      const isClear = chords.every((point, step) => {
        if (step === 0) return true;
        const from = chords[step - 1];
        // Its own nodes it may graze, but not enter again.
        const reenters = (node: number, end: number, isOwn: boolean): boolean =>
          !(isOwn && (!ends[end].side || step === (end ? chords.length - 1 : 1))) &&
          obstacles.entry(node, from, point, isOwn ? -0.01 : 0.7 * THIN_MARGIN) < Infinity &&
          !(isOwn && ends[end].shape);
        return (
          obstacles.blocker(from, point, 0.7 * margin, request, source, target) === NONE &&
          !reenters(source, 0, isFirst) &&
          !reenters(target, 1, isLast) &&
          !curves?.runsAlong(from, point, 0.6, isStranger) &&
          !curves?.crossed(from, point).some(isNew) &&
          !curves?.runsAlong(from, point, 2.5, isNew)
        );
      });
      if (!isClear && scale > 0.01) continue;
      curve.push(cubic[1], cubic[2], b);
      break;
    }
  }
  return curve;
}
