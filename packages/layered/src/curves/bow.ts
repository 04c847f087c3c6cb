// The calmest curve past corners that all lie on one side is a *bow*: one cubic with no inflection.
// Measured from the line between its ends, its height is linear in those of its two handles. So for
// each of a few forms, the least height that clears the corners is found at once.
import { distance, type Point } from '@espalier/core';
import { heading, splitCubic } from '@espalier/core/internal';
import { trace, type Corridor, type Curve } from './corridor.js';
import type { Corner } from './taut.js';

/** How far along the line each handle lies from its end. The less, the fuller the bow. */
const HANDLES = [
  [1 / 3, 1 / 3],
  [0.17, 0.17],
  [0, 0],
  [0.45, 0.12],
  [0.12, 0.45],
  [0.4, -0.05],
  [-0.05, 0.4],
];
/** The first handle's share of the two heights. */
const LEANS = [0.5, 0.42, 0.58, 0.34, 0.66];
/** A bow may rise this far above its highest corner, and by this share of its length. */
const [SWELL, SWELL_SHARE] = [14, 0.03];
const CHORDS = 16;
/** A bow higher than this is given in two halves, so that whoever follows it by chords stays close. */
const HIGH = 30;
/** How many of the forms are tried in the corridor. */
const TRIED = 8;

const bezier = (t: number, first: number, second: number): number =>
  3 * t * (1 - t) * ((1 - t) * first + t * second);

/** `way` has both ends and the corners between them. Nothing if no bow fits. */
export function bow(corridor: Corridor, way: Corner[]): Curve | undefined {
  const [from, to] = [way[0], way[way.length - 1]];
  const [along, length] = [heading(from, to), distance(from, to)];
  const heightOf = ({ x, y }: Point): number => (x - from.x) * along.y - (y - from.y) * along.x;
  const corners = way.slice(1, -1);
  const sign = Math.sign(heightOf(corners[0]));
  if (corners.some((corner) => corner.isHeld || sign * heightOf(corner) <= 0)) return undefined;
  const shares = corners.map(
    ({ x, y }) => ((x - from.x) * along.x + (y - from.y) * along.y) / length,
  );
  if (shares.some((share) => share <= 0 || share >= 1)) return undefined;
  const heights = corners.map((corner) => Math.max(0.1, sign * heightOf(corner) - corner.slack));
  const highest = heights.reduce((a, b) => Math.max(a, b));
  const pointAt = (share: number, height: number): Point => ({
    x: from.x + share * length * along.x + sign * height * along.y,
    y: from.y + share * length * along.y - sign * height * along.x,
  });

  const forms: { cubic: Point[]; cost: number }[] = [];
  for (const [near, far] of HANDLES) {
    const times = shares.map((share) => timeOf(share, near, 1 - far));
    for (const lean of LEANS) {
      // The curve must not turn back towards the line at either end.
      if (lean * (1 - far) < (1 - lean) * near || (1 - lean) * (1 - near) < lean * far) continue;
      const rise = times.reduce(
        (most, t, at) => Math.max(most, heights[at] / bezier(t, lean, 1 - lean)),
        0,
      );
      const swell = 0.378 * rise - highest;
      if (swell > Math.min(corridor.swell, SWELL + SWELL_SHARE * length)) continue;
      const cubic = [from, pointAt(near, rise * lean), pointAt(1 - far, rise * (1 - lean)), to];
      if (corridor.skims(0, from, cubic[1], along) || corridor.skims(1, cubic[2], to, along))
        continue;
      forms.push({ cubic, cost: strainOf(cubic) * (1 + Math.max(0, swell) / (highest + SWELL)) });
    }
  }
  for (const { cubic } of forms.sort((a, b) => a.cost - b.cost).slice(0, TRIED)) {
    const line = { x: [from.x], y: [from.y] };
    trace(line, cubic, CHORDS);
    if (corridor.faults(line, true, 1).length === 0)
      return {
        cubics: (highest > HIGH ? splitCubic(cubic, 0, 0.5) : cubic).map(({ x, y }) => ({ x, y })),
        line,
      };
  }
  return undefined;
}

/** When a cubic from 0 to 1 with these two handles reaches `share`. */
function timeOf(share: number, first: number, second: number): number {
  let t = 0.5;
  for (let step = 0.25; step > 1e-3; step /= 2)
    t += bezier(t, first, second) + t * t * t < share ? step : -step;
  return t;
}

/** The sum of the squared curvature along a cubic, as in a bent strip of wood. */
function strainOf([a, b, c, d]: Point[]): number {
  let sum = 0;
  for (let t = 1 / 16; t < 1; t += 1 / 8) {
    const s = 1 - t;
    const x = s * s * (b.x - a.x) + 2 * s * t * (c.x - b.x) + t * t * (d.x - c.x);
    const y = s * s * (b.y - a.y) + 2 * s * t * (c.y - b.y) + t * t * (d.y - c.y);
    const turn =
      x * (s * (c.y - 2 * b.y + a.y) + t * (d.y - 2 * c.y + b.y)) -
      y * (s * (c.x - 2 * b.x + a.x) + t * (d.x - 2 * c.x + b.x));
    const speed = x * x + y * y;
    sum += (turn * turn) / (speed * speed * Math.sqrt(speed));
  }
  return sum;
}
