import { between } from '../geometry/helpers.js';
import type { Point } from '../geometry/types.js';
import { isCoordinate } from '../input/fields.js';
import type { ScenePath } from './types.js';

const NUMBERS_OF: Readonly<Record<string, number>> = { M: 2, L: 2, H: 1, V: 1, C: 6, Q: 4, Z: 0 };
const TOKEN = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[^\s,]/gi;

/** Reads SVG path data with the commands above, in either case. Gives nothing for anything else. */
export function readPathData(data: string): ScenePath | undefined {
  const tokens = data.match(TOKEN) ?? [];
  const path: ScenePath = { steps: '', coordinates: [] };
  let [pen, start, command] = [{ x: 0, y: 0 }, { x: 0, y: 0 }, ''];
  const add = (step: string, ...points: Point[]): void => {
    path.steps += step;
    for (pen of points) path.coordinates.push(pen.x, pen.y);
  };
  for (let at = 0; at < tokens.length;) {
    // Numbers without a command repeat the last one, and after a move they draw lines.
    if (Number.isNaN(+tokens[at])) command = tokens[at++];
    else if (/z/i.test(command)) return undefined;
    else command = command.replace('M', 'L').replace('m', 'l');
    const step = command.toUpperCase();
    const values = tokens.slice(at, (at += NUMBERS_OF[step])).map(Number);
    if (values.length !== NUMBERS_OF[step] || !values.every(isCoordinate)) return undefined;

    const origin = step === command ? { x: 0, y: 0 } : pen;
    const [a, b, c] = [0, 2, 4].map((n) => ({
      x: origin.x + values[n],
      y: origin.y + values[n + 1],
    }));
    if (step === 'M') add(step, (start = a));
    else if (step === 'L') add(step, a);
    else if (step === 'H') add('L', { x: a.x, y: pen.y });
    else if (step === 'V') add('L', { x: pen.x, y: origin.y + values[0] });
    else if (step === 'C') add(step, a, b, c);
    else if (step === 'Q') add('C', between(pen, a, 2 / 3), between(b, a, 2 / 3), b);
    else {
      add(step);
      pen = start;
    }
  }
  return /^M.*[LC]/.test(path.steps) ? path : undefined;
}
