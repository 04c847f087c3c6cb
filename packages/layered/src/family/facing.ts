// Which way each household faces, given the order of all else.
import { NONE, sparse } from '@espalier/core/toolkit';
import { halfEdgeAt } from '../model/hierarchy.js';
import { linkAt } from '../model/pieces.js';
import { countCrossings } from '../order/crossings.js';
import type { Ordering } from '../steps/order.js';
import { xOf, type Draft } from './draft.js';
import { measureHouseholds } from './measure.js';

/** Each line is compared with this many beside it. */
const NEAREST = 16;

interface Survey {
  /** By tap: the place in the order of what it leads to. */
  farOf: Float64Array;
  /** By node: how often its own lines cross, and would if it were mirrored. */
  now: Int32Array;
  mirrored: Int32Array;
}

function survey({ chart, measures }: Draft, { hierarchy, ordered }: Ordering): Survey {
  const { graph, taps, tapAt } = chart;
  const faces = sparse<{ x: number; far: number }[]>(2 * graph.nodeCount);
  const farOf = new Float64Array(taps.length).fill(NONE);
  tapAt.forEach((tap, end) => {
    if (farOf[tap] !== NONE) return;
    const halfEdge = halfEdgeAt(hierarchy, end >> 1, end & 1);
    const piece = (halfEdge & 1 ? ordered.upper : ordered.lower)[linkAt(ordered, halfEdge)];
    const far = (farOf[tap] = ordered.halfEdgeOrder?.[halfEdge] ?? ordered.rank[piece]);
    const { node, side, person } = taps[tap];
    // The taps of one person can change places.
    const x =
      person === NONE ? xOf(measures, measures.anchors[tap]) : measures.x[measures.slotOf[person]];
    (faces[2 * node + +(side === 'top')] ??= []).push({ x, far });
  });
  const now = new Int32Array(graph.nodeCount);
  const mirrored = now.slice();
  faces.forEach((lines = [], face) => {
    lines.sort((a, b) => a.x - b.x);
    for (let at = 0; at < lines.length; at++) {
      for (let next = at + 1; next < lines.length && next <= at + NEAREST; next++) {
        if (lines[next].x === lines[at].x) continue;
        now[face >> 1] += +(lines[next].far < lines[at].far);
        mirrored[face >> 1] += +(lines[next].far > lines[at].far);
      }
    }
  });
  return { farOf, now, mirrored };
}

export const hasCrossings = (draft: Draft, found: Ordering): boolean =>
  countCrossings(found.ordered) > 0 || survey(draft, found).now.some(Boolean);

/**
 * Mirrors each household whose siblings are then in order, or else whose lines then cross less, and sorts
 * the taps on each face. Returns whether another search may gain.
 */
export function faceHouseholds(
  draft: Draft,
  found: Ordering,
  stays?: (row: number[]) => boolean,
): boolean {
  const { taps, rows } = draft.chart;
  const { farOf, now, mirrored } = survey(draft, found);
  const leanOf = siblingLeans(draft);
  taps.forEach((tap, at) => (tap.rank = farOf[at]));
  const turned = rows.filter(
    (row, node) => (leanOf[node] || now[node] - mirrored[node]) > 0 && !stays?.(row),
  );
  for (const row of turned) row.reverse();
  draft.measures = measureHouseholds(draft);
  return turned.length > 0 || now.some(Boolean);
}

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
