// A way that goes out to one side and comes back, and that no single bow fits, is an *arch*: two
// halves, each as full as its own stretch of the corridor allows, that are upright where they meet.
import type { Point } from '@espalier/core';
import { heading, straightCubic } from '@espalier/core/internal';
import { trace, type Corridor, type Curve } from './corridor.js';
import { turnAt, type Corner } from './taut.js';

/**
 * The forms of a half, the calmest first. As shares of the way from its end to the crown: how far
 * aside and down its first handle lies, and how far down its second.
 */
const FORMS = [
  [0.45, 0.2, 0.55],
  [0.5, 0.33, 0.7],
  [0.55, 0.1, 0.4],
  [0.65, 0.5, 0.8],
  [0.75, 0.1, 0.2],
];
/** With less room than this to swell in, an arch would press on its neighbours. */
const LEAST_SWELL = 8;
/** A half that would bend tighter than this at the crown is no use. */
const LEAST_RADIUS = 18;
const CHORDS = 8;

/** `way` has both ends and the corners between them. Nothing if no arch fits. */
export function arch(corridor: Corridor, way: Corner[]): Curve | undefined {
  const [from, to, corners] = [way[0], way[way.length - 1], way.slice(1, -1)];
  const sign = Math.sign(turnAt(from, corners[0], way[2]));
  if (
    corridor.swell < LEAST_SWELL ||
    corners.some((corner, at) => corner.isHeld || sign * turnAt(way[at], corner, way[at + 2]) <= 0)
  )
    return undefined;
  const outermost = corners.reduce((most, { x }) => Math.max(most, sign * x), -Infinity);
  if (outermost <= Math.max(sign * from.x, sign * to.x)) return undefined;
  const crown = corners.filter(({ x }) => sign * x > outermost - 1);
  const halves = [0, 1].map((end) =>
    half(corridor, end, end ? to : from, {
      x: sign * outermost,
      y: crown[end ? crown.length - 1 : 0].y,
    }),
  );
  if (!halves[0] || !halves[1]) return undefined;
  const [upper, lower] = halves as Point[][];
  const [cubics, line] = [[...upper], { x: [from.x], y: [from.y] }];
  trace(line, upper, CHORDS);
  if (crown.length > 1) {
    cubics.push(...straightCubic(upper[3], lower[0]));
    trace(line, cubics.slice(3), 1);
  }
  trace(line, lower, CHORDS);
  cubics.push(...lower.slice(1));
  return corridor.faults(line, true, 1).length === 0 ? { cubics, line } : undefined;
}

/** The cubic between an end and the crown, from the top. */
function half(corridor: Corridor, end: number, { x, y }: Point, crown: Point): Point[] | undefined {
  for (const [aside, down, second] of FORMS) {
    if (
      1.5 * ((1 - second) * (crown.y - y)) ** 2 <
      LEAST_RADIUS * (1 - aside) * Math.abs(crown.x - x)
    )
      continue;
    const cubic = [
      { x, y },
      { x: x + aside * (crown.x - x), y: y + down * (crown.y - y) },
      { x: crown.x, y: y + second * (crown.y - y) },
      crown,
    ];
    if (end) cubic.reverse();
    const line = { x: [cubic[0].x], y: [cubic[0].y] };
    trace(line, cubic, CHORDS);
    const isSkimming = corridor.skims(
      end,
      cubic[2 * end],
      cubic[2 * end + 1],
      heading(cubic[0], cubic[3]),
    );
    if (!isSkimming && corridor.faults(line, true, 1).length === 0) return cubic;
  }
  return undefined;
}
