// Where several ports share an id, each end takes one. The layers decide between a node's top and
// bottom. Between its left and right only a placement can, so there are trials before the real one.
import type { Point } from '@espalier/core';
import { leastBy, OUTWARD } from '@espalier/core/internal/geometry';
import { indices, NONE, stage, type Sparse } from '@espalier/core/toolkit';
import { frameSide } from '../../model/clusters.js';
import { halfEdgeAt } from '../../model/hierarchy.js';
import { linkAt } from '../../model/pieces.js';
import type { Plan } from '../../model/plan.js';
import type { Placed } from '../../route/types.js';
import type { Input, Join } from '../../steps/index.js';
import { findPorts } from './ports.js';
import { SHORTEST } from './stubs.js';
import { offeredAt, wishAt } from './wishes.js';

/** What it costs to face away from the other end's layer: more than any run sideways. */
const FACING = 1e7;

interface Choice {
  node: number;
  port: number;
  /** Out of the port's side, in the frame. */
  way: Point;
  /** Of the point just outside the port. */
  x: number;
  passes: number | undefined;
}

export const chooseSides: Join = (input, inner) => {
  const { graph, clusters, settings, steps } = input;
  const edges = indices(graph.edgeCount).filter(
    (edge) => offeredAt(graph, 2 * edge) ?? offeredAt(graph, 2 * edge + 1),
  );
  if (edges.length === 0) return undefined;
  return {
    *orderLayers(plan) {
      let chosen = choose(input, edges, plan);
      const planned = (): Plan => ({
        ...plan,
        ports: findPorts(graph, clusters, settings, chosen),
      });
      if (!chosen.includes(undefined)) return yield* inner.orderLayers(planned());
      let found = yield* stage(inner.orderLayers(planned(), []), 0, 0.5);
      // The order adapts to the first choice of sides, and the second choice to that order.
      for (const isLast of [0, 1]) {
        const done = 0.5 + 0.4 * isLast;
        const placed = yield* stage(steps.place(found.hierarchy, found.ordered), done, done);
        chosen = choose(input, edges, plan, placed);
        const again = inner.orderLayers(planned(), [
          found.guide?.(),
          isLast ? () => true : undefined,
        ]);
        found = yield* stage(again, done, 0.9 + 0.1 * isLast);
      }
      return found;
    },
  };
};

/** By end of these edges: its port, or nothing if that is a flank's and has to wait for a placement. */
function choose(
  { graph, settings }: Input,
  edges: Int32Array,
  { layerOf }: Plan,
  placed?: Placed,
): Sparse<number> {
  const chosen: Sparse<number> = Array<number>(2 * graph.edgeCount).fill(NONE);
  /** By node: how many more ends it has on its right or bottom than on its left or top. */
  const load = new Int32Array(graph.nodeCount);
  const choicesAt = (edge: number, end: number): Choice[] => {
    const node = (end ? graph.target : graph.source)[edge];
    const wish = wishAt(graph, edge, end);
    const link = placed ? linkAt(placed.ordered, halfEdgeAt(placed.hierarchy, edge, end)) : NONE;
    const next = placed ? placed.ordered.upper[link] + placed.ordered.lower[link] - node : NONE;
    // Where the edge passes the next level, if it does not end or turn there.
    const passes = placed && placed.ordered.chainOf[next] >= 0 ? placed.x[next] : undefined;
    return (wish?.kind === 'port' ? (wish.offered ?? [wish.port]) : [NONE]).map((port) => {
      const side = graph.ports?.[node]?.[port]?.side;
      const way = side ? OUTWARD[frameSide(side, settings.direction)] : { x: 0, y: 0 };
      const x = placed ? placed.x[node] + way.x * (graph.width[node] / 2 + SHORTEST) : 0;
      return { node, port, way, x, passes };
    });
  };
  const isLoop = (edge: number): number => +(graph.source[edge] === graph.target[edge]);
  // Loops come last, to take the side with fewer ends.
  for (const edge of edges.toSorted((a, b) => isLoop(a) - isLoop(b))) {
    const pairs = choicesAt(edge, 0).flatMap((a) => choicesAt(edge, 1).map((b) => [a, b]));
    leastBy(pairs, ([a, b]) => {
      const drop = Math.sign(layerOf[b.node] - layerOf[a.node]);
      const facing = drop ? drop * (b.way.y - a.way.y) : Math.abs(a.way.y - b.way.y);
      const run = Math.abs(a.x - b.x);
      if (isLoop(edge))
        return (
          FACING * facing + run + (load[a.node] - 0.5) * (a.way.x + a.way.y + b.way.x + b.way.y)
        );
      const round = Math.abs(a.x - (a.passes ?? a.x)) + Math.abs(b.x - (b.passes ?? b.x));
      return (
        FACING * facing +
        (a.passes === undefined ? run : round + run / 8) -
        a.way.x -
        b.way.x -
        a.way.y -
        b.way.y
      );
    }).forEach(({ node, port, way }, end) => {
      const waits = way.x && !placed && offeredAt(graph, 2 * edge + end);
      chosen[2 * edge + end] = waits ? undefined : port;
      load[node] += way.x + way.y;
    });
  }
  return chosen;
}
