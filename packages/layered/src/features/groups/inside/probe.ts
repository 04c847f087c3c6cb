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
/** After this many turns, the way that is left counts double; and after this many, the search ends. */
const [PATIENCE, MOST_TURNS] = [400, 10_000];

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

/** A place on a probe from which new ones may set out. */
interface Turn {
  before: Probe;
  at: number;
  skirted: number;
  /** Of the way there, and the least of the way on. */
  cost: number;
  rest: number;
  /** The cost includes what other lines add. */
  isPaid: boolean;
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
  const [turns, queue, seen] = [[] as Turn[], createHeap(), new Set<string>()];
  let [best, least]: [Point[] | undefined, number] = [undefined, Infinity];

  /** What other lines add to the cost of following a probe as far as `to`. */
  const tollOf = (probe: Probe, to: number): number => {
    const { axis, sign, across, before } = probe;
    // The way out of a port is the same for every line.
    const from = (request.ends[0].floats ? before?.tip : undefined) ?? probe.from;
    const length = Math.abs(to - from);
    if (!before || length < 1) return 0;
    // It looks a little further, so that its corner does not touch another's.
    const [a, b] = [pointAt(axis, from, across), pointAt(axis, to + 2 * sign, across)];
    const runsAlong = (reach: number): boolean => traffic.runsAlong(a, b, reach, () => true);
    const toll = CROSSING * traffic.crossed(a, b).length;
    if (!runsAlong(0.7 * gap)) return toll;
    for (const by of [-1, 1, -0.25, 0.25]) turnOff(before, across + by * gap, probe.skirted);
    return toll + CROWDED + length * (!runsAlong(0.7) ? 1 : mayHide ? 8 : Infinity);
  };
  const enqueue = (turn: Turn): void =>
    queue.push(turns.push(turn) - 1, turn.cost + turn.rest * (1 + (turns.length / PATIENCE) ** 2));
  const turnOff = (before: Probe, at: number, skirted: number, more = 0): void => {
    const { axis, from, across, low, high } = before;
    // A turn right after a turn would lead back along the same line.
    if (at < low || at > high || (before.before?.before && Math.abs(at - from) < 1)) return;
    const rest = goals.reduce((nearest, goal) => {
      const [along, aside] = goal.axis === axis ? [at, across] : [across, at];
      const off = aside - clamp(aside, goal.low, goal.high);
      return Math.min(nearest, Math.abs(along - goal.stub) + Math.abs(off));
    }, Infinity);
    const cost = before.cost + Math.abs(at - from) + BEND + more;
    enqueue({ before, at, skirted, cost, rest, isPaid: false });
  };
  const turnBeside = (probe: Probe, place: number, away: number, skirted: number): void => {
    turnOff(probe, place, skirted, TIGHT);
    turnOff(probe, place + away * gap, skirted);
  };
  const send = ({ before, at: across, skirted, cost }: Turn, sign: number): void => {
    const [axis, from] = [1 - before.axis, before.across];
    const border = sideOf(request.target, axis, sign, 0);
    const [start, end] = [pointAt(axis, from, across), pointAt(axis, border, across)];
    const hit = obstacles.blocker(start, end, margin, request);
    const to = hit === NONE ? border : sideOf(hit, axis, -sign);
    const [low, high] = sign > 0 ? [from, to] : [to, from];
    const probe: Probe = { axis, sign, from, across, cost, skirted, low, high, before };
    if (hit !== NONE) turnBeside(probe, to, -sign, hit);
    turnBeside(
      probe,
      sign * Math.max(sign * from, sign * sideOf(skirted, axis, sign)),
      sign,
      skirted,
    );
    for (const goal of goals) {
      if (goal.axis !== axis) {
        turnOff(probe, clamp(from, goal.low, goal.high), skirted);
        continue;
      }
      turnBeside(probe, goal.stub, goal.sign, skirted);
      const isInLine = Math.abs(across - clamp(across, goal.low, goal.high)) < 1e-6;
      const isBeyond = sign * (from - goal.stub) > 1e-6 && before.before;
      if (goal.sign === sign || !isInLine || isBeyond || sign * (goal.stub - to) > 1e-6) continue;
      const last = request.ends[1].floats ? goal.at : goal.stub;
      const total = cost + Math.abs(last - from) + tollOf(probe, last);
      if (total >= least) continue;
      [best, least] = [[pointAt(axis, goal.at, across)], total];
      for (let own = probe; own.before; own = own.before)
        best.unshift(pointAt(own.axis, own.before.tip ?? own.from, own.across));
    }
  };

  const skirted = request.source;
  for (const { axis, sign, at: tip, stub: across, middle: from, low, high } of starts) {
    const side = { axis: 1 - axis, sign, from, across, cost: 0, skirted, low, high, tip };
    turnOff(side, from, skirted);
    for (const goal of goals) if (goal.axis === axis) turnOff(side, goal.middle, skirted);
  }
  while (queue.leastKey() < least && turns.length < MOST_TURNS) {
    const turn = turns[queue.pop()];
    const { before, at, isPaid } = turn;
    const place = `${before.axis} ${before.across} ${at}`;
    if (seen.has(place)) continue;
    // The toll is slow to find, so a turn first waits without it.
    const toll = isPaid ? 0 : tollOf(before, at);
    if (toll > 0) {
      if (toll < Infinity) enqueue({ ...turn, cost: turn.cost + toll, isPaid: true });
      continue;
    }
    seen.add(place);
    for (const sign of before.before ? [-1, 1] : [before.sign]) send(turn, sign);
  }
  return best && simplify(best);
}
