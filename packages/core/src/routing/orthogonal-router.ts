import { EPSILON } from '../geometry/curves.js';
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
import type { Wire } from './wire.js';

export interface RouterSettings extends Costs {
  margin: number;
  edgeSpacing: number;
}

/** The margin with which an edge is tried again when the one asked for walls it in. */
export const THIN_MARGIN = 1;
const WORK_PER_SLICE = 30_000;

/** The lines for one margin, with each request's gates. */
interface World {
  lines: Lines;
  search: Search;
  gates: Gate[][][];
}

/**
 * Routes edges with right angles around the obstacles, crossing each other and the `kept` wires
 * little. Short edges go first; then each that crosses another is routed again, knowing all the
 * rest. An edge that is walled in gets no wire.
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
  const tries = [Math.max(settings.margin, THIN_MARGIN), THIN_MARGIN].map((margin, isThin) =>
    once(() => {
      const world = createWorld(obstacles, requests, margin, isThin > 0, settings);
      for (const wire of [...kept, ...wires]) if (wire) world.lines.lay(wire, 1);
      worlds.push(world);
      return world;
    }),
  );
  const lay = (net: Int32Array, sign: number): void => {
    for (const edge of net)
      for (const { lines } of worlds) if (wires[edge]) lines.lay(wires[edge], sign);
  };
  const nets = findNets(requests);
  let pause = WORK_PER_SLICE;
  for (let pass = 0; pass < 2; pass++) {
    for (const [done, net] of nets.entries()) {
      if (pass > 0 && !net.some((edge) => wires[edge])) continue;
      // Edges that share a port may cross and share runs freely.
      lay(net, -1);
      if (pass === 0 || net.some((edge) => isImprovable(wires[edge], worlds[0].lines))) {
        for (const edge of net) wires[edge] = undefined;
        const found = Array.from(
          net,
          (edge) =>
            findWire(tries[0](), requests[edge], edge) ??
            findWire(tries[1](), requests[edge], edge),
        );
        net.forEach((edge, at) => (wires[edge] = found[at]));
      }
      lay(net, 1);
      const work = worlds.reduce((sum, { search }) => sum + search.work, 0);
      if (work < pause) continue;
      pause = work + WORK_PER_SLICE;
      yield (0.9 * (pass + done / nets.length)) / 2;
    }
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
  const lines = new Lines(obstacles, margin, seeds);
  return { lines, search: new Search(lines, costs), gates };
}

/** The requests, with those that share a port or spot together, shortest first. */
function findNets(requests: Request[]): Int32Array[] {
  const sets = disjointSets(requests.length);
  const firstAt = new Map<string, number>();
  requests.forEach(({ ends }, edge) => {
    for (const { point, side } of ends) {
      if (!side) continue;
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
    if (ends[0].side && distance(ends[0].point, ends[1].point) < EPSILON) return undefined;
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

/** Whether a wire meets another, or has bends that it may have taken to avoid one. */
function isImprovable(wire: Wire | undefined, lines: Lines): boolean {
  return !!wire && (wire.at.length > 4 || lines.meetsWires(wire));
}

function* separate(
  wires: Wire[],
  kept: Wire[],
  obstacles: Obstacles,
  spacing: number,
): Steps<void> {
  const all = [...wires, ...keptNear(wires, kept)];
  for (let round = 0; round < 3; round++) {
    const stuck = [...nudge(all, 1, obstacles, spacing), ...nudge(all, 0, obstacles, spacing)];
    yield 0.95;
    if (stuck.length === 0 || round === 2) return;
    for (const run of new Set(stuck.sort((a, b) => b.index - a.index))) loosen(run);
  }
}

/** Gives a run that a port holds a step just outside the port, so that the rest of it can move. */
function loosen({ wire: { at, made }, index }: Run): void {
  const [start, goal] = made?.gates ?? [];
  const last = at.length - 2;
  if (index === last && goal.low === goal.high && goal.sign * (at[last - 1] - goal.stub) > 1)
    at.splice(last + 1, 0, goal.stub, at[last]);
  if (index === 1 && start.low === start.high && start.sign * (at[2] - start.stub) > 1)
    at.splice(1, 0, at[1], start.stub);
}

/** The kept wires that the new ones can reach when they are nudged. */
function keptNear(wires: Wire[], kept: Wire[]): Wire[] {
  const extentOf = ({ axis, at }: Wire): number[] => {
    const extent = [Infinity, Infinity, -Infinity, -Infinity];
    for (let index = 0; index < at.length; index++) {
      const own = (axis + index) & 1;
      extent[own] = Math.min(extent[own], at[index] - 30);
      extent[own + 2] = Math.max(extent[own + 2], at[index] + 30);
    }
    return extent;
  };
  if (wires.length > 50) return kept;
  const extents = wires.map(extentOf);
  return kept.filter((wire) => {
    const a = extentOf(wire);
    return extents.some((b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]);
  });
}
