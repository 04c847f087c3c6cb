import { countBelow } from '@espalier/core/internal';
import { clamp, DEGREE } from '@espalier/core/internal/geometry';
import type { Winding } from '../options.js';
import type { Ring } from './ring.js';
import { length } from './room.js';

/** The shape that nodes stand on. */
export interface CurveSettings {
  startAngle: number;
  sweepAngle: number;
  winding: Winding;
  aspectRatio: number;
}

/**
 * An arc of the ellipse with a horizontal radius of 1, or a spiral out of it. Its parameter is the
 * eccentric angle, which moves smoothly even round the tip of a flat ellipse.
 */
export interface Curve {
  /** The parameter at this share of the sweep angle. */
  at(share: number): number;
  /** Puts a place of a ring at a parameter. */
  put(ring: Pick<Ring, 'x' | 'y'>, place: number, parameter: number): void;
}

/** `growth` is what a turn adds to the radius. */
export function createCurve(settings: CurveSettings, growth: number): Curve {
  const { startAngle, sweepAngle, winding, aspectRatio } = settings;
  const sweep = winding === 'counterclockwise' ? -sweepAngle : sweepAngle;
  const at = (share: number): number => {
    const angle = ((startAngle % 360) + share * sweep) * DEGREE;
    if (aspectRatio === 1) return angle;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return angle + Math.atan2((aspectRatio - 1) * sin * cos, cos * cos + aspectRatio * sin * sin);
  };
  const start = at(0);
  return {
    at,
    put({ x, y }, place, parameter) {
      const radius = 1 + (growth * Math.abs(parameter - start)) / (2 * Math.PI);
      x[place] = radius * Math.cos(parameter);
      y[place] = (radius * Math.sin(parameter)) / aspectRatio;
    },
  };
}

/** Places the nodes at equal angles. */
export function spreadByAngle(ring: Ring, curve: Curve): void {
  for (let place = 0; place < ring.nodes.length; place++) {
    curve.put(ring, place, curve.at(place / (ring.gapCount || 1)));
  }
}

/** Gives the parameter at a share of the curve's length, from a table of so many pieces. */
export function byLength(curve: Curve, pieces: number): (share: number) => number {
  const [start, step] = [curve.at(0), (curve.at(1) - curve.at(0)) / pieces];
  const [x, y, upTo] = [0, 0, 0].map(() => new Float64Array(pieces + 1));
  for (let at = 0; at <= pieces; at++) {
    curve.put({ x, y }, at, start + at * step);
    if (at > 0) upTo[at] = upTo[at - 1] + length(x[at] - x[at - 1], y[at] - y[at - 1]);
  }
  return (share) => {
    const way = share * upTo[pieces];
    const piece = clamp(countBelow(upTo, way) - 1, 0, pieces - 1);
    return start + step * (piece + (way - upTo[piece]) / (upTo[piece + 1] - upTo[piece] || 1));
  };
}
