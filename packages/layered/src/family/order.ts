// Siblings keep their order, and each household faces the way in which its lines cross least. That way
// depends on the order, so the search runs again once households have been mirrored.
import { NONE, sparse, stage, type Steps } from '@espalier/core/toolkit';
import type { Memory } from '../features/previous/memory.js';
import { halfEdgeAt, Kind } from '../model/hierarchy.js';
import { linkAt } from '../model/pieces.js';
import type { Plan } from '../model/plan.js';
import type { Port } from '../model/ports.js';
import type { Guide } from '../order/guide.js';
import type { Join } from '../steps/index.js';
import type { Ordering, Pair, Start } from '../steps/order.js';
import { xOf, type Draft } from './draft.js';
import { firstOrder } from './first-order.js';
import { measureHouseholds } from './measure.js';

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
        const start: Start | undefined =
          founder === undefined ? undefined : [guideOf(firstOrder(draft, founder))];
        let found = yield* stage(search(plan, !start, start), 0, 0.6);
        if (
          faceHouseholds(draft, found) &&
          found.guide &&
          (graph.nodeCount <= MOST_SEARCHED_TWICE || draft.settings.effort === 'thorough')
        ) {
          found = yield* stage(search(plan, false, [found.guide()]), 0.6, 1);
          faceHouseholds(draft, found);
        }
        return found;
      },
    };
  };

/** A long edge passes the levels above its lower end. */
const guideOf = (placeOf: Float64Array): Guide => ({
  vertex: ({ kind }, vertex) => (kind[vertex] === Kind.node ? placeOf[vertex] : NaN),
  chain: ({ graph, edgeOf }, chain) => placeOf[graph.target[edgeOf[chain]]],
});

/** By node: its place. Each comes as early as its first edge from a parent, so siblings are in order. */
function writtenOrder({ chart: { graph, carries } }: Draft): Int32Array {
  const keys = Float64Array.from(graph.width, (_, node) => node - graph.nodeCount);
  graph.target.forEach(
    (node, edge) => (keys[node] < 0 || carries[edge] < keys[node]) && (keys[node] = carries[edge]),
  );
  const written = new Int32Array(graph.nodeCount);
  [...keys.keys()]
    .sort((a, b) => keys[a] - keys[b])
    .forEach((node, place) => (written[node] = place));
  return written;
}

/** A line at a household's top or bottom: where it is there, and where it goes. */
interface Line {
  x: number;
  far: number;
}

/**
 * Mirrors each household that then has fewer crossings, and sorts the taps on each face. Returns whether
 * another search may gain.
 */
function faceHouseholds(
  draft: Draft,
  { hierarchy, ordered }: Ordering,
  stays?: (row: number[]) => boolean,
): boolean {
  const { chart, measures } = draft;
  const { taps, tapAt, rows } = chart;
  const faces = sparse<Line[]>(2 * chart.graph.nodeCount);
  const isSeen = new Uint8Array(taps.length);
  tapAt.forEach((tap, end) => {
    if (tap === NONE || isSeen[tap]++) return;
    const halfEdge = halfEdgeAt(hierarchy, end >> 1, end & 1);
    const far =
      ordered.halfEdgeOrder?.[halfEdge] ??
      ordered.rank[(halfEdge & 1 ? ordered.upper : ordered.lower)[linkAt(ordered, halfEdge)]];
    const { node, side, person } = taps[tap];
    taps[tap].rank = far;
    const x =
      person === NONE ? xOf(measures, measures.anchors[tap]) : measures.x[measures.slotOf[person]];
    (faces[2 * node + +(side === 'top')] ??= []).push({ x, far });
  });
  const leanOf = siblingLeans(draft);
  let isOpen = false;
  rows.forEach((row, node) => {
    let [now, mirrored] = [0, 0];
    for (const lines of [faces[2 * node] ?? [], faces[2 * node + 1] ?? []]) {
      lines
        .sort((a, b) => a.x - b.x)
        .forEach((line, at) => {
          for (const other of lines.slice(at + 1, at + 1 + NEAREST)) {
            if (other.x === line.x) continue;
            now += +(other.far < line.far);
            mirrored += +(other.far > line.far);
          }
        });
    }
    const isMirrored = (leanOf[node] || now - mirrored) > 0 && !stays?.(row);
    if (isMirrored) row.reverse();
    isOpen ||= isMirrored || now > 0;
  });
  draft.measures = measureHouseholds(draft);
  return isOpen;
}

/** Each line is compared with this many beside it. */
const NEAREST = 16;

/** By node: how many more siblings in it stand out of their order than in it. */
function siblingLeans({ chart, measures }: Draft): Int32Array {
  const leanOf = new Int32Array(chart.rows.length);
  for (const { union } of chart.families) {
    const lastIn = new Map<number, number>();
    for (const { node: child } of union.children) {
      const [node, slot] = [chart.nodeOf[child], measures.slotOf[child]];
      leanOf[node] += Math.sign((lastIn.get(node) ?? slot) - slot);
      lastIn.set(node, slot);
    }
  }
  return leanOf;
}
