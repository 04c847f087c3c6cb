// What each arrowhead looks like, before it is put on an edge.
import { flatten } from '../geometry/curves.js';
import type { Point } from '../geometry/types.js';
import { isPoint } from '../input/fields.js';
import { readPathData } from './path-data.js';
import { polygonPath, routePath } from './paths.js';
import type { Arrowhead, ArrowheadName, CustomArrowhead } from './style.js';
import type { ScenePath } from './types.js';

/** An arrowhead that points right with its tip at the origin, for a line of the usual width. */
export interface ArrowheadShape {
  path: ScenePath;
  filled: boolean;
  length: number;
  /** How far before the tip the line stops. */
  inset: number;
}

/** A circle behind the pen, and a stroke across the line at the pen. */
const RING =
  'c0 1.93-1.57 3.5-3.5 3.5c-1.93 0-3.5-1.57-3.5-3.5c0-1.93 1.57-3.5 3.5-3.5c1.93 0 3.5 1.57 3.5 3.5';
const BAR = 'm0 4.5v-9';
const FOOT = 'M0 4.5L-8 0L0-4.5M0 0H-8';

export const ARROWHEADS: Readonly<Record<Exclude<ArrowheadName, 'none'>, CustomArrowhead>> = {
  triangle: { path: 'M0 0L-8 3.36V-3.36Z' },
  open: { path: 'M0 0L-8 3.8V-3.8Z', filled: false },
  chevron: { path: 'M-6.5 3.8L0 0L-6.5-3.8', filled: false },
  diamond: { path: 'M0 0L-5.5 3.5L-11 0L-5.5-3.5Z', inset: 8 },
  circle: { path: `M0 0${RING}Z`, inset: 6 },
  bar: { path: 'M0 5H-2.6V-5H0Z' },
  'crows-foot': { path: FOOT, filled: false },
  'open-triangle': { path: 'M0 0L-12 6V-6Z', filled: false },
  'open-diamond': { path: 'M0 0L-7 4L-14 0L-7-4Z', filled: false },
  'open-circle': { path: `M0 0${RING}`, filled: false },
  'exactly-one': { path: `M0 0H-9${BAR}M-5 0${BAR}`, filled: false },
  'zero-or-one': { path: `M-5 0${BAR}M0 0H-9${RING}`, filled: false },
  'one-or-many': { path: `${FOOT}H-10${BAR}`, filled: false },
  'zero-or-many': { path: `${FOOT}${RING}`, filled: false },
};

/** The path of a custom arrowhead; nothing if it is malformed. */
export function arrowheadPath(path: unknown, filled = true): ScenePath | undefined {
  if (typeof path === 'string') return readPathData(path);
  if (!Array.isArray(path) || path.length < 2 || !Array.from(path).every(isPoint)) return undefined;
  return filled ? polygonPath(path) : routePath('line', path);
}

/** Makes the shapes of checked arrowheads for one scene, each named one only once. */
export function arrowheadShapes(): (arrowhead: Arrowhead) => ArrowheadShape | undefined {
  const named: Partial<Record<ArrowheadName, ArrowheadShape>> = {};
  return (arrowhead) => {
    if (typeof arrowhead !== 'string') return measure(arrowhead);
    return arrowhead === 'none' ? undefined : (named[arrowhead] ??= measure(ARROWHEADS[arrowhead]));
  };
}

function measure(given: CustomArrowhead): ArrowheadShape {
  const filled = given.filled ?? true;
  const path = arrowheadPath(given.path, filled) as ScenePath;
  // `back` is where a line that comes along the axis first meets the path.
  let [length, back] = [0, 0];
  for (const [a, b] of chordsOf(path, filled)) {
    length = Math.max(length, -a.x, -b.x);
    if (a.y * b.y <= 0) back = Math.max(back, -a.x - (b.x - a.x) * (a.y / (a.y - b.y) || 0));
  }
  // The line runs a little into a filled arrowhead, so that no seam shows between them.
  const inset = given.inset ?? (filled ? 0.9 * back : back);
  return { path, filled, length: Math.max(length, inset), inset };
}

/** The path as short straight pieces. Filling closes every part of it. */
function* chordsOf({ steps, coordinates }: ScenePath, filled: boolean): Generator<Point[]> {
  let at = 0;
  const next = (): Point => ({ x: coordinates[at++], y: coordinates[at++] });
  let start = next();
  let pen = start;
  for (const step of steps.slice(1)) {
    if (step === 'Z' || (step === 'M' && filled)) yield [pen, (pen = start)];
    if (step === 'M') pen = start = next();
    else if (step === 'L') yield [pen, (pen = next())];
    else if (step === 'C') {
      const line = flatten({ curve: 'bezier', points: [pen, next(), next(), next()] });
      for (const point of line) yield [pen, (pen = point)];
    }
  }
  if (filled) yield [pen, start];
}
