// Siblings keep their order, and each household faces the way in which its lines cross least. That way
// depends on the order, so the search runs again once households have been mirrored.
import { indices, NONE, stage, type Steps } from '@espalier/core/toolkit';
import type { Memory } from '../features/previous/memory.js';
import { halfEdgeAt, Kind } from '../model/hierarchy.js';
import { invert } from '../model/pieces.js';
import type { Plan } from '../model/plan.js';
import type { Port } from '../model/ports.js';
import type { Guide } from '../order/guide.js';
import type { Join } from '../steps/index.js';
import type { Ordering, Pair, Start } from '../steps/order.js';
import { xOf, type Draft } from './draft.js';
import { faceHouseholds, hasCrossings } from './facing.js';
import { firstOrder } from './first-order.js';

const WIDEST_BAR = 1000;
/** In a larger chart, one search leaves so much undone that a second gains little for its time. */
const MOST_SEARCHED_TWICE = 1000;

/** Without a `founder` for `firstOrder`, the search makes its own starts, and at first leaves the taps free. */
export const orderFamilies =
  (draft: Draft, founder: number | undefined, earlier?: Memory): Join =>
  ({ graph, steps }, inner) => {
    const { chart } = draft;
    /** The taps are the first ports, and those of the groups follow. */
    function withPorts(plan: Plan, isFree: boolean): Plan {
      const { measures } = draft;
      const own = chart.taps.map(({ node, side, isTrunk }, tap): Port => {
        const share = 0.5 + xOf(measures, measures.anchors[tap]) / (graph.width[node] + 16);
        return { node, declared: NONE, side, isTrunk, share: isFree ? undefined : share };
      });
      const others = plan.ports.list.map((port) =>
        port.twinOf === undefined ? port : { ...port, twinOf: own.length + port.twinOf },
      );
      const at = plan.ports.at.map((port, end) =>
        port === NONE ? chart.tapAt[end] : own.length + port,
      );
      return { ...plan, ports: { at, list: own.concat(others) } };
    }
    /** A junction takes the square of its links' number to place, so the widest bars get theirs afterwards. */
    function* search(plan: Plan, isFree: boolean, start?: Start): Steps<Ordering> {
      const own = withPorts(plan, isFree);
      const wide = chart.families.filter(({ bar }) => bar.length > WIDEST_BAR);
      for (const { bar } of wide) for (const edge of bar) own.ports.at[2 * edge] = NONE;
      const found = yield* inner.orderLayers(own, start);
      for (const { bar, stem } of wide) {
        for (const edge of bar) {
          own.ports.at[2 * edge] = stem;
          found.hierarchy.halfEdges[halfEdgeAt(found.hierarchy, edge, 0)] = {
            port: stem,
            key: 0,
            join: -2 - stem,
          };
        }
      }
      return found;
    }
    return {
      *assignLayers() {
        yield;
        return steps.makePlan(chart.layerOf.slice(), writtenOrder(draft));
      },
      // The pairs settle all that a reader expects.
      findWishes: () => [],
      findPairs: () =>
        chart.families.flatMap(({ bar }) =>
          bar.slice(1).flatMap((edge, at): Pair[] => {
            const [left, right] = [graph.target[bar[at]], graph.target[edge]];
            // Where two families marry crosswise, not all can hold.
            return left === right ? [] : [[left, right, true]];
          }),
        ),
      *orderLayers(plan) {
        if (earlier) {
          const kept = yield* search(plan, false);
          faceHouseholds(
            draft,
            kept,
            (row) => row.filter((person) => !Number.isNaN(earlier.x[person])).length > 1,
          );
          return kept;
        }
        const placeOf = founder === undefined ? undefined : firstOrder(draft, founder);
        const isSmall = graph.nodeCount <= MOST_SEARCHED_TWICE;
        const first = placeOf
          ? search(writtenAs(plan, placeOf), false, [guideOf(placeOf)])
          : search(plan, true);
        let found = yield* stage(first, 0, 0.6);
        // The search may part lines from their taps, and so spoil a start that had no crossing.
        if (
          placeOf &&
          (isSmall || graph.edgeCount < graph.nodeCount) &&
          hasCrossings(draft, found)
        ) {
          const kept = yield* stage(search(plan, false, [guideOf(placeOf), () => true]), 0.6, 0.6);
          if (!hasCrossings(draft, kept)) found = kept;
        }
        if (
          faceHouseholds(draft, found) &&
          found.guide &&
          (isSmall || draft.settings.effort === 'thorough')
        ) {
          found = yield* stage(
            search(writtenAs(plan, found.ordered.rank), false, [found.guide()]),
            0.6,
            1,
          );
          faceHouseholds(draft, found);
        }
        return found;
      },
    };
  };

/** The search ends by leaning to the order written, which should not undo the guide's. */
function writtenAs(plan: Plan, placeOf: ArrayLike<number>): Plan {
  const order = indices(plan.graph.nodeCount).sort((a, b) => placeOf[a] - placeOf[b]);
  return { ...plan, written: invert(order) };
}

/** A long edge passes the levels above its lower end. */
const guideOf = (placeOf: Float64Array): Guide => ({
  vertex: ({ kind }, vertex) => (kind[vertex] === Kind.node ? placeOf[vertex] : NaN),
  chain: ({ graph, edgeOf }, chain) => placeOf[graph.target[edgeOf[chain]]],
});

/** By node: its place. Each comes as early as its first edge from a parent, so siblings are in order. */
function writtenOrder({ people, chart: { graph, rows, carries } }: Draft): Int32Array {
  const keys = Float64Array.from(
    graph.width,
    (_, node) => (rows[node]?.[0] ?? 0) - people.nodeCount,
  );
  graph.target.forEach(
    (node, edge) => (keys[node] < 0 || carries[edge] < keys[node]) && (keys[node] = carries[edge]),
  );
  return invert(indices(graph.nodeCount).sort((a, b) => keys[a] - keys[b]));
}
