// The runs of wires as nudging sees them: how far each may move, where it would like to be, and in
// which order those on one line should lie.
import { EPSILON } from '../geometry/curves.js';
import { clamp } from '../geometry/helpers.js';
import { pointAt } from './gates.js';
import type { Stretch } from './lines.js';
import type { Obstacles } from './obstacles.js';
import { axisOf, type Wire } from './wire.js';

export interface Run extends Stretch {
  wire: Wire;
  /** Its wire's place among all, and its own in the wire. */
  rank: number;
  index: number;
  /** The walls on either side, and the gap that it should keep from each. */
  low: number;
  high: number;
  lowGap: number;
  highGap: number;
  wish: number;
}

/** How long the run out of a node should be, for an arrowhead to lie on. */
const LEAD = 16;
/** How far a run may move beyond the runs before and after it, unless parallel edges need more. */
const REACH = 120;

export function runOf(wire: Wire, rank: number, index: number, obstacles: Obstacles): Run {
  const { at: all, made } = wire;
  const at = all[index];
  const from = Math.min(all[index - 1], all[index + 1]);
  const to = Math.max(all[index - 1], all[index + 1]);
  const run = {
    wire,
    rank,
    index,
    at,
    from,
    to,
    low: at,
    high: at,
    lowGap: 0,
    highGap: 0,
    wish: at,
  };
  if (!made) return run;
  const { request, gates, margin } = made;
  const last = all.length - 2;
  const [before = at, after = at] = [all[index - 2], all[index + 2]];
  const isStep = index > 1 && index < last && (before - at) * (after - at) < 0;
  const reach = Math.max(REACH, request.twins / 4);
  run.low = (isStep ? Math.min(before, after) : at) - reach;
  run.high = (isStep ? Math.max(before, after) : at) + reach;
  const wall = (place: number, gap: number, isLow = place <= at): void => {
    if (isLow) {
      run.lowGap = Math.max(run.low + run.lowGap, place + gap);
      run.lowGap -= run.low = Math.max(run.low, Math.min(place, at));
    } else {
      run.highGap = -Math.min(run.high - run.highGap, place - gap);
      run.highGap += run.high = Math.min(run.high, Math.max(place, at));
    }
  };
  gates.forEach((gate, end) => {
    const fromEnd = end ? last - index : index - 1;
    if (fromEnd === 0) {
      wall(gate.low, 0, true);
      wall(gate.high, 0, false);
      // A step of no height is there only in case it is needed.
      if (last === 1) run.wish = (gates[0].middle + gates[1].middle) / 2;
      else if (all[end ? last - 2 : 3] !== at) run.wish = gate.middle;
    } else if (fromEnd === 1) {
      wall(gate.at, Math.abs(gate.stub - gate.at), gate.sign > 0);
      run.wish = gate.sign * Math.max(gate.sign * run.wish, gate.sign * gate.at + LEAD);
    }
  });
  if (run.high - run.low < EPSILON) return { ...run, low: at, high: at };

  const axis = axisOf(wire, index);
  const { low, high } = obstacles;
  const [a, b] = [
    pointAt(axis, from - margin, run.low - margin),
    pointAt(axis, to + margin, run.high + margin),
  ];
  for (const item of obstacles.grid.within(a.x, a.y, b.x, b.y)) {
    const isOpen = obstacles.isOpen(item, request);
    const gap = isOpen ? margin * 0.75 : margin;
    if (low[axis][item] - gap + 4 * EPSILON > to || high[axis][item] + gap - 4 * EPSILON < from)
      continue;
    const [near, far] = [low[1 - axis][item], high[1 - axis][item]];
    if (isOpen || far <= at) wall(far, gap);
    if (isOpen || near >= at) wall(near, gap);
  }
  if (isStep) {
    const least = Math.max(run.low + run.lowGap, Math.min(before, after));
    run.wish = (least + Math.min(run.high - run.highGap, Math.max(before, after))) / 2;
  }
  run.wish = clamp(run.wish, run.low, run.high);
  return run;
}

/**
 * Orders two runs on one line so that their wires cross only if they must: as they come onto it at
 * its low end, or else as they leave it.
 */
export function compareRuns(a: Run, b: Run): number {
  // A crossing is better than an order that there is no room for.
  const [roomBefore, roomAfter] = [b.high - a.low, a.high - b.low];
  if (roomBefore < 3 !== roomAfter < 3) return roomAfter - roomBefore;
  return (
    compareOnwards(a, b, -1) ||
    compareOnwards(a, b, 1) ||
    (a.rank - b.rank) * handOf(a.rank < b.rank ? a : b)
  );
}

const signOf = (difference: number): number =>
  Math.abs(difference) < EPSILON ? 0 : Math.sign(difference);

/** Wires that never part keep to one hand, whichever way they are followed. */
function handOf({ wire, index }: Run): number {
  const { at, made } = wire;
  const way = made && made.request.source > made.request.target ? -1 : 1;
  return way * (signOf(at[index + 1] - at[index - 1]) || 1) * (axisOf(wire, index) ? 1 : -1);
}

/** Follows two wires from these runs, towards the `way` end of their line, until they part. */
function compareOnwards(a: Run, b: Run, way: number): number {
  const [p, q] = [a.wire.at, b.wire.at];
  let [i, j] = [a.index, b.index];
  const [stepP, stepQ] = [
    (p[i + 1] - p[i - 1]) * way > 0 ? 1 : -1,
    (q[j + 1] - q[j - 1]) * way > 0 ? 1 : -1,
  ];
  for (let flip = 1; ; i += stepP, j += stepQ) {
    const turnP = signOf((p[i + 2 * stepP] ?? p[i]) - p[i]);
    const turnQ = signOf((q[j + 2 * stepQ] ?? q[j]) - q[j]);
    const lead = signOf(p[i + stepP] - q[j + stepQ]) * way;
    // The one that turns off first lies on the side that it turns to.
    if (lead || turnP !== turnQ)
      return flip * (lead < 0 ? turnP : lead > 0 ? -turnQ : turnP - turnQ);
    if (!turnP) return 0;
    flip *= -turnP * way;
    way = turnP;
  }
}
