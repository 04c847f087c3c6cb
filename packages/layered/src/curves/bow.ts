// The calmest curve past corners that all lie on one side is a *bow*: one cubic with no inflection.
// Measured from the line between its ends, its height is linear in those of its two handles. So for
// each of a few forms, the least height that clears the corners is found at once.
import { distance, type Point } from '@espalier/core';
import { clamp, heading, splitCubic } from '@espalier/core/internal/geometry';
import { isInside, type Corridor } from './corridor.js';
import { trace, type Curve } from './line.js';
import type { Stop } from './stops.js';
import type { Corner } from './taut.js';

/**
 * How far along the line the first and the second handle lie from their ends. The less, the fuller
 * the bow.
 */
const NEAR = [1 / 3, 0.17, 0, 0.45, 0.12, 0.4, -0.05];
const FAR = [1 / 3, 0.17, 0, 0.12, 0.45, -0.05, 0.4];
/** The first handle's share of the two heights. */
const LEANS = [0.5, 0.38, 0.62];
/** A bow may rise this far above its highest corner, and by this share of its length. */
const SWELL = 14;
const SWELL_SHARE = 0.03;
/** A bow higher than this is given in two halves, so that whoever follows it by chords stays close. */
const HIGH = 30;
/** How many of the forms are tried in the corridor. */
const TRIED = 2;

const bezier = (t: number, first: number, second: number): number =>
  3 * t * (1 - t) * ((1 - t) * first + t * second);

/**
 * `path` has both ends and the corners between them. Nothing if no bow fits that rises at most
 * `swell` above them.
 */
export function bow(
  corridor: Corridor,
  path: Corner[],
  from: Stop,
  to: Stop,
  swell: number,
): Curve | undefined {
  const along = heading(from, to);
  const length = distance(from, to);
  const shares: number[] = [];
  const heights: number[] = [];
  let sign = 0;
  let highest = 0;
  for (let at = 1; at + 1 < path.length; at++) {
    const { x, y, slack, isHeld } = path[at];
    const height = (x - from.x) * along.y - (y - from.y) * along.x;
    const share = ((x - from.x) * along.x + (y - from.y) * along.y) / length;
    sign ||= Math.sign(height);
    if (isHeld || sign * height <= 0 || share <= 0 || share >= 1) return undefined;
    shares.push(share);
    heights.push(Math.max(0.1, sign * height - slack));
    highest = Math.max(highest, heights[at - 1]);
  }
  const pointAt = (share: number, height: number): Point => ({
    x: from.x + share * length * along.x + sign * height * along.y,
    y: from.y + share * length * along.y - sign * height * along.x,
  });

  const mostRise = (highest + Math.min(swell, SWELL + SWELL_SHARE * length)) / 0.378;
  const forms: { cubic: Point[]; cost: number }[] = [];
  const times = shares.slice();
  for (let form = 0; form < NEAR.length; form++) {
    const near = NEAR[form];
    const far = FAR[form];
    for (let at = 0; at < shares.length; at++) times[at] = timeOf(shares[at], near, 1 - far);
    for (let choice = 0; choice < LEANS.length; choice++) {
      const lean = LEANS[choice];
      // The curve must not turn back towards the line at either end.
      if (lean * (1 - far) < (1 - lean) * near || (1 - lean) * (1 - near) < lean * far) continue;
      let rise = 0;
      for (let at = 0; at < times.length && rise <= mostRise; at++)
        rise = Math.max(rise, heights[at] / bezier(times[at], lean, 1 - lean));
      if (rise > mostRise) continue;
      const first = pointAt(near, rise * lean);
      const second = pointAt(1 - far, rise * (1 - lean));
      if (skims(from, first, along, 1) || skims(to, second, along, -1)) continue;
      const excess = Math.max(0, 0.378 * rise - highest) / (highest + SWELL);
      const cost = strainOf(near, far, lean, rise / length) * (1 + excess);
      forms.push({ cubic: [from, first, second, to], cost });
    }
  }
  for (let count = 0; count < TRIED && count < forms.length; count++) {
    const best = forms.reduce((a, b) => (b.cost < a.cost ? b : a));
    const line = trace(best.cubic);
    if (isInside(corridor, line))
      return { cubics: highest > HIGH ? splitCubic(best.cubic, 0, 0.5) : best.cubic, line };
    best.cost = Infinity;
  }
  return undefined;
}

/**
 * Whether the way from an end to its handle goes against the flow, or meets the outline far flatter
 * than the way `along`.
 */
export function skims(end: Stop, handle: Point, along: Point, facing: number): boolean {
  const { way } = end;
  const x = handle.x - end.x;
  const y = facing * (handle.y - end.y);
  if (y < 0 || !way) return y < 0;
  const least = clamp((way.x * along.y - facing * way.y * along.x) / 3, 0.05, 0.25);
  return way.x * y - way.y * x < least * Math.sqrt(x * x + y * y);
}

/** When a cubic from 0 to 1 with these two handles reaches `share`. */
function timeOf(share: number, first: number, second: number): number {
  let t = 0.5;
  for (let step = 0.25; step > 3e-3; step /= 2)
    t += t * (3 * (1 - t) * (first + t * (second - first)) + t * t) < share ? step : -step;
  return t;
}

/** The sum of the squared curvature along a bow of length 1, as in a bent strip of wood. */
function strainOf(near: number, far: number, lean: number, rise: number): number {
  // The derivative is a t² + 2 b t + c.
  const ax = 3 * (near + far) - 2;
  const bx = 1 - far - 2 * near;
  const cy = rise * lean;
  const ay = 6 * cy - 3 * rise;
  const by = rise - 3 * cy;
  let sum = 0;
  for (let t = 1 / 16; t < 1; t += 1 / 8) {
    const x = (ax * t + 2 * bx) * t + near;
    const y = (ay * t + 2 * by) * t + cy;
    const turn = x * (ay * t + by) - y * (ax * t + bx);
    const speed = x * x + y * y;
    sum += (turn * turn) / (speed * speed * Math.sqrt(speed));
  }
  return sum;
}
