// Orders the layers as the columns stand. Groups, ports and constraints may need more than those know
// of, so with them that order is only the start of the usual search.
import { stage } from '@espalier/core/toolkit';
import { followCourses } from '../features/turns/hierarchy.js';
import { Kind } from '../model/hierarchy.js';
import { invert } from '../model/pieces.js';
import { countCells } from '../order/grid.js';
import type { Guide } from '../order/guide.js';
import type { Join } from '../steps/index.js';
import type { Ordering, Pair, Start } from '../steps/order.js';
import { findColumns, nestColumns } from './columns.js';
import { findEnds } from './ends.js';
import type { Part, Ported, Lines } from './part.js';
import { cutAtMainLine, orderByColumns } from './pieces.js';
import { addPorts } from './ports.js';
import { priceColumns } from './prices.js';
import { givenSides, readSides, sidesByColumns } from './sides.js';
import { cheapestOrder } from './sift.js';

/** By `effort`: how many prices the search may look at. */
const BUDGETS = { none: 0, fast: 3e5, normal: 3e6, thorough: 3e7 };
/** A chart that is too large to price has its columns nested if they pass more layers than this in all. */
const MOST_LENGTH = 50_000;
/** How often the order is mended for the steps that stand beside their decisions. */
const MOST_MENDS = 3;

/** `isHeld` says that `previous` gives the order. */
export const orderColumns =
  (part: Part, lines: Lines, isHeld: boolean): Join =>
  (_, inner) => {
    const { graph, clusters, settings } = part;
    const pairs: Pair[] = [];
    return {
      findPairs: (hierarchy) => [...(inner.findPairs?.(hierarchy) ?? []), ...pairs],
      *orderLayers(plan) {
        const at = findEnds(plan, lines, settings.side);
        const columns = findColumns(plan, lines, at);
        const prices = priceColumns(part, plan, lines, at, columns);
        let ported: Ported;
        let start: Start;
        const hasRules = settings.rules?.some(({ leftOf }) => leftOf.length > 0);
        const isPlain =
          clusters.count === 1 && !hasRules && !(graph.ports ?? graph.sourceEnd ?? graph.targetEnd);
        const length = columns.to.reduce(
          (sum, last, column) => sum + last - columns.from[column],
          0,
        );
        if (prices || (isPlain && length > MOST_LENGTH)) {
          const placeOf = prices
            ? yield* stage(cheapestOrder(prices, BUDGETS[settings.effort], settings.seed), 0, 0.5)
            : nestColumns(plan, lines, columns, settings.usualSide);
          ported = addPorts(
            part,
            plan,
            lines,
            at,
            sidesByColumns(plan, lines, at, columns, placeOf),
          );
          if (isPlain && !isHeld) {
            const hierarchy = followCourses(ported, []);
            if (countCells(hierarchy) <= settings.limits.edges)
              return { hierarchy, ordered: orderByColumns(hierarchy, columns, placeOf, settings) };
          }
          const guide: Guide = {
            vertex: (_, vertex) => placeOf[columns.ofNode[vertex]] ?? NaN,
            chain: ({ edgeOf }, chain) => placeOf[columns.ofEdge[edgeOf[chain]]],
          };
          start = hasRules || lines.isFree.includes(0) ? [guide] : [guide, () => true];
        } else {
          const sides = givenSides(plan, lines, at, settings);
          const trial = yield* stage(
            inner.orderLayers(addPorts(part, plan, lines, at, sides)),
            0,
            0.5,
          );
          readSides(trial, lines, at, sides);
          [ported, start] = [addPorts(part, plan, lines, at, sides), [trial.guide?.()]];
        }
        let ordering = yield* stage(inner.orderLayers(ported, start), 0.5, 1);
        for (let mends = 0; mends < MOST_MENDS; mends++) {
          const more = findIntruders(ordering, ported.across);
          if (more.length === 0) break;
          for (const pair of more) pairs.push(pair);
          ordering = yield* stage(inner.orderLayers(ported, [ordering.guide?.()]), 1, 1);
        }
        return { ...ordering, ordered: cutAtMainLine(ordering, lines, settings) };
      },
    };
  };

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
    return [...nodes.subarray(Math.min(from, to) + 1, Math.max(from, to))].map((node): Pair =>
      from < to ? [nodes[to], node, true] : [node, nodes[to], true],
    );
  });
}
