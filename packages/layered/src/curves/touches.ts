// Edges that have to cross are no walls to each other, so two of them can come to lie along one
// line for a stretch. This finds such places, by noting where each curve passes a ladder of heights.
import type { Point } from '@espalier/core';
import { xAt, type Line } from './corridor.js';

/** The gap between two heights of the ladder, and the breadth of a cell on it. */
const [RUNG, CELL] = [10, 16];
/** Curves touch if they are this near, and their directions differ by this many radians at most. */
const [NEAR, ANGLE] = [1.6, 0.12];
/** How far a curve is moved from one that it touches. */
const AWAY = 4;
/** No more heights than this are noted in all. */
const MOST = 1e6;

/** A point that a curve should keep beside, as in `Corridor`. */
export type Post = Point & { side: number };

export interface Touch {
  /** Either would part the two: by keeping the curve on its side, or by taking it across. */
  posts: Post[];
  /** Up to 1, where they are one line. */
  harm: number;
}

interface Pass {
  x: number;
  angle: number;
  /** Its chain's two vertices. */
  ends: number[];
}

export class Touches {
  private readonly cells = new Map<number, Pass[]>();
  private count = 0;

  add(line: Line, ends: number[]): void {
    this.eachPass(line, (key, x, angle) => {
      this.count++;
      if (!this.cells.get(key)?.push({ x, angle, ends })) this.cells.set(key, [{ x, angle, ends }]);
    });
  }

  /** The same for a polyline that may go up as well as down. */
  addPolyline(points: Point[], ends: number[]): void {
    for (let at = 1; at < points.length; at++) {
      const [a, b] = [points[at - 1], points[at]].sort((p, q) => p.y - q.y);
      this.add({ x: [a.x, b.x], y: [a.y, b.y] }, ends);
    }
  }

  /** The places where a line touches one with other ends. */
  find(line: Line, ends: number[]): Touch[] {
    const found: Touch[] = [];
    let sign = 0;
    this.eachPass(line, (key, x, angle, y) => {
      const secant = 1 / Math.cos(angle);
      // Flat lines all have nearly one direction.
      const widest = ANGLE * Math.min(1, 3 / secant);
      const isTouched = (other: Pass): boolean =>
        Math.abs(other.x - x) < NEAR * secant &&
        Math.abs(other.angle - angle) < widest &&
        other.ends[0] !== ends[0] &&
        other.ends[1] !== ends[1];
      const [cell, reach] = [Math.floor(x / CELL), Math.min(NEAR * secant, 8 * CELL)];
      let other: Pass | undefined;
      for (let at = Math.floor((x - reach) / CELL); !other && at * CELL <= x + reach; at++)
        other = this.cells.get(key + at - cell)?.find(isTouched);
      // All along one stretch the curve keeps to the side that it came from.
      sign = other ? sign || (x < other.x ? -1 : 1) : 0;
      if (!other) return;
      const posts = [sign, -sign].map((way) => ({
        x: other.x + way * AWAY * secant,
        y,
        side: +(way < 0),
      }));
      const nearness = 1 - Math.abs(other.x - x) / (NEAR * secant);
      found.push({ posts, harm: nearness * (1 - Math.abs(other.angle - angle) / widest) ** 2 });
    });
    return found;
  }

  private eachPass(
    line: Line,
    visit: (key: number, x: number, angle: number, y: number) => void,
  ): void {
    const last = line.y[line.y.length - 1];
    for (
      let rung = Math.floor(line.y[0] / RUNG) + 1;
      rung * RUNG < last && this.count < MOST;
      rung++
    ) {
      const [y, x] = [rung * RUNG, xAt(line, rung * RUNG)];
      visit(
        rung * 1_000_003 + Math.floor(x / CELL),
        x,
        Math.atan(xAt(line, y + 0.01) * 100 - x * 100),
        y,
      );
    }
  }
}
