import { clamp } from '@espalier/core/internal/geometry';
import { stage, type Steps } from '@espalier/core/toolkit';
import { byLength, createCurve, spreadByAngle, type Curve, type CurveSettings } from './curve.js';
import { clearRadius, neighbourRadius, toNext, type Ring } from './ring.js';
import { length, TINY, type Room } from './room.js';

/** What is the same from each node to the next. */
export type Arrangement = 'constant-spacing' | 'constant-distance' | 'constant-angle' | 'packed';

export interface FitSettings extends CurveSettings {
  arrangement: Arrangement;
  radius: number | undefined;
  nodeSpacing: number;
  avoidOverlap: boolean;
}

const MOST_FITS = 4;
/** The placings of a node that one spreading may make, and the bounds on its rounds. */
const SPREAD_WORK = 2e6;
const FEWEST_ROUNDS = 12;
const MOST_ROUNDS = 200;
/** Ratios within this of 1 count as 1. */
const CLOSE = 1 + 1e-9;

/** Places a ring's nodes on their curve, and returns the radius to draw it at. */
export function* fitRing(ring: Ring, room: Room, settings: FitSettings): Steps<number> {
  const { arrangement, nodeSpacing, sweepAngle, aspectRatio, avoidOverlap } = settings;
  const isPacked = arrangement === 'packed';
  let radius = isPacked ? 0 : (settings.radius ?? 0);

  /** How far apart the turns of a spiral are, on the x axis. */
  let pitch = 0;
  if (sweepAngle > 360 && ring.gapCount > 0) {
    const turns = sweepAngle / 360;
    const widest = room.diameterOf.reduce((a, b) => Math.max(a, b));
    pitch =
      Math.max(0, widest + Math.max(nodeSpacing, room.partSpacing)) * Math.max(1, aspectRatio);
    // A start from below: the radius at which the spiral is as long as the nodes in a row.
    const row =
      room.diameterOf.reduce((sum, own) => sum + own + nodeSpacing, 0) / (isPacked ? 2 : 1);
    const needed = row / (Math.PI * turns * (1 + 1 / aspectRatio)) - (pitch * (turns + 1)) / 2;
    if (avoidOverlap) radius = Math.max(radius || pitch / 2, needed);
  }

  for (let fit = 1; ; fit++) {
    const [from, to] = [(fit - 1) / MOST_FITS, fit / MOST_FITS];
    const curve = createCurve(settings, pitch / (radius || TINY));
    if (arrangement === 'constant-angle' || ring.gapCount < 2) spreadByAngle(ring, curve);
    else yield* stage(spread(ring, curve, room, settings, radius), from, to);
    if (!avoidOverlap) return radius;

    const least = Math.max(radius, neighbourRadius(ring, room, nodeSpacing));
    const clear = yield* stage(clearRadius(ring, room, nodeSpacing, least), to, to);
    // Growing after the nodes are spread leaves their gaps unequal, and a spiral's turns loose.
    const isSettled = pitch
      ? clear <= radius * CLOSE
      : clear <= least * CLOSE || arrangement !== 'constant-spacing';
    if (isSettled || fit === MOST_FITS) return clear;
    radius = clear;
  }
}

/**
 * Shares the curve's length among the gaps, so that the straight lines between neighbours are as the
 * arrangement wants them. Each round finds the radius that each gap would need, and gives more of
 * the curve to those that need more, until all need the same.
 */
function* spread(
  ring: Ring,
  curve: Curve,
  room: Room,
  { arrangement, nodeSpacing, avoidOverlap, aspectRatio, sweepAngle }: FitSettings,
  radius: number,
): Steps<void> {
  const { nodes, gapCount } = ring;
  const isCircle = aspectRatio === 1 && sweepAngle <= 360;
  const parameterAt = byLength(curve, isCircle ? 1 : 256 + Math.ceil(sweepAngle));
  const shares = new Float64Array(gapCount).fill(1 / gapCount);
  const needs = new Float64Array(gapCount);
  const needOf: Room['stretch'] =
    arrangement === 'constant-distance' ? (_a, _b, dx, dy) => 1 / length(dx, dy) : room.stretch;
  const gapAtRadius: Room['stretch'] = (a, b, dx, dy) => room.gap(a, b, dx * radius, dy * radius);
  // Past half a turn, more of the curve would bring two neighbours nearer again.
  const mostShare = Math.max(180 / sweepAngle, 1 / gapCount);

  /** Returns whether the shares are settled. */
  const improve = (damping: number): boolean => {
    for (let place = 0, share = 0; place < nodes.length; share += shares[place++]) {
      curve.put(ring, place, parameterAt(share));
    }
    let gap = nodeSpacing;
    if (arrangement === 'constant-spacing' && radius > 0) {
      let sum = 0;
      for (let place = 0; place < gapCount; place++) sum += toNext(ring, place, gapAtRadius, 0);
      gap = Math.max(sum / gapCount, avoidOverlap ? gap : -Infinity);
    }
    let [mean, total, isSettled] = [TINY, 0, true];
    for (let place = 0; place < gapCount; place++) {
      needs[place] = Math.max(0, toNext(ring, place, needOf, gap));
      mean += needs[place] * shares[place];
    }
    for (let place = 0; place < gapCount; place++) {
      const wanted = shares[place] * (needs[place] / mean) ** damping;
      total += needs[place] = clamp(wanted, 1e-6 / gapCount, mostShare);
    }
    for (let place = 0; place < gapCount; place++) {
      isSettled &&= needs[place] / total < shares[place] * CLOSE;
      shares[place] = needs[place] / total;
    }
    return isSettled;
  };

  const rounds = clamp(SPREAD_WORK / gapCount, FEWEST_ROUNDS, MOST_ROUNDS);
  // What a box needs depends on the way to its neighbour, so full steps would swing to and fro.
  for (let round = 0; round < rounds; round++) {
    if (improve(arrangement === 'packed' || round > 20 ? 0.5 : 1)) return;
    yield round / rounds;
  }
}
