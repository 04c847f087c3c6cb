// Finds a way with right angles round whatever lies between a member and its group's border, by
// Hightower's line probes, the cheapest first. A probe runs until something stops it. New ones turn
// off just before that, just past what stopped the last one, and in line with the goal:
//
//     [member]────╮
//             ╭───╯
//             │ [ in the way ]
//             ╰───────╮
//     ────────────────┴──  border
import type { Point } from '@espalier/core';
import {
  clamp,
  createHeap,
  gatesOf,
  pointAt,
  simplify,
  type Obstacles,
  type Request,
  type Traffic,
} from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';

/** What a line keeps from the obstacles, and what will do if that walls it in. */
const [MARGIN, THIN_MARGIN] = [6, 1];
/** In pixels of detour. A line is tight at its margin, and crowded if it runs along another. */
const [BEND, CROSSING, TIGHT, CROWDED] = [30, 160, 25, 100];
/** After this many probes, the way that is left counts double; and after this many, the search ends. */
const [PATIENCE, MOST_PROBES] = [400, 10_000];

/** A line along x (`axis` 0) or y (1), at `across` on the other axis. */
interface Probe {
  axis: number;
  sign: number;
  from: number;
  across: number;
  cost: number;
  /** The obstacle that it is getting round. */
  skirted: number;
  /** The one that it turned off. The first lies along the member's side, and is not drawn. */
  before?: Probe;
  /** For the first: where the line ends on the member. */
  tip?: number;
  /** Between which places it is clear. */
  low: number;
  high: number;
}

/** From the request's source, which lies inside its target, or nothing if it is walled in. */
export function probeWay(
  obstacles: Obstacles,
  traffic: Traffic,
  request: Request,
  gap: number,
): Point[] | undefined {
  for (const mayHide of [false, true]) {
    for (const margin of [MARGIN, THIN_MARGIN]) {
      const line = search(obstacles, traffic, request, gap, margin, mayHide);
      if (line) return line;
    }
  }
}

/** With `mayHide`, the line may lie on another. */
function search(
  obstacles: Obstacles,
  traffic: Traffic,
  request: Request,
  gap: number,
  margin: number,
  mayHide: boolean,
): Point[] | undefined {
  const [starts, goals] = [0, 1].map((end) =>
    gatesOf(obstacles, request, end, margin, margin === THIN_MARGIN),
  );
  const sideOf = (item: number, axis: number, sign: number, out = margin): number =>
    (sign > 0 ? obstacles.high : obstacles.low)[axis][item] + sign * out;
  const [probes, queue, seen] = [[] as Probe[], createHeap(), new Set<string>()];
  let [best, least]: [Point[] | undefined, number] = [undefined, Infinity];
  let isCrowded: boolean;

  const costTo = ({ axis, sign, from, across, cost, before }: Probe, to: number): number => {
    // The way out of a port is the same for every line.
    if (request.ends[0].floats) from = before?.tip ?? from;
    const length = Math.abs(to - from);
    if (!before || length < 1) return cost + length;
    // It looks a little further, so that its corner does not touch another's.
    const [a, b] = [from, to + 2 * sign].map((at) => pointAt(axis, at, across));
    cost += length + CROSSING * traffic.crossed(a, b).length;
    const runsAlong = (reach: number): boolean => traffic.runsAlong(a, b, reach, () => true);
    if (!runsAlong(0.7 * gap)) return cost;
    isCrowded = true;
    if (!runsAlong(0.7)) return cost + CROWDED + length;
    return mayHide ? cost + CROWDED + 8 * length : Infinity;
  };
  const turnOff = (before: Probe, to: number, skirted: number, more = 0): void => {
    const { axis, across: from, low, high } = before;
    // A turn right after a turn would lead back along the same line.
    if (to < low || to > high || (before.before?.before && Math.abs(to - before.from) < 1)) return;
    const cost = costTo(before, to) + BEND + more;
    if (cost === Infinity) return;
    const rest = goals.reduce((nearest, goal) => {
      const [along, across] = goal.axis === axis ? [to, from] : [from, to];
      const aside = across - clamp(across, goal.low, goal.high);
      return Math.min(nearest, Math.abs(along - goal.stub) + Math.abs(aside));
    }, Infinity);
    for (const sign of before.before ? [-1, 1] : [before.sign]) {
      const probe = { axis: 1 - axis, sign, from, across: to, cost, skirted, before, low, high };
      queue.push(probes.push(probe) - 1, cost + rest * (1 + (probes.length / PATIENCE) ** 2));
    }
  };
  const turnBeside = (probe: Probe, place: number, away: number, skirted: number): void => {
    turnOff(probe, place, skirted, TIGHT);
    turnOff(probe, place + away * gap, skirted);
  };

  for (const { axis, sign, at: tip, stub, middle, low, high } of starts) {
    const skirted = request.source;
    const side = {
      axis: 1 - axis,
      sign,
      from: middle,
      across: stub,
      cost: 0,
      skirted,
      tip,
      low,
      high,
    };
    turnOff(side, middle, skirted);
    for (const goal of goals) if (goal.axis === axis) turnOff(side, goal.middle, skirted);
  }
  while (queue.leastKey() < least && probes.length < MOST_PROBES) {
    const probe = probes[queue.pop()];
    const { axis, sign, from, across, skirted } = probe;
    if (seen.size === seen.add(`${axis} ${sign} ${from} ${across}`).size) continue;
    const border = sideOf(request.target, axis, sign, 0);
    const [start, end] = [pointAt(axis, from, across), pointAt(axis, border, across)];
    const hit = obstacles.blocker(start, end, margin, request);
    const to = hit === NONE ? border : sideOf(hit, axis, -sign);
    [probe.low, probe.high] = sign > 0 ? [from, to] : [to, from];
    isCrowded = false;
    if (hit !== NONE) turnBeside(probe, to, -sign, hit);
    const past = sign * Math.max(sign * from, sign * sideOf(skirted, axis, sign));
    turnBeside(probe, past, sign, skirted);
    for (const goal of goals) {
      if (goal.axis !== axis) {
        turnOff(probe, clamp(from, goal.low, goal.high), skirted);
        continue;
      }
      turnBeside(probe, goal.stub, goal.sign, skirted);
      const isInLine = Math.abs(across - clamp(across, goal.low, goal.high)) < 1e-6;
      const isBeyond = sign * (from - goal.stub) > 1e-6 && probe.before?.before;
      if (goal.sign === sign || !isInLine || isBeyond || sign * (goal.stub - to) > 1e-6) continue;
      const cost = costTo(probe, request.ends[1].floats ? goal.at : goal.stub);
      if (cost >= least) continue;
      [best, least] = [[pointAt(axis, goal.at, across)], cost];
      for (let own = probe; own.before; own = own.before)
        best.unshift(pointAt(own.axis, own.before.tip ?? own.from, own.across));
    }
    for (const by of isCrowded ? [-1, 1, -0.25, 0.25] : [])
      turnOff(probe.before as Probe, across + by * gap, skirted);
  }
  return best && simplify(best);
}
