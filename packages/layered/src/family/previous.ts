// `previous`: people keep their order in each row. Their places follow from that order, as they do in
// a fresh drawing, so that every stem is still in the middle.
import { bucket, indices, itemsOf, NONE, type Graph } from '@espalier/core/toolkit';
import { earlierDirection, remember, type Memory } from '../features/previous/memory.js';
import { keepOrder } from '../features/previous/order.js';
import { poseLayering } from '../layers/problem.js';
import type { Clusters } from '../model/clusters.js';
import type { LayeredSettings } from '../options.js';
import type { Join } from '../steps/index.js';
import type { Chart } from './chart.js';
import { xOf, type Draft } from './draft.js';
import { wayOf } from './households.js';
import type { FamilySettings } from './options.js';

/** What `previous` says of the people; nothing if all are new. */
export function recall(
  people: Graph,
  clusters: Clusters,
  settings: FamilySettings,
): Memory | undefined {
  if (!settings.previous) return undefined;
  const own = settings as unknown as LayeredSettings;
  const { arcs } = poseLayering(people);
  arcs.forEach((arc, edge) => settings.partners[edge] && (arc.length = 0));
  return remember(people, clusters, own, earlierDirection(people, own, arcs));
}

export function faceAsBefore({ rows }: Chart, { x }: Memory): void {
  for (const row of rows) if (wayOf(row, x) < 0) row.reverse();
}

/**
 * The memory without the descendants of each household whose people could not keep their order, so that
 * they are free to follow it. Nothing if there are none.
 */
export function releaseDescendants(
  { graph, rows, nodeOf }: Chart,
  people: Graph,
  memory: Memory,
): Memory | undefined {
  const reseated = indices(rows.length).filter((node) => {
    const xs = rows[node].map((person) => memory.x[person]).filter((at) => !Number.isNaN(at));
    return xs.some((at, place) => at < xs[place - 1]);
  });
  const outgoing = bucket(graph.source, graph.nodeCount);
  const released = new Set<number>();
  const walk = [...reseated];
  for (const node of walk) {
    for (const edge of itemsOf(outgoing, node))
      if (released.size < released.add(graph.target[edge]).size) walk.push(graph.target[edge]);
  }
  if (released.size === 0) return undefined;
  const isReleased = (person: number): boolean => released.has(nodeOf[person]);
  return {
    ...memory,
    x: memory.x.map((at, person) => (isReleased(person) ? NaN : at)),
    lineOf: (edge) => (isReleased(people.target[edge]) ? undefined : memory.lineOf(edge)),
  };
}

/** The same memory, by the chart's nodes and edges. A household was where its first old member was. */
export function memoryOfChart({ graph, rows, carries }: Chart, memory: Memory): Memory {
  const standIns = rows.map(
    (row) => row.find((person) => !Number.isNaN(memory.x[person])) ?? row[0],
  );
  const [x, y, layerOf] = [memory.x, memory.y, memory.layerOf].map((column) =>
    graph.width.map((_, node) => column[standIns[node]] ?? NaN),
  );
  return { ...memory, x, y, layerOf, lineOf: (edge) => memory.lineOf(carries[edge]) };
}

/** Guides the search by the earlier order, in which it leaves the old households. */
export const keepHouseholds =
  (draft: Draft): Join =>
  (part, inner) => {
    const { memory } = part;
    if (!memory) return undefined;
    const x = withNewBars(draft, memory.x);
    const { recallOrder } = keepOrder({ ...part, memory: { ...memory, x } }, inner) || {};
    return (
      recallOrder && {
        recallOrder: (hierarchy) => [
          recallOrder(hierarchy)[0],
          (node) => !Number.isNaN(memory.x[node]),
        ],
      }
    );
  };

/** Too little to pass anyone, and more than the search itself puts between siblings. */
const NUDGE = 1;

/**
 * By node: its `x`, and for the children of a bar that is all new, a place beside their half-siblings on the
 * side of their stem. The search moves one at a time, so it cannot bring a whole bar past another.
 */
function withNewBars({ chart, measures }: Draft, earlier: Float64Array): Float64Array {
  const x = earlier.slice();
  const barsOf: { stem: number; children: number[] }[][] = [];
  for (const { stem, bar } of chart.families) {
    if (bar.length === 0) continue;
    const children = bar.map((edge) => chart.graph.target[edge]);
    (barsOf[chart.taps[stem].node] ??= []).push({
      stem: xOf(measures, measures.anchors[stem]),
      children,
    });
  }
  const isOld = (node: number): boolean => !Number.isNaN(earlier[node]);
  barsOf.forEach((bars) => {
    bars.sort((a, b) => a.stem - b.stem);
    const all = bars.flatMap(({ children }) => children);
    let last = earlier[all.find(isOld) ?? NONE] - NUDGE;
    if (Number.isNaN(last)) return;
    for (const { children } of bars) {
      const old = children.findLast(isOld);
      if (old !== undefined) last = earlier[old];
      else for (const node of children) x[node] = last += NUDGE / (all.length + 1);
    }
  });
  return x;
}
