// Where several ports share an id, each end takes one. The layers decide between a node's top and
// bottom. Between its flanks only a placement can, so there is a trial with those ends left free.
import type { Point } from '@espalier/core';
import { leastBy, OUTWARD, unturn } from '@espalier/core/internal/geometry';
import { indices, NONE, stage, type Sparse } from '@espalier/core/toolkit';
import { halfEdgeAt } from '../../model/hierarchy.js';
import { linkAt } from '../../model/pieces.js';
import type { Plan } from '../../model/plan.js';
import type { Placed } from '../../route/types.js';
import type { Input, Join } from '../../steps/index.js';
import { findPorts } from './ports.js';
import { SHORTEST } from './stubs.js';
import { offeredAt, wishAt } from './wishes.js';

/** In units that an edge runs sideways: facing away from the other end, a crossing, and a shared side. */
const [FACING, CROSSING, CROWDING] = [1e7, 500, 10];
/** Each edge chooses this often, to answer the choices of the others. */
const SWEEPS = 3;
/** An end minds no more than this many others at its node. */
const MOST_MINDED = 50;

/** One end of an edge at one of its ports. */
interface Choice {
  node: number;
  port: number;
  /** Out of the port's side. */
  way: Point;
  /** The x just outside the port, and how far down its flank it is. */
  x: number;
  row: number;
  /** 1 if the edge goes down from here, and −1 if up. */
  drop: number;
  /** Where the edge passes the next level, or else where it ends. */
  next?: number;
}

export const chooseSides: Join = (input, inner) => {
  const { graph, clusters, settings, steps } = input;
  const edges = indices(graph.edgeCount).filter(
    (edge) => offeredAt(graph, 2 * edge) ?? offeredAt(graph, 2 * edge + 1),
  );
  if (edges.length === 0) return undefined;
  return {
    *orderLayers(plan) {
      const planned = (chosen: Sparse<number>): Plan => ({
        ...plan,
        ports: findPorts(graph, clusters, settings, plan.layerOf, chosen),
      });
      const first = choose(input, edges, plan);
      if (!first.includes(NONE)) return yield* inner.orderLayers(planned(first));
      const trial = yield* stage(inner.orderLayers(planned(first), []), 0, 0.5);
      const placed = yield* stage(steps.place(trial.hierarchy, trial.ordered), 0.5, 0.7);
      const last = planned(choose(input, edges, plan, placed));
      return yield* stage(inner.orderLayers(last, [trial.guide?.()]), 0.7, 1);
    },
  };
};

/** By end that has a choice: its port, or `NONE` if that is a flank's and has to wait for a placement. */
function choose(
  { graph, settings: { direction } }: Input,
  edges: Int32Array,
  { layerOf }: Plan,
  placed?: Placed,
): Sparse<number> {
  const nodeAt = (end: number): number => (end & 1 ? graph.target : graph.source)[end >> 1];
  const choicesAt = (end: number): Choice[] => {
    const [node, wish] = [nodeAt(end), wishAt(graph, end >> 1, end & 1)];
    const drop = Math.sign(layerOf[nodeAt(end ^ 1)] - layerOf[node]);
    let next: number | undefined;
    if (placed && drop) {
      const { hierarchy, ordered, x } = placed;
      const halfEdge = halfEdgeAt(hierarchy, end >> 1, end & 1);
      const piece = (halfEdge & 1 ? ordered.upper : ordered.lower)[linkAt(ordered, halfEdge)];
      if (ordered.chainOf[piece] !== NONE) next = x[piece];
    }
    return (wish?.kind === 'port' ? (wish.offered ?? [wish.port]) : [NONE]).map((port) => {
      const { side, offset = 0 } = graph.ports?.[node]?.[port] ?? {};
      const way = side ? unturn(OUTWARD[side], direction) : { x: 0, y: 0 };
      const x = placed ? placed.x[node] + way.x * (graph.width[node] / 2 + SHORTEST) : 0;
      return { node, port, way, x, row: unturn({ x: offset, y: offset }, direction).y, drop, next };
    });
  };
  const taken: Choice[] = [];
  const endsAt: number[][] = [];
  /** What an end costs beside the others at its node. */
  const costAt = (own: Choice, end: number): number =>
    (endsAt[own.node] ?? []).reduce((cost, at) => {
      const other = taken[at];
      if (at >> 1 === end >> 1 || other.port === own.port) return cost;
      const isBeside = other.way.x === own.way.x && other.way.y === own.way.y;
      // Of two stubs on a flank, that which lies further along its way has the inner pin.
      const isInner = own.drop * (own.row - other.row);
      const crosses =
        own.drop === other.drop
          ? (own.way.x - other.way.x || -own.way.x * isInner) *
              (Number(own.next) - Number(other.next)) <
            0
          : isBeside && own.way.x && other.drop && isInner < 0;
      return cost + CROWDING * +isBeside + (crosses ? CROSSING : 0);
    }, 0);

  const chosen: Sparse<number> = [];
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const edge of edges) {
      const pairs = choicesAt(2 * edge).flatMap((a) =>
        choicesAt(2 * edge + 1).map((b) => [
          { ...a, next: a.next ?? b.x },
          { ...b, next: b.next ?? a.x },
        ]),
      );
      leastBy(pairs, ([a, b]) => {
        const facing = a.drop ? a.drop * (b.way.y - a.way.y) : Math.abs(a.way.y - b.way.y);
        const apart = a.node === b.node ? Math.abs(a.way.x - b.way.x) : 0;
        const run = Math.abs(a.x - a.next) + Math.abs(b.x - b.next) + Math.abs(a.x - b.x) / 8;
        // Ties go to the right or the bottom.
        const tie = a.way.x + a.way.y + b.way.x + b.way.y;
        return (
          FACING * (facing + apart) + run / 2 + costAt(a, 2 * edge) + costAt(b, 2 * edge) - tie
        );
      }).forEach((own, at) => {
        const end = 2 * edge + at;
        const ends = (endsAt[own.node] ??= []);
        if (sweep === 0 && ends.length < MOST_MINDED) ends.push(end);
        taken[end] = own;
        if (offeredAt(graph, end)) chosen[end] = own.way.x && !placed ? NONE : own.port;
      });
    }
  }
  return chosen;
}
