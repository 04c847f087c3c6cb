// Brings each stem to the middle of its bar, and to the middle of its couple's line. "In the middle"
// is no distance between two variables, so both halves are tied to one length, and the simplex runs
// again. That length is first their mean. If one half cannot shrink to that, the other grows to match;
// and where that would take too much room, the stem stays off the middle of its bar.
import { clamp } from '@espalier/core/internal/geometry';
import { NONE, stage, type Steps } from '@espalier/core/toolkit';
import { budgetOf, type Problem } from '../place/network-simplex.js';
import { addArc, minimise } from '../simplex/simplex.js';
import type { Draft } from './draft.js';
import { BarTie, CoupleTie, RIGID_WEIGHT, type Mark } from './ties.js';

export interface Balance {
  middle: Mark;
  /** From the left. */
  branches: Mark[];
  /** How many bars deep its branches go. Those below are settled first. */
  wave: number;
}

/** What a unit costs by which a household stretches. */
const STRETCH_WEIGHT = 1.5;
/** By how many times the breadth of a person a couple's line may grow, and a bar. */
const [LINE_GROWTH, BAR_GROWTH] = [4, 3];
/** Where no lines cross, a long one misleads nobody, so both may grow this many times as much. */
const CLEAR_GROWTH = 4;
/** How many arcs may be handed to the simplex: by one attempt's waves, by its later rounds, and in all. */
const [WAVE_WORK, ROUND_WORK, ALL_WORK] = [1e5, 1e5, 3e5];
/** A tangle gets this share of that, since many of its ties fail however long it takes. */
const TANGLED_SHARE = 0.25;
const [LEAST_ROUNDS, MOST_ROUNDS, MOST_ATTEMPTS] = [4, 30, 6];

/** By slot: 1 if the way to the next may stretch. That can help only between two taps of one side. */
function findElastic({ chart, measures }: Draft): Uint8Array {
  const { anchors, isMiddle } = measures;
  const isElastic = new Uint8Array(isMiddle.length);
  const faces: number[][] = [];
  chart.taps.forEach(({ node, side }, tap) => {
    const { slot } = anchors[tap];
    const [from, to] = faces[2 * node + +(side === 'top')] ?? [slot, slot];
    faces[2 * node + +(side === 'top')] = [Math.min(from, slot), Math.max(to, slot)];
  });
  // Both halves of a couple's line stretch together.
  faces.forEach(
    ([from, to]) => from < to && isElastic.fill(1, from - +isMiddle[from], to + +isMiddle[to]),
  );
  return isElastic;
}

export function* balance(
  draft: Draft,
  problem: Problem,
  variableOf: number[],
  balances: Balance[],
  isTangled: boolean,
): Steps<void> {
  const { measures, people, settings } = draft;
  const { arcs, x } = problem;
  const isElastic = findElastic(draft);
  const { firstSlot, isMiddle } = measures;
  const budget = budgetOf(problem);
  const usual = people.width.toSorted()[people.nodeCount >> 1] + settings.partnerSpacing;
  const breadth = isTangled ? usual : CLEAR_GROWTH * usual;
  const longestBar = (base: number): number => (isTangled ? 1 : 2) * base + BAR_GROWTH * breadth;
  const stretch = (from: number, to: number): number => x[variableOf[to]] - x[variableOf[from]];
  const couples: { slot: number; tie: CoupleTie }[] = [];
  /** The arcs that keep an arch's guest near the rest of the row. */
  const gaps: { slot: number; arc: number }[] = [];
  for (let node = 0; node + 1 < firstSlot.length; node++) {
    for (let slot = firstSlot[node]; slot + 1 < firstSlot[node + 1]; slot++) {
      if (!isMiddle[slot] && !isMiddle[slot + 1]) gaps.push({ slot, arc: arcs.tail.length });
      addArc(
        arcs,
        variableOf[slot],
        variableOf[slot + 1],
        0,
        isElastic[slot] ? STRETCH_WEIGHT : RIGID_WEIGHT,
      );
      if (!isMiddle[slot]) continue;
      const [left, middle, right] = variableOf
        .slice(slot - 1, slot + 2)
        .map((variable) => ({ variable, offset: 0 }));
      couples.push({ slot, tie: new CoupleTie(problem, left, middle, right) });
    }
  }
  const bars = balances.map(({ middle, branches, wave }) => ({
    wave,
    tie: new BarTie(problem, middle, branches),
  }));
  const ties = [...bars, ...couples].map(({ tie }) => tie);
  const hasStem = new Set(
    [...measures.spans].flatMap(([{ stem }, { middle }]) => (stem === NONE ? [] : middle.slot)),
  );
  const sharedAt = (slot: number): number | undefined => {
    const others = [slot - 2, slot + 2].filter(
      (other) => isMiddle[other] && hasStem.has(other) && hasStem.has(slot),
    );
    return others.length > 0
      ? Math.max(...others.map((other) => Math.abs(stretch(slot, other)) / 2))
      : undefined;
  };

  const share = isTangled ? TANGLED_SHARE : 1;
  const arcCount = arcs.tail.length;
  const deepest = bars.reduce((most, { wave }) => Math.max(most, wave), 0);
  const waves = 1 + Math.min(deepest, Math.floor((share * WAVE_WORK) / arcCount));
  const last =
    waves + clamp(Math.floor((share * ROUND_WORK) / arcCount), LEAST_ROUNDS, MOST_ROUNDS);
  let work = 0;

  function* attempt(): Steps<void> {
    for (const column of [arcs.tail, arcs.head, arcs.length, arcs.pull, arcs.push])
      column.length = arcCount;
    for (const tie of ties) tie.reset();
    arcs.last = undefined;
    yield* stage(minimise(arcs, x, budget), 0, 0.4);
    for (let round = 0; round <= last + 1; round++) {
      const isSettling = round >= waves;
      let mustMove = false;
      for (const { slot, arc } of gaps) {
        if (arcs.pull[arc] === RIGID_WEIGHT || stretch(slot, slot + 1) <= LINE_GROWTH * breadth)
          continue;
        arcs.pull[arc] = RIGID_WEIGHT;
        mustMove = true;
      }
      for (const { wave, tie } of bars) {
        if (Math.min(wave, waves - 1) > round) continue;
        mustMove = tie.renew(isSettling && round < last, longestBar) || mustMove;
      }
      for (const { slot, tie } of couples) {
        if (isSettling ? round <= last : stretch(slot - 1, slot + 1) > 2 * LINE_GROWTH * breadth)
          mustMove =
            tie.renew(
              round <= waves ? sharedAt(slot) : undefined,
              round === last,
              LINE_GROWTH * breadth,
            ) || mustMove;
      }
      if (!mustMove && isSettling) return;
      if (!mustMove) continue;
      work += arcCount;
      const done = 0.4 + (0.6 * round) / (last + 2);
      yield* stage(minimise(arcs, x, budget / 4), done, done);
    }
  }

  // A tie that is dropped leaves others longer than they need be, so all start again without it.
  const countDropped = (): number => ties.filter(({ isDropped }) => isDropped).length;
  for (
    let count = 0, dropped = NONE;
    count < MOST_ATTEMPTS && work < share * ALL_WORK && dropped < countDropped();
    count++
  ) {
    dropped = countDropped();
    yield* stage(attempt(), 1 - 0.5 ** count, 1 - 0.5 ** (count + 1));
  }
  // A search that has run out of budget may have left a stem off its couple's middle.
  for (const { slot } of couples)
    x[variableOf[slot]] += (stretch(slot, slot + 1) - stretch(slot - 1, slot)) / 2;
}
