// Curves are measured and compared as lines of short chords.
import type { Point } from '@espalier/core';
import { countBelow } from '@espalier/core/internal';
import { clamp, straightCubic } from '@espalier/core/internal/geometry';

/** A polyline. That of a fitted curve goes from the top down. */
export interface Line {
  x: number[];
  y: number[];
}

/** Cubics from the top down, and a line that follows them. */
export interface Curve {
  cubics: Point[];
  line: Line;
}

/** Cuts cubics into as many chords as keep within `error` of them, by Wang's formula. */
export function trace(cubics: Point[], error = 0.3): Line {
  const x = [cubics[0].x];
  const y = [cubics[0].y];
  for (let at = 3; at < cubics.length; at += 3) {
    const a = cubics[at - 3];
    const b = cubics[at - 2];
    const c = cubics[at - 1];
    const d = cubics[at];
    const bulge = Math.sqrt(Math.max(bendOf(a, b, c), bendOf(b, c, d)));
    const count = Math.ceil(Math.sqrt((0.75 * bulge) / error));
    for (let chord = 1; chord < count; chord++) {
      const t = chord / count;
      const s = 1 - t;
      x.push(s * s * (s * a.x + 3 * t * b.x) + t * t * (3 * s * c.x + t * d.x));
      y.push(s * s * (s * a.y + 3 * t * b.y) + t * t * (3 * s * c.y + t * d.y));
    }
    x.push(d.x);
    y.push(d.y);
  }
  return { x, y };
}

function bendOf(a: Point, b: Point, c: Point): number {
  const x = a.x - 2 * b.x + c.x;
  const y = a.y - 2 * b.y + c.y;
  return x * x + y * y;
}

export const chord = (from: Point, to: Point): Line => ({ x: [from.x, to.x], y: [from.y, to.y] });

export const straightCurve = (from: Point, to: Point): Curve => ({
  cubics: [from, ...straightCubic(from, to)],
  line: chord(from, to),
});

/** Where a line from the top down passes a height, or where it ends before that. */
export function xAt({ x, y }: Line, height: number): number {
  const at = clamp(countBelow(y, height), 1, y.length - 1);
  const share = clamp((height - y[at - 1]) / (y[at] - y[at - 1]) || 0, 0, 1);
  return x[at - 1] + (x[at] - x[at - 1]) * share;
}

const GRAIN = 2 ** 24;

/** Rounds far below a pixel. A drawing is moved by its bounds, and such numbers survive that exactly. */
export const tidy = ({ x, y }: Point): Point => ({
  x: Math.round(x * GRAIN) / GRAIN,
  y: Math.round(y * GRAIN) / GRAIN,
});
