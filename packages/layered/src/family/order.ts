// Siblings keep their order, and each household faces the way in which its lines cross least. That way
// depends on the order, so a first search leaves the taps of each household free.
import { NONE, stage } from '@espalier/core/toolkit';
import { halfEdgeAt } from '../model/hierarchy.js';
import { linkAt } from '../model/pieces.js';
import type { Plan } from '../model/plan.js';
import type { Port } from '../model/ports.js';
import type { Join } from '../steps/index.js';
import type { Ordering, Pair } from '../steps/order.js';
import type { Draft } from './draft.js';
import { xOf } from './measure.js';

export const orderFamilies =
  (draft: Draft): Join =>
  ({ graph, steps, memory }, inner) => {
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
    return {
      *assignLayers() {
        yield;
        return steps.makePlan(chart.layerOf.slice(), writtenOrder(draft));
      },
      findPairs: () =>
        chart.families.flatMap(({ bar }) =>
          bar.slice(1).flatMap((edge, at): Pair[] => {
            const [left, right] = [graph.target[bar[at]], graph.target[edge]];
            // Where two families marry crosswise, not all can hold.
            return left === right ? [] : [[left, right, true]];
          }),
        ),
      *orderLayers(plan) {
        if (memory) {
          const kept = yield* inner.orderLayers(withPorts(plan, false));
          faceHouseholds(
            draft,
            kept,
            (row) => row.filter((person) => !Number.isNaN(draft.earlierX?.[person])).length > 1,
          );
          return kept;
        }
        let found = yield* stage(inner.orderLayers(withPorts(plan, true)), 0, 0.6);
        if (faceHouseholds(draft, found) > 0 && found.guide) {
          found = yield* stage(inner.orderLayers(withPorts(plan, false), [found.guide()]), 0.6, 1);
          faceHouseholds(draft, found);
        }
        return found;
      },
    };
  };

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
  person: number;
}

/**
 * Mirrors each household that then has fewer crossings, and sorts the taps on each face. Returns how
 * many crossings are left.
 */
function faceHouseholds(
  draft: Draft,
  { hierarchy, ordered }: Ordering,
  stays?: (row: number[]) => boolean,
): number {
  const { chart, measures } = draft;
  const { taps, tapAt, rows } = chart;
  const faces: Line[][] = [];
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
    (faces[2 * node + +(side === 'top')] ??= []).push({ x, far, person });
  });
  let left = 0;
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
    const isMirrored = mirrored < now && !stays?.(row);
    if (isMirrored) row.reverse();
    left += isMirrored ? mirrored : now;
  });
  draft.measureAgain();
  return left;
}

/** Each line is compared with this many beside it. */
const NEAREST = 16;
