// Quick wires mind no other, so the many of one hub would cross each other a great deal. Instead each
// follows the first of the others that it meets on its way in. They then form a tree, which nudging
// can spread without crossings.
import { distance, type Point } from '@espalier/core';
import { simplify } from '@espalier/core/internal/geometry';
import {
  pointsOf,
  Traffic,
  wireOf,
  type Obstacles,
  type Request,
  type Wire,
} from '@espalier/core/internal/router';
import { NONE, type Sparse, type Steps } from '@espalier/core/toolkit';
import type { Job } from '../job.js';

/** A hub has at least so many edges, each to a node that has a `DOMINANCE`-th as many or fewer. */
const LEAST_DEGREE = 30;
const DOMINANCE = 8;

/** An edge of a hub, with the end, 0 or 1, that is at the hub. */
interface Spoke {
  edge: number;
  end: number;
}

/** Lets the `quick` wires of each hub join the others. */
export function* joinAtHubs(job: Job, wires: Sparse<Wire>, isQuick: boolean[]): Steps<void> {
  const { obstacles, requests } = job;
  const degreeOf = new Int32Array(obstacles.count);
  for (const { source, target } of requests) for (const node of [source, target]) degreeOf[node]++;
  const hubs = new Map<number, Spoke[]>();
  requests.forEach(({ source, target, ends, twins }, edge) => {
    const end = +(degreeOf[target] > degreeOf[source]);
    const [hub, other] = end ? [target, source] : [source, target];
    const isFree = ends[end].floats && !ends[0].isAround && !ends[1].isAround && twins === 0;
    if (!wires[edge] || !isFree || degreeOf[hub] < DOMINANCE * degreeOf[other]) return;
    if (!hubs.get(hub)?.push({ edge, end })) hubs.set(hub, [{ edge, end }]);
  });
  // Each hub's index takes room for every obstacle, which its edges must be worth.
  const least = Math.max(LEAST_DEGREE, Math.sqrt(obstacles.count) / 2);
  for (const spokes of hubs.values()) {
    if (spokes.length < least || !spokes.some(({ edge }) => isQuick[edge])) continue;
    // The careful wires stay as they are. The longest of the rest make the straightest trunks.
    const lengthOf = ({ edge }: Spoke): number =>
      isQuick[edge]
        ? distance(requests[edge].ends[0].point, requests[edge].ends[1].point)
        : Number.MAX_VALUE;
    const tree = new Tree(obstacles);
    for (const { edge, end } of spokes.sort((a, b) => lengthOf(b) - lengthOf(a))) {
      wires[edge] = tree.add(wires[edge] as Wire, end, isQuick[edge]);
      if (obstacles.isDue(500)) yield;
    }
  }
}

type Made = NonNullable<Wire['made']>;

/** The wires of one hub so far. */
class Tree {
  private readonly obstacles: Obstacles;
  private readonly traffic: Traffic;
  /** By request: its line towards the hub, how its wire was made, and its end at the hub. */
  private readonly branches = new Map<
    Request | undefined,
    { line: Point[]; made: Made; end: number }
  >();

  constructor(obstacles: Obstacles) {
    this.obstacles = obstacles;
    this.traffic = new Traffic(obstacles);
  }

  add(wire: Wire, end: number, mayJoin: boolean): Wire {
    const made = wire.made as Made;
    const line = end ? pointsOf(wire) : pointsOf(wire).reverse();
    for (let at = 1; mayJoin && at < line.length; at++) {
      const joined = this.join(line, at, made, end);
      if (joined) return joined;
    }
    this.traffic.add(line, made.request);
    this.branches.set(made.request, { line, made, end });
    return wire;
  }

  /** The wire that turns onto the first branch that crosses the piece before `line[at]`, if any may. */
  private join(
    line: Point[],
    at: number,
    { request, gates, margin }: Made,
    end: number,
  ): Wire | undefined {
    const { obstacles, traffic, branches } = this;
    const [from, to] = [line[at - 1], line[at]];
    const isUpright = Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
    const [first] = traffic
      .crossed(from, to)
      .map((piece) => ({
        piece,
        point: isUpright ? { x: from.x, y: piece.a.y } : { x: piece.a.x, y: from.y },
      }))
      .sort((a, b) => distance(from, a.point) - distance(from, b.point));
    const branch = first && branches.get(first.piece.edge);
    if (!branch) return undefined;
    const onwards = [first.point, ...branch.line.slice(branch.line.indexOf(first.piece.a) + 1)];
    const least = Math.min(margin, branch.made.margin);
    // The branch may lead through a group that is open only to its own edge.
    const isClear = onwards.every((point, next) => {
      const hub = next < onwards.length - 1 ? NONE : end ? request.target : request.source;
      return obstacles.blocker(onwards[next - 1] ?? point, point, least, request, hub) === NONE;
    });
    if (!isClear) return undefined;
    const whole = [...line.slice(0, at), ...onwards];
    const wire = wireOf(simplify(end ? whole : whole.toReversed()));
    const own = gates.with(end, branch.made.gates[branch.end]);
    if (!wire || wire.axis !== own[0].axis || (wire.axis + wire.at.length - 3) % 2 !== own[1].axis)
      return undefined;
    wire.made = { request, gates: own, margin: least };
    traffic.add([...line.slice(0, at), first.point], request);
    branches.set(request, { line: whole, made: wire.made, end });
    return wire;
  }
}
