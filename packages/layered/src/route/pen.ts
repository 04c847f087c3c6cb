import type { Point } from '@espalier/core';
import { roundCorners, simplify } from '@espalier/core/internal';
import type { Path } from '@espalier/core/toolkit';
import { HANDLE } from './taut.js';

const CORNER_RADIUS = 12;

/** Collects an edge's course, as a polyline or as a smooth curve. */
export class Pen {
  private readonly isSmooth: boolean;
  private readonly curve: Point[] = [];
  /** The straight lines since the last slant. */
  private line: Point[];

  constructor(start: Point, isSmooth: boolean) {
    this.isSmooth = isSmooth;
    this.line = [start];
  }

  lineTo(x: number, y: number): void {
    const last = this.line[this.line.length - 1];
    if (Math.abs(last.x - x) + Math.abs(last.y - y) > 1e-9) this.line.push({ x, y });
  }

  /** Crosses a gap, with its Bézier handles at these two x if it is smooth. */
  slantTo(x: number, y: number, firstHandle: number, lastHandle: number): void {
    const from = this.line[this.line.length - 1];
    const isStraight =
      Math.abs(from.x - x) + Math.abs(firstHandle - x) + Math.abs(lastHandle - x) < 1e-6;
    if (!this.isSmooth || isStraight) return this.lineTo(x, y);
    this.flush();
    const reach = (y - from.y) * HANDLE;
    this.curve.push(
      { x: firstHandle, y: from.y + reach },
      { x: lastHandle, y: y - reach },
      { x, y },
    );
    this.line = [{ x, y }];
  }

  private flush(): void {
    const { curve, line } = this;
    if (curve.length === 0) curve.push(line[0]);
    if (line.length < 2) return;
    for (const point of roundCorners(simplify(line), CORNER_RADIUS).slice(1)) curve.push(point);
  }

  finish(): Path {
    if (this.curve.length === 0 && this.line.length === 1) this.line.push(this.line[0]);
    if (!this.isSmooth) return { curve: 'line', points: simplify(this.line) };
    this.flush();
    return { curve: 'bezier', points: this.curve };
  }
}
