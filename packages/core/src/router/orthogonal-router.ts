import { distance } from '../geometry/helpers.js';
import { disjointSets } from '../graph/components.js';
import { bucket, indices, itemsOf, NONE, sparse, type Sparse } from '../graph/graph.js';
import { once, type Steps } from '../steps.js';
import { gatesOf, inLine, pointAt, type Gate } from './gates.js';
import { Lines, type Stretch } from './lines.js';
import { nudge } from './nudge.js';
import type { Obstacles, Request } from './obstacles.js';
import type { Run } from './runs.js';
import { Search, type Costs } from './search.js';
import { extentOf, wiresIn, type Wire } from './wire.js';

export interface RouterSettings extends Costs {
  margin: number;
  edgeSpacing: number;
}

/** The margin with which an edge is tried again when the one asked for walls it in. */
export const THIN_MARGIN = 1;
/** The size of a loop that comes back to the port that it left. */
const CURL = 12;
const FEW = 32;
const WORK_PER_SLICE = 30_000;

/** The lines for one margin, with each request's gates. */
interface World {
  lines: Lines;
  search: Search;
  gates: Gate[][][];
}

/**
 * Routes edges with right angles around the obstacles, crossing each other and the `kept` wires
 * little. Short edges go first. An edge that is walled in gets no wire.
 */
export function* routeOrthogonally(
  obstacles: Obstacles,
  requests: Request[],
  kept: Wire[],
  settings: RouterSettings,
): Steps<Sparse<Wire>> {
  const wires = sparse<Wire>(requests.length);
  if (requests.length === 0) return wires;
  const worlds: World[] = [];
  const attempt = (margin: number, isThin: boolean, areas?: number[][]): (() => World) =>
    once(() => {
      const world = createWorld(obstacles, requests, margin, isThin, settings, areas);
      for (const wire of [...(areas ? wiresIn(kept, areas) : kept), ...wires])
        if (wire) world.lines.lay(wire);
      worlds.push(world);
      return world;
    });
  const margin = Math.max(settings.margin, THIN_MARGIN);
  const tries = [attempt(margin, false), attempt(THIN_MARGIN, true)];
  // A few edges among many nodes first look only around themselves.
  if (requests.length < FEW && obstacles.count > 4 * FEW)
    tries.unshift(
      attempt(
        margin,
        false,
        requests.map((request) => areaOf(request, margin)),
      ),
    );
  const nets = findNets(requests);
  let pause = WORK_PER_SLICE;
  for (const [done, net] of nets.entries()) {
    // Edges that share a port may cross and share runs freely, so none is laid until all are found.
    const found = Array.from(net, (edge) =>
      tries.reduce<Wire | undefined>(
        (wire, world) => wire ?? findWire(world(), requests[edge], edge),
        undefined,
      ),
    );
    found.forEach((wire, at) => {
      if (!wire) return;
      wires[net[at]] = forked(wire);
      for (const { lines } of worlds) lines.lay(wire);
    });
    const work = worlds.reduce((sum, { search }) => sum + search.work, 0);
    if (work < pause) continue;
    pause = work + WORK_PER_SLICE;
    yield (0.9 * done) / nets.length;
  }
  yield* separate(
    wires.filter((wire) => !!wire),
    kept,
    obstacles,
    settings.edgeSpacing,
  );
  return wires;
}

function createWorld(
  obstacles: Obstacles,
  requests: Request[],
  margin: number,
  isThin: boolean,
  costs: Costs,
  areas?: number[][],
): World {
  const seeds: Stretch[][] = [[], []];
  const gates = requests.map((request) => {
    const ends = [0, 1].map((end) => gatesOf(obstacles, request, end, margin, isThin));
    for (const { axis, stub, middle, low, high } of ends.flat()) {
      seeds[axis].push({ at: middle, from: stub, to: stub });
      if (low === high) seeds[1 - axis].push({ at: stub, from: middle, to: middle });
    }
    for (const start of ends[0]) {
      for (const goal of ends[1]) {
        const at = inLine(start, goal);
        if (at !== undefined) seeds[start.axis].push({ at, from: start.stub, to: start.stub });
      }
    }
    return ends;
  });
  const lines = new Lines(obstacles, margin, seeds, areas);
  return { lines, search: new Search(lines, costs), gates };
}

/** The requests, with those that share a port or spot together, shortest first. */
function findNets(requests: Request[]): Int32Array[] {
  const sets = disjointSets(requests.length);
  const firstAt = new Map<string, number>();
  requests.forEach(({ ends }, edge) => {
    for (const { point, side, floats } of ends) {
      if (!side || floats) continue;
      const key = `${point.x} ${point.y} ${side}`;
      sets.join(edge, firstAt.get(key) ?? edge);
      firstAt.set(key, edge);
    }
  });
  const leaderOf = indices(requests.length).map(sets.find);
  const nets = bucket(leaderOf, requests.length);
  const lengths = requests.map(({ ends }) => distance(ends[0].point, ends[1].point));
  const leaders = leaderOf
    .filter((leader, edge) => leader === edge)
    .sort((a, b) => lengths[a] - lengths[b]);
  return Array.from(leaders, (leader) => itemsOf(nets, leader));
}

function findWire(
  { lines, search, gates }: World,
  request: Request,
  edge: number,
): Wire | undefined {
  const [starts, goals] = gates[edge];
  const { source, target, ends } = request;
  if (source === target) {
    // A loop goes round a corner, unless both of its ends are given.
    if (
      ends[0].side &&
      ends[0].side === ends[1].side &&
      Math.abs(starts[0].middle - goals[0].middle) < 1
    ) {
      const [{ axis, sign, at, stub, middle }] = starts;
      const course = [
        at,
        middle,
        stub + sign * CURL,
        middle + CURL,
        stub,
        goals[0].middle,
        goals[0].at,
      ];
      return {
        axis,
        at: course,
        made: { request, gates: [starts[0], goals[0]], margin: lines.margin },
      };
    }
    const found = starts.flatMap((start) => {
      const others = goals.length > 1 ? goals.filter((goal) => goal.axis !== start.axis) : goals;
      const loop =
        starts.length > 1 && others[0].axis === start.axis
          ? undefined
          : search.find(request, [start], others);
      return loop ? [loop] : [];
    });
    return found.sort((a, b) => a[1] - b[1])[0]?.[0];
  }
  for (const start of starts) {
    // Between two nodes within each other's margins there are no lines.
    for (const goal of goals) {
      const at = inLine(start, goal);
      if (at === undefined || start.sign * (goal.stub - start.stub) > 0) continue;
      const [a, b] = [start, goal].map((gate) => pointAt(gate.axis, gate.at, at));
      if (lines.obstacles.blocker(a, b, THIN_MARGIN, request, source, target) !== NONE) continue;
      return {
        axis: start.axis,
        at: [start.at, at, goal.at],
        made: { request, gates: [start, goal], margin: lines.margin },
      };
    }
  }
  return search.find(request, starts, goals)?.[0];
}

/** A straight wire out of a port gets a step, at which it can part from its twins. */
function forked(wire: Wire): Wire {
  const { at, made } = wire;
  const ports = made?.gates.filter(({ low, high }) => low === high).length;
  if (at.length === 3 && ports === 1 && made?.request.twins)
    at.splice(2, 0, (at[0] + at[2]) / 2, at[1]);
  return wire;
}

function* separate(
  wires: Wire[],
  kept: Wire[],
  obstacles: Obstacles,
  spacing: number,
): Steps<void> {
  const all = [
    ...wires,
    ...(wires.length < FEW
      ? wiresIn(
          kept,
          wires.map((wire) => extentOf(wire, 4 * spacing)),
        )
      : kept),
  ];
  // Moving the runs of one axis lengthens those of the other, which may then meet.
  for (let round = 0, last = 2; round <= Math.min(last, 9); round++) {
    const stuck = nudge(all, ~round & 1, obstacles, spacing);
    yield 0.95;
    if (stuck.length > 0) last = round + 3;
    if (round < 7) for (const run of new Set(stuck.sort((a, b) => b.index - a.index))) loosen(run);
  }
}

/** Gives a run that a port holds a step just outside the port, so that the rest of it can move. */
function loosen({ wire: { at, made }, index }: Run): void {
  const [start, goal] = made?.gates ?? [];
  const last = at.length - 2;
  // A straight wire first gets one in its middle, which frees each end of the other's gate.
  if (last === 1 && (start.low < start.high || goal.low < goal.high))
    return void at.splice(2, 0, (at[0] + at[2]) / 2, at[1]);
  if (index === last && goal.low === goal.high && goal.sign * (at[last - 1] - goal.stub) > 1)
    at.splice(last + 1, 0, goal.stub, at[last]);
  if (index === 1 && start.low === start.high && start.sign * (at[2] - start.stub) > 1)
    at.splice(1, 0, at[1], start.stub);
}

/** The rectangle in which an edge's best course very likely lies: left, top, right and bottom. */
function areaOf({ ends: [{ box: a }, { box: b }] }: Request, margin: number): number[] {
  const reach = 100 + 2 * margin + distance(a, b) / 4;
  const [x, y] = [reach + Math.max(a.width, b.width) / 2, reach + Math.max(a.height, b.height) / 2];
  return [
    Math.min(a.x, b.x) - x,
    Math.min(a.y, b.y) - y,
    Math.max(a.x, b.x) + x,
    Math.max(a.y, b.y) + y,
  ];
}
