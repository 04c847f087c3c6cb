import { createHeap } from '@espalier/core/internal';
import { bucket, indices, NONE, type Buckets } from '@espalier/core/toolkit';
import { strongComponents } from './strong-components.js';
import type { Digraph } from './types.js';

/** The edges inside strongly connected components, which are the only ones on cycles. */
interface Cyclic extends Digraph {
  outgoing: Buckets;
  incoming: Buckets;
  weight: Float64Array;
}

/**
 * Orders the nodes so that few edges point back: the greedy method of Eades, Lin and Smyth within
 * each strongly connected component, then moves of single nodes. If only edges on cycles lead to the
 * first node, it comes first if it `favoursFirst`. O(edges × log nodes).
 */
export function greedyOrder(graph: Digraph, favoursFirst = true): Int32Array {
  const { nodeCount, source, target } = graph;
  const { count, componentOf } = strongComponents(graph);
  if (count === nodeCount) return bucket(componentOf, count).items;

  const isInner = (edge: number): boolean =>
    componentOf[source[edge]] === componentOf[target[edge]];
  const inner = (ends: Int32Array): Buckets =>
    bucket(
      ends.map((node, edge) => (isInner(edge) ? node : NONE)),
      nodeCount,
    );
  const weight = graph.weight ?? new Float64Array(source.length).fill(1);
  const cyclic: Cyclic = { ...graph, weight, outgoing: inner(source), incoming: inner(target) };
  // Of equally good starts for a cycle, the best is one that the rest of the graph leads to.
  const isEntry = new Uint8Array(nodeCount);
  target.forEach((node, edge) => (isEntry[node] |= +!isInner(edge)));
  const leads =
    favoursFirst && !isEntry.some((entry, node) => entry && componentOf[node] === componentOf[0]);
  const placeOf = peel(cyclic, isEntry, leads);
  for (let pass = 0; pass < 4; pass++) if (!sift(cyclic, placeOf, leads ? 1 : 0)) break;
  return indices(nodeCount).sort(
    (a, b) => componentOf[a] - componentOf[b] || placeOf[a] - placeOf[b] || a - b,
  );
}

/** Takes sinks to the back and sources to the front; failing those, the node most like a source. */
function peel(graph: Cyclic, isEntry: Uint8Array, leads: boolean): Float64Array {
  const { nodeCount, source, target, weight, outgoing, incoming } = graph;
  const placeOf = new Float64Array(nodeCount).fill(NaN);
  const [outLeft, inLeft] = [outgoing, incoming].map(({ start }) =>
    indices(nodeCount).map((node) => start[node + 1] - start[node]),
  );
  const excess = new Float64Array(nodeCount);
  for (const edge of outgoing.items) {
    excess[source[edge]] += weight[edge];
    excess[target[edge]] -= weight[edge];
  }
  const keyOf = (node: number): number =>
    outLeft[node] && inLeft[node]
      ? (node / nodeCount - 2 * isEntry[node]) / 1024 - excess[node]
      : -Infinity;
  const heap = createHeap();
  for (let node = 0; node < nodeCount; node++) heap.push(node, keyOf(node));
  let [front, back] = [0, nodeCount];
  const take = (node: number, place: number): void => {
    placeOf[node] = place;
    for (const [{ start, items }, ends, left, sign] of [
      [outgoing, target, inLeft, 1],
      [incoming, source, outLeft, -1],
    ] as const) {
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        const other = ends[items[slot]];
        left[other]--;
        excess[other] += sign * weight[items[slot]];
        if (Number.isNaN(placeOf[other])) heap.push(other, keyOf(other));
      }
    }
  };
  if (leads) take(0, front++);
  while (front < back) {
    const key = heap.leastKey();
    const node = heap.pop();
    if (Number.isNaN(placeOf[node]) && key === keyOf(node))
      take(node, outLeft[node] ? front++ : --back);
  }
  return placeOf;
}

/** Moves each node from `first` on to the place among its neighbours where fewest edges point back. */
function sift(graph: Cyclic, placeOf: Float64Array, first: number): boolean {
  const { nodeCount, source, target, weight, outgoing, incoming } = graph;
  let improved = false;
  for (let node = first; node < nodeCount; node++) {
    // Passing a successor turns its edge backwards, and passing a predecessor turns it forwards.
    const passes: { place: number; cost: number }[] = [];
    for (const [{ start, items }, ends, sign] of [
      [outgoing, target, 1],
      [incoming, source, -1],
    ] as const) {
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        passes.push({ place: placeOf[ends[items[slot]]], cost: sign * weight[items[slot]] });
      }
    }
    if (passes.length === 0) continue;
    passes.sort((a, b) => a.place - b.place);
    let [cost, now, least, best] = [
      0,
      0,
      first && passes[0].place <= 0 ? Infinity : 0,
      passes[0].place / 2,
    ];
    passes.forEach((pass, at) => {
      cost += pass.cost;
      const next = passes[at + 1]?.place ?? pass.place + 1;
      if (pass.place < placeOf[node]) now = cost;
      if (next > pass.place && cost < least) [least, best] = [cost, (pass.place + next) / 2];
    });
    if (least > now - 1e-9) continue;
    placeOf[node] = best || -1;
    improved = true;
  }
  return improved;
}
