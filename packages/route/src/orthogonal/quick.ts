// Wires that mind the obstacles but not each other. Nudging sets them apart afterwards.
import type { Point } from '@espalier/core';
import { EPSILON } from '@espalier/core/internal/geometry';
import {
  axisOf,
  gatesOf,
  inLine,
  pointAt,
  shortWire,
  THIN_MARGIN,
  type Gate,
  type Request,
  type Wire,
} from '@espalier/core/internal/router';
import { NONE, type Sparse, type Steps } from '@espalier/core/toolkit';
import { isFanned, LEAST_PITCH } from '../budget.js';
import { endsKey, type Job } from '../job.js';
import type { Quest, Tip } from '../quick/front.js';
import { quickLine } from '../quick/search.js';
import { cornersOf, curlOf, isCurl } from './loops.js';

/** Gives a wire to each request that has none and is not walled in. */
export function* addQuickWires(job: Job, wires: Sparse<Wire>): Steps<void> {
  const known = new Map<string, Wire | undefined>();
  for (const [edge, request] of job.requests.entries()) {
    if (wires[edge]) continue;
    const isLoop = request.source === request.target;
    // Parallel edges share one course, and loops one for each corner.
    const key = request.twins > 0 ? `${endsKey(request)} ${isLoop && request.place % 4}` : '';
    if (!key || !known.has(key)) known.set(key, yield* quickWire(job, request));
    const wire = known.get(key);
    if (wire?.made) {
      wires[edge] = { axis: wire.axis, at: [...wire.at], made: { ...wire.made, request } };
      const { gates, margin } = wire.made;
      const isTight = gates.some(({ low, high }) => high - low < LEAST_PITCH * request.twins);
      if (isFanned(request) && isTight && !isLoop) bulge(wires[edge], gates, margin / 4, request);
    }
    if (job.obstacles.isDue(200)) yield edge / wires.length;
  }
}

/** Nothing if the edge is walled in. */
export function* quickWire(
  { obstacles, settings, passes }: Pick<Job, 'obstacles' | 'settings' | 'passes'>,
  request: Request,
): Steps<Wire | undefined> {
  const { source, target, ends } = request;
  // Each try asks less: a thin margin, then a way out of the enclosure, then through what covers an end.
  for (let turn = 0; turn < 4; turn++) {
    const margin = Math.max(turn ? 0 : settings.margin, THIN_MARGIN);
    const mayLeave = turn > 1 && !ends.some(({ isAround }) => isAround);
    if (turn === 2 && (!mayLeave || request.enclosure === NONE)) continue;
    const enclosure = mayLeave ? NONE : request.enclosure;
    const quest = {
      obstacles,
      request,
      margin,
      bendCost: settings.bendCost,
      isSquare: true,
      enclosure,
      passes: (passes[margin] ??= []),
    };
    const gates = [0, 1].map((end) => gatesOf(obstacles, request, end, margin, turn === 3));
    const wire =
      source === target
        ? yield* loopWire(quest, gates)
        : (shortWire(obstacles, request, gates[0], gates[1], margin) ??
          straightWire(quest, gates) ??
          (yield* searchWire(quest, gates)));
    if (wire) return wire;
  }
  return undefined;
}

/** The loops of a node take its corners in turn. */
function* loopWire(quest: Quest, gates: Gate[][]): Steps<Wire | undefined> {
  const { obstacles, request, margin } = quest;
  if (isCurl(request, gates)) return curlOf(obstacles, request, gates, margin);
  const choices = cornersOf(gates).flatMap(([start, goals]) =>
    goals.map((goal) => [[start], [goal]]),
  );
  // Those that leave by the top or the bottom already go round all four.
  choices.sort(([[a]], [[b]]) => b.axis - a.axis);
  for (let at = 0; at < choices.length; at++) {
    const wire = yield* searchWire(quest, choices[((request.place % 4) + at) % choices.length]);
    if (wire) return wire;
  }
  return undefined;
}

function straightWire(quest: Quest, [starts, goals]: Gate[][]): Wire | undefined {
  const { request, margin } = quest;
  for (const start of starts) {
    for (const goal of goals) {
      const at = inLine(start, goal);
      if (at === undefined) continue;
      const gates = [start, goal];
      const wire = {
        axis: start.axis,
        at: [start.at, at, goal.at],
        made: { request, gates, margin },
      };
      if (isSound(quest, wire, gates, 1)) return wire;
    }
  }
  return undefined;
}

function* searchWire(quest: Quest, choice: Gate[][]): Steps<Wire | undefined> {
  const { request, margin } = quest;
  const tips = choice.map((gates, end) =>
    gates.map(({ axis, sign, stub, middle }): Tip => ({
      point: pointAt(axis, stub, middle),
      way: pointAt(axis, sign, 0),
      node: end ? request.target : request.source,
    })),
  );
  const line = yield* quickLine(quest, tips[0], tips[1]);
  if (!line) return undefined;
  const gates = [0, 1].map(
    (end) => choice[end][tips[end].findIndex(({ point }) => point === line.at(-end))],
  );
  const wire = wireThrough(line, gates);
  for (let run = 1; run + 3 < wire.at.length; run++) {
    // Of two runs with a step between them, either may move into line with the other.
    for (const moved of [run, run + 2]) {
      const at = wire.at.toSpliced(run, 3, wire.at[2 * run + 2 - moved]);
      const straighter = { axis: wire.axis, at };
      const stretched = moved === run ? run - 1 : run + 1;
      if (!isSound(quest, straighter, gates, stretched) || !isSound(quest, straighter, gates, run))
        continue;
      wire.at = at;
      run = Math.max(0, run - 3);
      break;
    }
    if (quest.obstacles.isDue(wire.at.length)) yield;
  }
  return { ...wire, made: { request, gates, margin } };
}

/** The wire from gate to gate along a line between their stubs. */
function wireThrough(line: Point[], [start, goal]: Gate[]): Wire {
  const at = [start.at, start.middle];
  let { axis } = start;
  line.forEach((point, next) => {
    const { x, y } = line[next + 1] ?? point;
    const onwards =
      next + 1 === line.length ? goal.axis : x !== point.x ? 0 : y !== point.y ? 1 : axis;
    if (onwards !== axis) at.push(axis ? point.y : point.x);
    axis = onwards;
  });
  at.push(goal.at);
  return { axis: start.axis, at };
}

/** Whether a wire leaves by its gates, and one of its runs is clear outside them. */
function isSound(
  { obstacles, request, margin }: Quest,
  wire: Wire,
  gates: Gate[],
  run: number,
): boolean {
  const { at } = wire;
  const last = at.length - 2;
  const passes = (
    { sign, stub, middle, high, slack }: Gate,
    across: number,
    turn: number,
  ): boolean =>
    Math.abs(across - middle) <= high - slack - middle + EPSILON && sign * (turn - stub) > -EPSILON;
  if (!passes(gates[0], at[1], at[2]) || !passes(gates[1], at[last], at[last - 1])) return false;
  if (run < 1 || run > last) return true;
  const axis = axisOf(wire, run);
  const a = pointAt(axis, run === 1 ? gates[0].stub : at[run - 1], at[run]);
  const b = pointAt(axis, run === last ? gates[1].stub : at[run + 1], at[run]);
  return obstacles.blocker(a, b, margin, request) === NONE;
}

/**
 * The sides of a node may be too short for very many parallel edges. So each steps a little to the left
 * or the right just outside its gates, and nudging can spread what lies between the steps.
 */
function bulge(wire: Wire, [start, goal]: Gate[], depth: number, { place }: Request): void {
  const { at } = wire;
  const last = at.length - 2;
  const isShort = last === 1 && start.sign * (goal.stub - start.stub) < 1;
  const [first, final] = isShort
    ? [(2 * at[0] + at[2]) / 3, (at[0] + 2 * at[2]) / 3]
    : [start.stub, goal.stub];
  const aside = (run: number): number =>
    at[run] +
    (place % 2 ? depth : -depth) *
      Math.sign(at[run + 1] - at[run - 1]) *
      (axisOf(wire, run) ? 1 : -1);
  const [out, back] = [aside(1), aside(last)];
  const stepsOut = last === 1 || start.sign * (at[2] - first) > 2 * depth;
  const stepsBack = last === 1 || goal.sign * (at[last - 1] - final) > 2 * depth;
  if (last === 1) return void at.splice(2, 0, first, out, final, at[1]);
  if (stepsBack) at.splice(last, 0, back, final);
  if (stepsOut) at.splice(2, 0, first, out);
}
