import type { Point } from '@espalier/core';
import { heading, OUTWARD } from '@espalier/core/internal/geometry';
import {
  gatesOf,
  pointAt,
  THIN_MARGIN,
  type Obstacles,
  type Request,
} from '@espalier/core/internal/router';
import { NONE } from '@espalier/core/toolkit';

/** How long the run out of a spot is, if there is room, when the edge has to turn there. */
const LEAD = 14;
/** The cosine of the widest angle at which an edge may leave a spot without that run. */
const OUTWARDS = 0.5;

/** A slanting edge's line, with the course that it was found on. */
export interface Polyline {
  line: Point[];
  course: Course;
}

/** What a slanting edge may do among the obstacles, at one margin. */
export class Course {
  /** By end: its point, and where it may turn if it leaves by a side. */
  readonly points: Point[];
  readonly stubs: (Point | undefined)[];
  readonly obstacles: Obstacles;
  readonly request: Request;
  readonly margin: number;

  constructor(obstacles: Obstacles, request: Request, margin: number) {
    this.obstacles = obstacles;
    this.request = request;
    this.margin = margin;
    this.points = request.ends.map(({ point }) => point);
    this.stubs = request.ends.map(({ side }, end) => {
      if (!side) return undefined;
      const [far, near] = [Math.max(LEAD, margin), margin].map((length) => {
        const [{ axis, stub, middle }] = gatesOf(
          obstacles,
          request,
          end,
          length,
          length === THIN_MARGIN,
        );
        return pointAt(axis, stub, middle);
      });
      return obstacles.blocker(near, far, margin, request) === NONE ? far : near;
    });
  }

  /** The obstacle in the way of a line, which may be the edge's first and its last; or `NONE`. */
  blocker(a: Point, b: Point, isFirst: boolean, isLast: boolean, margin = this.margin): number {
    const { obstacles, request, stubs } = this;
    const { source, target } = request;
    if ((isFirst && b === stubs[0]) || (isLast && a === stubs[1])) return NONE;
    if (isFirst && !this.leads(0, a, b)) return source;
    if (isLast && !this.leads(1, b, a)) return target;
    return obstacles.blocker(
      a,
      b,
      margin,
      request,
      isFirst ? source : NONE,
      isLast ? target : NONE,
    );
  }

  /** Whether the pieces of a line are clear, from the `first` to the `last`. */
  isClear(line: readonly Point[], margin = this.margin, first = 0, last = Infinity): boolean {
    for (let at = Math.max(first, 0); at <= last && at + 1 < line.length; at++) {
      if (this.blocker(line[at], line[at + 1], at === 0, at + 2 === line.length, margin) !== NONE)
        return false;
    }
    return true;
  }

  /** Whether an end lies short of the side that it leaves by. Only straight out is then sure to miss its shape. */
  isInside(end: number): boolean {
    const { side, box, point } = this.request.ends[end];
    const { x, y } = OUTWARD[side ?? 'top'];
    return (point.x - box.x) * x + (point.y - box.y) * y < (x ? box.width : box.height) / 2 - 0.5;
  }

  private leads(end: number, from: Point, to: Point): boolean {
    const { side } = this.request.ends[end];
    const way = side && heading(from, to);
    return (
      !way ||
      way.x * OUTWARD[side].x + way.y * OUTWARD[side].y > (this.isInside(end) ? 0.9999 : OUTWARDS)
    );
  }
}
