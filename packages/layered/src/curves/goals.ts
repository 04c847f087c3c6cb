// Where each end of a chain should face: along the path that the chain would take if it were alone.
import { distance, type Point } from '@espalier/core';
import { clamp, heading } from '@espalier/core/internal/geometry';
import { ownSize, type Sparse } from '@espalier/core/toolkit';
import type { Layout } from '../route/types.js';
import { TINY } from './corridor.js';
import type { Fitting } from './fitting.js';
import { corner, turnAt, type Corner } from './taut.js';

export interface Goal extends Point {
  /** The x inside its node that the edge comes from. It is the goal's own if the edge goes straight down. */
  origin: number;
}

/** A line that slants by less than this in all looks like a mistake, so its ends move to make it upright. */
const NEARLY_UPRIGHT = 12;
/**
 * A curve leaves its taut path by this share of the angle between that and the line past its first
 * turn, up to a limit.
 */
const SWING = 0.6;
const MOST_SWING = 0.28;
/** The goal of a curve is this far from its end. */
const FAR = 160;

/** Whether a chain's course is one straight line along the flow. Nothing is ever in the way of that. */
export function isUpright(
  { ordered: { firstLink }, upperX, lowerX }: Layout,
  chain: number,
): boolean {
  const x = upperX[firstLink[chain]];
  for (let link = firstLink[chain]; link < firstLink[chain + 1]; link++)
    if (Math.abs(upperX[link] - x) + Math.abs(lowerX[link] - x) > TINY) return false;
  return true;
}

/** Sets the goals of a chain's two half-edges. Returns whether it bends. */
export function findGoals(
  { layout, rims, stops, pathOf }: Fitting,
  chain: number,
  goals: Sparse<Goal>,
): boolean {
  const { hierarchy, pins } = layout;
  const from = stops[2 * chain];
  const to = stops[2 * chain + 1];
  const top = 2 * hierarchy.top[chain];
  const bottom = 2 * hierarchy.bottom[chain] + 1;
  // The rims that its ends may move along.
  const upper = from.isFree && !pins.aiming.has(2 * chain) ? rims[top] : undefined;
  const lower = to.isFree && !pins.aiming.has(2 * chain + 1) ? rims[bottom] : undefined;
  let start = from.x + (upper ? clamp((to.x - from.x) / 5, -upper.lean, upper.lean) : 0);
  let end = to.x + (lower ? clamp((from.x - to.x) / 5, -lower.lean, lower.lean) : 0);

  if (from.isFree === !!upper && to.isFree === !!lower && isUpright(layout, chain)) {
    start = end = layout.upperX[layout.ordered.firstLink[chain]];
  } else {
    const path = pathOf(chain, corner(start, from.lead), corner(end, to.lead));
    if (path) {
      goals[2 * chain] = goalOf(path, 0, 1);
      goals[2 * chain + 1] = goalOf(path, path.length - 1, -1);
      return true;
    }
    // The end that moves is the one among others, since an end that is alone belongs in the middle.
    const above = upper ? (pins.faces[top]?.length ?? 0) : 0;
    const below = lower ? (pins.faces[bottom]?.length ?? 0) : 0;
    const off = Math.abs(from.x - to.x);
    if (
      above + below > 0 &&
      off > 0 &&
      off <= NEARLY_UPRIGHT &&
      off <= ownSize(layout.graph, (below >= above ? bottom : top) >> 1, 'width') / 4
    )
      start = end = below >= above ? from.x : to.x;
  }
  goals[2 * chain] = { x: end, y: to.lead, origin: start };
  goals[2 * chain + 1] = { x: start, y: from.lead, origin: end };
  return false;
}

/** A curve swings wider than its taut path, so it leaves an end outside the first corner. */
function goalOf(path: Corner[], at: number, step: number): Goal {
  const end = path[at];
  const next = path[at + step];
  const way = heading(end, next);
  let far = at + 2 * step;
  const sign = Math.sign(turnAt(end, next, path[far]));
  while (path[far + step] && sign * turnAt(path[far - step], path[far], path[far + step]) > 0)
    far += step;
  const sine = turnAt(end, next, path[far]) / (distance(end, next) * distance(end, path[far]));
  const out = clamp(SWING * sine, -MOST_SWING, MOST_SWING);
  return {
    x: end.x + FAR * (way.x + out * way.y),
    y: end.y + FAR * (way.y - out * way.x),
    origin: end.x,
  };
}
