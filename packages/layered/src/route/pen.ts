import type { Point } from '@espalier/core';
import { roundCorners, simplify } from '@espalier/core/internal/geometry';
import type { Path } from '@espalier/core/toolkit';

/** Collects an edge's course: as a polyline, or with a `radius` for its corners as a smooth curve. */
export class Pen {
  private readonly radius: number | undefined;
  private readonly curve: Point[] = [];
  /** The straight lines since the last curve. */
  private line: Point[];

  constructor(start: Point, radius: number | undefined) {
    this.radius = radius;
    this.line = [start];
  }

  lineTo(x: number, y: number): void {
    const last = this.line[this.line.length - 1];
    if (Math.abs(last.x - x) + Math.abs(last.y - y) > 1e-6) this.line.push({ x, y });
  }

  lineAlong(points: Point[], isBackwards: boolean): void {
    for (let at = 0; at < points.length; at++) {
      const { x, y } = points[isBackwards ? points.length - 1 - at : at];
      this.lineTo(x, y);
    }
  }

  /** Crosses a gap. A smooth pen leaves and arrives along the flow. */
  slantTo(x: number, y: number): void {
    const from = this.line[this.line.length - 1];
    if (this.radius === undefined) return this.lineTo(x, y);
    const middle = (from.y + y) / 2;
    this.follow([from, { x: from.x, y: middle }, { x, y: middle }, { x, y }]);
  }

  /** Goes to the start of some cubics, and along them. */
  follow(cubics: Point[]): void {
    this.lineTo(cubics[0].x, cubics[0].y);
    this.flush();
    for (let at = 1; at < cubics.length; at++) this.curve.push(cubics[at]);
    this.line = [cubics[cubics.length - 1]];
  }

  private flush(): void {
    const { curve, line, radius = 0 } = this;
    if (curve.length === 0) curve.push(line[0]);
    if (line.length < 2) return;
    for (const point of roundCorners(simplify(line), radius, false).slice(1)) curve.push(point);
  }

  finish(): Path {
    if (this.curve.length === 0 && this.line.length === 1) this.line.push(this.line[0]);
    if (this.radius === undefined) return { curve: 'line', points: simplify(this.line) };
    this.flush();
    return { curve: 'bezier', points: this.curve };
  }
}
