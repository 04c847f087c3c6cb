import { NONE } from '../graph/graph.js';
import type { Steps } from '../steps.js';
import { gatesOf, inLine, pointAt, type Gate } from './gates.js';
import { Lines, type Seed } from './lines.js';
import type { Obstacles, Request } from './obstacles.js';
import { Search, type Costs } from './search.js';
import type { Wire } from './wire.js';

/** The margin with which an edge is tried again when the one asked for walls it in. */
export const THIN_MARGIN = 1;

/** The lines for one margin, with each request's gates. */
export interface World {
  lines: Lines;
  search: Search;
  gates: Map<Request, Gate[][]>;
}

/** Only the `chosen` obstacles get lines along their margins, though all are in the way. */
export function* createWorld(
  obstacles: Obstacles,
  requests: Request[],
  laid: Wire[],
  margin: number,
  isForced: boolean,
  costs: Costs,
  chosen = [...obstacles.isGroup.keys()],
): Steps<World> {
  const seeds: Seed[][] = [[], []];
  const gates = new Map<Request, Gate[][]>();
  const sow = (axis: number, at: number, from: number): number =>
    seeds[axis].push({ at, from, to: from, wanted: true });
  for (const request of requests) {
    const ends = [0, 1].map((end) => gatesOf(obstacles, request, end, margin, isForced));
    for (const { axis, stub, middle, low, high } of ends[0].concat(ends[1])) {
      sow(axis, middle, stub);
      if (low === high) sow(1 - axis, stub, middle);
    }
    for (const start of ends[0]) {
      for (const goal of ends[1]) {
        const at = inLine(start, goal);
        if (at !== undefined) sow(start.axis, at, start.stub);
      }
    }
    gates.set(request, ends);
    if (obstacles.isDue(400)) yield;
  }
  const lines = new Lines(obstacles, margin);
  for (const axis of [0, 1]) yield* lines.grow(axis, seeds[axis], chosen);
  for (const wire of laid) {
    lines.lay(wire);
    if (obstacles.isDue(30 * wire.at.length)) yield;
  }
  return { lines, search: new Search(lines, costs), gates };
}

/** The wire of an edge that is no loop, unless the obstacles' `work` reaches `limit` first. */
export function findWire(
  { lines, search, gates }: World,
  request: Request,
  limit?: number,
): Wire | undefined {
  const [starts, goals] = gates.get(request) as Gate[][];
  return (
    shortWire(lines.obstacles, request, starts, goals, lines.margin) ??
    search.find(request, starts, goals, limit)?.[0]
  );
}

/** The straight wire between two nodes within each other's margins, where there are no lines. */
export function shortWire(
  obstacles: Obstacles,
  request: Request,
  starts: Gate[],
  goals: Gate[],
  margin: number,
): Wire | undefined {
  for (const start of starts) {
    for (const goal of goals) {
      const at = inLine(start, goal);
      if (at === undefined || start.sign * (goal.stub - start.stub) > 0) continue;
      const [a, b] = [start, goal].map((gate) => pointAt(gate.axis, gate.at, at));
      if (obstacles.blocker(a, b, THIN_MARGIN, request, request.source, request.target) !== NONE)
        continue;
      return {
        axis: start.axis,
        at: [start.at, at, goal.at],
        made: { request, gates: [start, goal], margin },
      };
    }
  }
  return undefined;
}
