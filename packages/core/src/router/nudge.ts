// Moves the runs of one axis apart, keeping their order so that no crossing is added. Where a
// channel is too narrow for them, the gaps in that channel alone shrink.
import { EPSILON } from '../geometry/curves.js';
import { countBelow } from '../geometry/grid.js';
import { clamp } from '../geometry/helpers.js';
import { NONE } from '../graph/graph.js';
import type { Steps } from '../steps.js';
import type { Obstacles } from './obstacles.js';
import { compareRuns, runOf, type Run } from './runs.js';
import { sortInSlices } from './sort.js';
import { axisOf, type Wire } from './wire.js';

/** Two runs, by their places in the order, that face each other; `gap` is their share of the spacing. */
interface Pair {
  left: number;
  right: number;
  gap: number;
}

/** Margins give way only once runs are nearer to each other than this. */
const TIGHT = 3;

/** The most runs on one line that are each compared with all the others. */
const CROWD = 150;

const isFixed = ({ low, high }: Run): boolean => low === high;
const fixedFirst = (a: Run, b: Run): number => +isFixed(b) - +isFixed(a);

/** Returns the runs that their ends hold too near to another. */
export function* nudge(
  wires: Wire[],
  axis: number,
  obstacles: Obstacles,
  spacing: number,
): Steps<Run[]> {
  const runs = yield* inOrder(yield* runsOf(wires, axis, obstacles), obstacles);
  const pairs = yield* facingPairs(runs, spacing * 0.45, obstacles);
  const share = new Float64Array(runs.length).fill(1);
  const [least, most] = [share.slice(), share.slice()];
  const push = (places: Float64Array, sign: number): Float64Array => {
    for (let step = 0; step < pairs.length; step++) {
      const { left, right, gap } = pairs[sign > 0 ? step : pairs.length - 1 - step];
      const need = gap * spacing * Math.min(share[left], share[right]);
      if (sign > 0) places[right] = Math.max(places[right], places[left] + need);
      else places[left] = Math.min(places[left], places[right] - need);
    }
    return places;
  };
  /** Shrinks the gaps of the runs that have no room, and tells whether there were any. */
  const shrink = (): boolean => {
    runs.forEach(({ low, high, lowGap, highGap }, run) => {
      const kept = Math.min(1, share[run] * Math.max(1, spacing / TIGHT));
      least[run] = low + lowGap * kept;
      most[run] = high - highGap * kept;
    });
    push(least, 1);
    push(most, -1);
    let isCrowded = false;
    for (let run = 0; run < runs.length; run++) {
      if (least[run] <= most[run] + EPSILON || share[run] === 0) continue;
      share[run] = share[run] > 1e-5 ? share[run] * 0.8 : 0;
      isCrowded = true;
    }
    return isCrowded;
  };
  for (let round = 0; round < 60 && shrink(); round++) if (obstacles.isDue(5 * runs.length)) yield;
  const wishes = share.map((_, run) => clamp(runs[run].wish, least[run], most[run]));
  const [above, below] = [push(wishes.slice(), 1), push(wishes, -1)];
  runs.forEach((run, place) => {
    if (!isFixed(run))
      run.at = run.wire.at[run.index] = clamp((above[place] + below[place]) / 2, run.low, run.high);
  });
  if (obstacles.isDue(10 * runs.length)) yield;
  const stuck: Run[] = [];
  for (const { left, right } of pairs) {
    const a = runs[left];
    const b = runs[right];
    if (
      b.at - a.at > Math.min(TIGHT, spacing) * 0.7 ||
      a.wire === b.wire ||
      Math.min(a.to, b.to) - Math.max(a.from, b.from) < 1
    )
      continue;
    for (const run of [a, b])
      if (run.wire.made && (isFixed(run) || run.wire.at.length === 3)) stuck.push(run);
  }
  return stuck;
}

function* runsOf(wires: Wire[], axis: number, obstacles: Obstacles): Steps<Run[]> {
  const runs: Run[] = [];
  // Of the runs out of one port, which share their line, the longest stands for all.
  const trunks = new Map<string, number>();
  for (const [rank, wire] of wires.entries()) {
    const last = wire.at.length - 2;
    for (let index = axisOf(wire, 1) === axis ? 1 : 2; index <= last; index += 2) {
      const run = runOf(wire, rank, index, obstacles);
      const keys = [1, last].flatMap((own, end) => {
        const gate = wire.made?.gates[end];
        if (index !== own || (gate && gate.low < gate.high)) return [];
        const tip = wire.at[end ? last + 1 : 0];
        return `${Math.round(run.at * 1e3)} ${Math.round(tip * 1e3)} ${tip === run.from}`;
      });
      const place = keys.reduce((found, key) => trunks.get(key) ?? found, runs.length);
      if (!runs[place] || runs[place].to - runs[place].from < run.to - run.from) runs[place] = run;
      for (const key of keys) trunks.set(key, place);
      if (obstacles.isDue(100)) yield;
    }
  }
  return runs;
}

function* inOrder(runs: Run[], obstacles: Obstacles): Steps<Run[]> {
  yield* sortInSlices(runs, (a, b) => a.at - b.at || a.from - b.from);
  const order: Run[] = [];
  for (let first = 0, end = 0; first < runs.length; first = end) {
    // The runs on one line that reach each other. Their comparison need not be transitive.
    let to = runs[end++].to;
    for (; end < runs.length && runs[end].at - runs[first].at < EPSILON; end++) {
      if (runs[end].at === runs[first].at && runs[end].from > to + EPSILON) break;
      to = Math.max(to, runs[end].to);
    }
    const line = runs.slice(first, end);
    if (line.length > CROWD) {
      // A crowd is sorted as if it were, and its fixed runs gather where the first of them comes.
      const split = (yield* sortInSlices(line, compareRuns)).findIndex(isFixed);
      const rest = line.splice(Math.max(split, 0)).sort(fixedFirst);
      for (const run of line.concat(rest)) order.push(run);
    } else {
      for (const run of line.sort(fixedFirst)) order.splice(bestPlace(run, order, first), 0, run);
    }
    if (obstacles.isDue(3 * (end - first) * Math.min(end - first + 5, CROWD))) yield;
  }
  return order;
}

/**
 * The place among `ordered`, from `start` on, that agrees with most of the runs that it meets.
 * There is no room between two of those that are fixed.
 */
function bestPlace(run: Run, ordered: Run[], start: number): number {
  let best = ordered.length;
  let afterFixed = NONE;
  for (let place = best - 1, agreement = 0, most = 0, mostAfter = 0; place >= start; place--) {
    const other = ordered[place];
    if (other.from > run.to + EPSILON || other.to < run.from - EPSILON) continue;
    if (isFixed(other)) {
      if (afterFixed === NONE) [afterFixed, mostAfter] = [best, most];
      [best, most] = [afterFixed, mostAfter];
    }
    agreement -= Math.sign(compareRuns(run, other));
    if (agreement > most) [best, most] = [place, agreement];
  }
  return best;
}

/** Sweeps across the runs, keeping for each stretch of the axis the last one that covered it. */
function* facingPairs(runs: Run[], overhang: number, obstacles: Obstacles): Steps<Pair[]> {
  const pairs: Pair[] = [];
  const starts = [-Infinity];
  const covers = [NONE];
  for (const [right, run] of runs.entries()) {
    // A corner needs room beyond it, and a wire's tip does not.
    const { at } = run.wire;
    const beyond = (end: number): number =>
      EPSILON +
      ((run.index === 1 && end === at[0]) ||
      (run.index === at.length - 2 && end === at[run.index + 1])
        ? -Math.min(0.1, (run.to - run.from) / 3)
        : overhang);
    const [from, to] = [run.from - beyond(run.from), run.to + beyond(run.to)];
    const [first, end] = [countBelow(starts, from), countBelow(starts, to)];
    for (let stretch = first - 1; stretch < end; stretch++) {
      const left = covers[stretch];
      if (left === NONE) continue;
      const other = runs[left];
      const isStep =
        other.wire === run.wire &&
        Math.abs(other.index - run.index) === 2 &&
        Math.min(other.to, run.to) - Math.max(other.from, run.from) < EPSILON;
      pairs.push({ left, right, gap: isStep || (isFixed(run) && isFixed(other)) ? 0 : 1 });
    }
    covers.splice(first, end - first, right, covers[end - 1]);
    starts.splice(first, end - first, from, to);
    if (obstacles.isDue(40 + (starts.length >> 5))) yield;
  }
  return pairs;
}
