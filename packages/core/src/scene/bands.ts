// Turns lanes and phases into lines and text.
import { center } from '../geometry/helpers.js';
import type { Band, Point } from '../geometry/types.js';
import { drawTitle } from './items.js';
import { polygonPath, routePath } from './paths.js';
import type { SceneBand } from './types.js';

const HAIRLINE = 0.5;
const DASH = [5, 4];

export function drawBands(bands: readonly Band[]): SceneBand[] {
  const [lanes, phases] = [
    bands.filter(({ kind }) => kind === 'lane'),
    bands.filter(({ kind }) => kind === 'phase'),
  ];
  return [...lanes.map(drawLane), ...phases.map((phase, at) => drawPhase(phase, phases[at - 1]))];
}

function drawLane(lane: Band, place: number): SceneBand {
  const { kind, label, left, top, right, bottom } = lane;
  const line = polygonPath([
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ]);
  return { kind, label, line, isTinted: place % 2 === 0, strokeWidth: HAIRLINE, ...titleOf(lane) };
}

function drawPhase(phase: Band, before: Band | undefined): SceneBand {
  const { kind, label } = phase;
  const ends = before && divider(before, phase);
  const line = ends && routePath('line', ends);
  return { kind, label, line, isTinted: false, strokeWidth: 1, dash: DASH, ...titleOf(phase) };
}

/** The side of a phase that faces the one before it, if the two are in one row or column. */
function divider(before: Band, { left, top, right, bottom }: Band): Point[] | undefined {
  const isSame = (a: number, b: number): boolean => Math.abs(a - b) < 0.5;
  if (isSame(before.left, left) && isSame(before.right, right)) {
    const y = before.top < top ? top : bottom;
    return [left, right].map((x) => ({ x, y }));
  }
  if (!isSame(before.top, top) || !isSame(before.bottom, bottom)) return undefined;
  const x = before.left < left ? left : right;
  return [top, bottom].map((y) => ({ x, y }));
}

function titleOf(band: Band): Pick<SceneBand, 'text' | 'tooltip'> {
  const { label, width, height } = band;
  const { text, isCut } = drawTitle(label, { ...center(band), width, height });
  return { text, tooltip: isCut ? label : undefined };
}
