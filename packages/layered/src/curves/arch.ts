// A path that goes out to one side and comes back, and that no single bow fits, is an *arch*: two
// halves, each as full as its own stretch of the corridor allows, that are upright where they meet.
// Rounding the path's corners would leave it pointed. One that ends before it comes back, on a steep
// line, is half an arch and that line.
import type { Point } from '@espalier/core';
import { heading, straightCubic } from '@espalier/core/internal/geometry';
import { skims } from './bow.js';
import { isInside, type Corridor } from './corridor.js';
import { trace, type Curve } from './line.js';
import type { Stop } from './stops.js';
import { turnAt, type Corner } from './taut.js';

/**
 * The forms of a half, the calmest first. As shares of the way from its end to the crown: how far
 * aside and down its first handle lies, and how far down its second.
 */
const ASIDE = [0.45, 0.5, 0.55, 0.65, 0.75];
const DOWN = [0.2, 0.33, 0.1, 0.5, 0.1];
const SECOND = [0.55, 0.7, 0.4, 0.8, 0.2];
/** With less room than this to swell in, an arch would press on its neighbours. */
const LEAST_SWELL = 8;
/** A half that would bend tighter than this at the crown is no use. */
const LEAST_RADIUS = 18;
/** A steep line runs at most this far sideways for each unit down. */
const STEEP = 0.3;

/** As for `bow`. */
export function arch(
  corridor: Corridor,
  path: Corner[],
  from: Stop,
  to: Stop,
  swell: number,
): Curve | undefined {
  const sign = Math.sign(turnAt(from, path[1], path[2]));
  let outermost = -Infinity;
  for (let at = 1; at + 1 < path.length; at++) {
    if (path[at].isHeld || sign * turnAt(path[at - 1], path[at], path[at + 1]) <= 0)
      return undefined;
    outermost = Math.max(outermost, sign * path[at].x);
  }
  if (swell < LEAST_SWELL) return undefined;
  const cubics =
    outermost > Math.max(sign * from.x, sign * to.x)
      ? wholeArch(corridor, path, from, to, sign * outermost)
      : halfArch(corridor, path, from, to, sign * from.x < sign * to.x);
  const line = cubics && trace(cubics);
  return line && isInside(corridor, line) ? { cubics, line } : undefined;
}

function wholeArch(
  corridor: Corridor,
  path: Corner[],
  from: Stop,
  to: Stop,
  x: number,
): Point[] | undefined {
  const crown = path.slice(1, -1).filter((corner) => Math.abs(corner.x - x) < 1);
  const upper = half(corridor, from, { x, y: crown[0].y }, 1);
  const lower = upper && half(corridor, to, { x, y: crown[crown.length - 1].y }, -1);
  return (
    lower && upper.concat(crown.length > 1 ? straightCubic(upper[3], lower[0]) : [], lower.slice(1))
  );
}

/** `isUpper` if the half is the upper one. */
function halfArch(
  corridor: Corridor,
  path: Corner[],
  from: Stop,
  to: Stop,
  isUpper: boolean,
): Point[] | undefined {
  const end = isUpper ? to : from;
  const corners = path.slice(1, -1);
  const slopeAt = ({ x, y }: Point): number => (x - end.x) / (y - end.y);
  const crown = corners[isUpper ? corners.length - 1 : 0];
  const slope = slopeAt(crown);
  const cubic =
    Math.abs(slope) <= STEEP && half(corridor, isUpper ? from : to, crown, isUpper ? 1 : -1, slope);
  if (!cubic) return undefined;
  return isUpper
    ? cubic.concat(straightCubic(crown, to))
    : [from, ...straightCubic(from, crown), ...cubic.slice(1)];
}

/** The cubic between the top (`facing` 1) or the bottom (−1) and the crown, from above. */
function half(
  corridor: Corridor,
  end: Stop,
  crown: Point,
  facing: number,
  slope = 0,
): Point[] | undefined {
  const run = crown.x - end.x;
  const rise = crown.y - end.y;
  const along = facing > 0 ? heading(end, crown) : heading(crown, end);
  for (let form = 0; form < ASIDE.length; form++) {
    const arm = (1 - SECOND[form]) * rise;
    // With its handles in this order it would turn both ways.
    if (slope && (slope * rise * (1 - DOWN[form])) / run >= 1 - ASIDE[form]) continue;
    if (1.5 * arm * arm < LEAST_RADIUS * (1 - ASIDE[form]) * Math.abs(run)) continue;
    const handle = { x: end.x + ASIDE[form] * run, y: end.y + DOWN[form] * rise };
    const cubic = [end, handle, { x: crown.x - slope * arm, y: crown.y - arm }, crown];
    if (facing < 0) cubic.reverse();
    if (!skims(end, handle, along, facing) && isInside(corridor, trace(cubic))) return cubic;
  }
  return undefined;
}
