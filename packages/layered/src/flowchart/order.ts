// Orders the layers as the columns stand. Groups, ports and constraints may need more than those know
// of, so with them that order is only the start of the usual search.
import { stage, type Steps } from '@espalier/core/toolkit';
import { Kind } from '../model/hierarchy.js';
import { invert } from '../model/pieces.js';
import type { Plan } from '../model/plan.js';
import type { Guide } from '../order/guide.js';
import type { Join, Pipeline } from '../steps/index.js';
import type { Ordering, Pair, Start } from '../steps/order.js';
import { findColumns } from './columns.js';
import { At, findEnds, isAcross } from './ends.js';
import type { Lines } from './lines.js';
import type { Part } from './part.js';
import { addPorts } from './ports.js';
import { readSides, sidesByColumns } from './sides.js';
import { cheapestOrder } from './sift.js';

/** By `effort`: how many prices the search may look at. */
const BUDGETS = { none: 0, fast: 3e5, normal: 3e6, thorough: 3e7 };
/** How often the order is mended for the steps that stand beside their decisions. */
const MOST_MENDS = 3;

export const orderColumns =
  (part: Part, lines: Lines): Join =>
  (_, inner) => {
    const pairs: Pair[] = [];
    return {
      findPairs: (hierarchy) => [...(inner.findPairs?.(hierarchy) ?? []), ...pairs],
      *orderLayers(plan) {
        const at = findEnds(plan, lines, part.settings.side);
        const { sides, start } = yield* stage(chooseSides(part, plan, lines, at, inner), 0, 0.5);
        const ported = addPorts(part, plan, lines, at, sides);
        let ordering = yield* stage(inner.orderLayers(ported, start), 0.5, 1);
        for (let mends = 0; mends < MOST_MENDS; mends++) {
          const more = findIntruders(ordering, ported.across);
          if (more.length === 0) break;
          for (const pair of more) pairs.push(pair);
          ordering = yield* stage(inner.orderLayers(ported, [ordering.guide?.()]), 1, 1);
        }
        return ordering;
      },
    };
  };

function* chooseSides(
  part: Part,
  plan: Plan,
  lines: Lines,
  at: Uint8Array,
  inner: Pipeline,
): Steps<{ sides: Int32Array; start: Start }> {
  const { graph, clusters, settings } = part;
  const columns = findColumns(part, plan, lines, at);
  if (columns) {
    const placeOf = yield* cheapestOrder(columns.prices, BUDGETS[settings.effort], settings.seed);
    const guide: Guide = {
      vertex: (_, vertex) => placeOf[columns.ofNode[vertex]] ?? NaN,
      chain: ({ edgeOf }, chain) => placeOf[columns.ofEdge[edgeOf[chain]]],
    };
    const isFinal = clusters.count === clusters.laneCount + 1 && !lines.isFree.includes(0);
    return {
      sides: sidesByColumns(plan, lines, at, columns, placeOf),
      start: isFinal ? [guide, () => true] : [guide],
    };
  }
  const sides = new Int32Array(at.length);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    if (at[2 * edge] === At.flank) sides[2 * edge] = settings.side?.[edge] || lines.isShort[edge];
    if (isAcross(plan, lines, edge)) sides[2 * edge + 1] = -sides[2 * edge];
  }
  const trial = yield* inner.orderLayers(addPorts(part, plan, lines, at, sides));
  readSides(trial, lines, at, sides);
  return { sides, start: [trial.guide?.()] };
}

/** The pairs that move the nodes between the ends of these edges to beyond their targets. */
function findIntruders({ hierarchy, ordered }: Ordering, across: number[]): Pair[] {
  const { graph, kind, levelOf } = hierarchy;
  const nodes = invert(ordered.rank)
    .filter((piece) => piece < graph.nodeCount && kind[piece] === Kind.node)
    .sort((a, b) => levelOf[a] - levelOf[b] || ordered.rank[a] - ordered.rank[b]);
  const placeOf = new Int32Array(graph.nodeCount);
  nodes.forEach((node, place) => (placeOf[node] = place));
  return across.flatMap((edge) => {
    const [from, to] = [placeOf[graph.source[edge]], placeOf[graph.target[edge]]];
    return [...nodes.subarray(Math.min(from, to) + 1, Math.max(from, to))].map(
      (node): Pair => (from < to ? [nodes[to], node, true] : [node, nodes[to], true]),
    );
  });
}
