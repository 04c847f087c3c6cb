// Brings each stem to the middle of its bar, and to the middle of its couple's line. "In the middle"
// is no distance between two variables, so both halves are tied to one length, and the simplex runs
// again. That length is first their mean. If one half cannot shrink to that, the other grows to match;
// and where that would take too much room, the stem stays off the middle of its bar.
import { stage, type Steps } from '@espalier/core/toolkit';
import type { Problem } from '../place/network-simplex.js';
import { addArc, minimise, type Arcs } from '../simplex/simplex.js';
import type { Draft } from './draft.js';

/** A place that moves with a variable. */
export interface Mark {
  variable: number;
  offset: number;
}

export interface Balance {
  left: Mark;
  middle: Mark;
  right: Mark;
  /** How many bars deep its branches go. Those below are settled first. */
  wave: number;
}

/** What a unit costs by which a household stretches, a tie is off, and a household that may not stretch does. */
const [STRETCH_WEIGHT, TIE_WEIGHT, RIGID_WEIGHT] = [1, 6, 1e5];
/** How many times the breadth of a person and a gap a couple's line, or a bar, may grow by. */
const MOST_GROWTH = 4;
/** How many arcs the waves may hand to the simplex in all, and the rounds that follow them. */
const [WAVE_WORK, ROUND_WORK] = [3e5, 3e5];
const [LEAST_ROUNDS, MOST_ROUNDS] = [3, 30];
const EPSILON = 1e-4;

/** The two arcs that hold the halves of a balance. */
class Tie {
  /** How often in a row it has been found off the middle. */
  misses = 0;
  /** By how much it has been made longer than it needed to be. */
  growth = 0;
  isDropped = false;
  private arc: number | undefined;
  private readonly marks: Mark[];
  private readonly arcs: Arcs;
  private readonly x: Float64Array;

  constructor({ arcs, x }: Problem, marks: Mark[]) {
    this.arcs = arcs;
    this.x = x;
    this.marks = marks;
  }

  halves(): number[] {
    const [left, middle, right] = this.marks.map(
      ({ variable, offset }) => this.x[variable] + offset,
    );
    return [middle - left, right - middle];
  }

  hold(length: number, pull: number, push: number): void {
    const { arcs, marks } = this;
    if (this.arc === undefined) {
      this.arc = arcs.tail.length;
      for (const at of [0, 1]) addArc(arcs, marks[at].variable, marks[at + 1].variable, 0, 0);
    }
    for (const at of [0, 1]) {
      arcs.length[this.arc + at] = length + marks[at].offset - marks[at + 1].offset;
      arcs.pull[this.arc + at] = pull;
      arcs.push[this.arc + at] = push;
    }
  }
}

export function* balance(
  { measures, people, settings }: Draft,
  problem: Problem,
  variableOf: number[],
  balances: Balance[],
  budget: number,
): Steps<void> {
  const { arcs, x } = problem;
  const { firstSlot, isMiddle } = measures;
  const breadth =
    people.width.reduce((sum, width, node) => sum + (people.group?.[node] ? 0 : width), 0) /
    people.nodeCount;
  const mostGrowth = MOST_GROWTH * (breadth + settings.partnerSpacing);
  const stretchAt = (slot: number): number => x[variableOf[slot + 1]] - x[variableOf[slot]];
  const couples: { slot: number; tie: Tie }[] = [];
  /** The arcs that keep an arch's guest near the rest of the row. */
  const gaps: { slot: number; arc: number }[] = [];
  for (let node = 0; node + 1 < firstSlot.length; node++) {
    for (let slot = firstSlot[node]; slot + 1 < firstSlot[node + 1]; slot++) {
      if (!isMiddle[slot] && !isMiddle[slot + 1]) gaps.push({ slot, arc: arcs.tail.length });
      addArc(arcs, variableOf[slot], variableOf[slot + 1], 0, STRETCH_WEIGHT);
      if (isMiddle[slot])
        couples.push({
          slot,
          tie: new Tie(
            problem,
            [-1, 0, 1].map((step) => ({ variable: variableOf[slot + step], offset: 0 })),
          ),
        });
    }
  }
  const bars = balances.map(({ left, middle, right, wave }) => ({
    wave,
    tie: new Tie(problem, [left, middle, right]),
  }));

  function tieBar(tie: Tie, mayGrow: boolean): boolean {
    const [a, b] = tie.halves();
    if (tie.isDropped) return false;
    const isOff = Math.abs(a - b) > EPSILON;
    tie.misses = isOff && mayGrow ? tie.misses + 1 : 0;
    const more = tie.misses > 1 && tie.misses % 2 === 0 ? Math.abs(a - b) : 0;
    tie.isDropped = (tie.growth += more) > mostGrowth;
    if (tie.isDropped) tie.hold(0, 0, EPSILON);
    else tie.hold(Math.abs(a + b + more) / 2, TIE_WEIGHT / 2, TIE_WEIGHT);
    return isOff;
  }

  /** How far each half of a couple's line should stretch. Someone between two partners is midway. */
  function lengthFor(slot: number, tie: Tie): number {
    const [a, b] = tie.halves();
    if (tie.misses > 1) return tie.misses % 2 ? (a + b) / 2 : Math.max(a, b);
    const shared = [-2, 2].filter((step) => isMiddle[slot + step]);
    if (shared.length === 0) return (a + b) / 2;
    return Math.max(
      ...shared.map((step) => Math.abs(x[variableOf[slot + step]] - x[variableOf[slot]]) / 2),
    );
  }

  function tieCouple(slot: number, tie: Tie, isLast: boolean): boolean {
    const [a, b] = tie.halves();
    if (tie.isDropped) return false;
    const isOff = Math.abs(a - b) > EPSILON;
    tie.misses = isOff ? tie.misses + 1 : 0;
    const length = isOff ? lengthFor(slot, tie) : a;
    tie.isDropped = 2 * length > mostGrowth || (isLast && isOff);
    if (tie.isDropped) tie.hold(0, RIGID_WEIGHT, RIGID_WEIGHT);
    else if (isLast) tie.hold(length, RIGID_WEIGHT, RIGID_WEIGHT);
    else if (isOff) tie.hold(length, 0, 4 * TIE_WEIGHT);
    return isOff || tie.isDropped;
  }

  function closeGaps(isLast: boolean): boolean {
    const wide = gaps.filter(
      ({ slot, arc }) => arcs.pull[arc] < RIGID_WEIGHT && stretchAt(slot) > mostGrowth,
    );
    for (const { arc } of wide) arcs.pull[arc] = RIGID_WEIGHT;
    for (const { slot, arc } of isLast ? gaps : [])
      if (stretchAt(slot) < EPSILON) arcs.pull[arc] = RIGID_WEIGHT;
    return wide.length > 0;
  }

  const deepest = bars.reduce((most, { wave }) => Math.max(most, wave), 0);
  const waves = 1 + Math.min(deepest, Math.floor(WAVE_WORK / arcs.tail.length));
  const rounds =
    waves +
    Math.max(LEAST_ROUNDS, Math.min(MOST_ROUNDS, Math.floor(ROUND_WORK / arcs.tail.length)));
  yield* stage(minimise(arcs, x, budget), 0, 0.4);
  for (let round = 0; round <= rounds + 1; round++) {
    const isSettling = round >= waves;
    let mustMove = closeGaps(round === rounds);
    for (const { wave, tie } of bars)
      if (Math.min(wave, waves - 1) <= round && tieBar(tie, isSettling && round < rounds))
        mustMove = true;
    for (const { slot, tie } of couples) {
      const isDue = isSettling
        ? round <= rounds
        : stretchAt(slot - 1) + stretchAt(slot) > 2 * mostGrowth;
      if (isDue && tieCouple(slot, tie, round === rounds)) mustMove = true;
    }
    if (isSettling && !mustMove) break;
    const done = 0.4 + (0.6 * round) / (rounds + 2);
    if (mustMove) yield* stage(minimise(arcs, x, budget / 4), done, done);
  }
  // A search that has run out of budget may have left a stem off its couple's middle.
  for (const { slot } of couples)
    x[variableOf[slot]] = (x[variableOf[slot - 1]] + x[variableOf[slot + 1]]) / 2;
}
