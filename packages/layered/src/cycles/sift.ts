import { bucket, NONE, type Buckets } from '@espalier/core/toolkit';
import type { Digraph } from './types.js';

/** The edges inside strongly connected components, which are the only ones on cycles. */
export interface Cyclic extends Digraph {
  outgoing: Buckets;
  incoming: Buckets;
  weight: Float64Array;
  /** By node: 1 if an edge from another component leads to it. */
  isEntry: Uint8Array;
}

export function cyclicEdges(graph: Digraph, componentOf: Int32Array): Cyclic {
  const { nodeCount, source, target } = graph;
  const isInner = (edge: number): boolean =>
    componentOf[source[edge]] === componentOf[target[edge]];
  const inner = (ends: Int32Array): Buckets =>
    bucket(
      ends.map((node, edge) => (isInner(edge) ? node : NONE)),
      nodeCount,
    );
  const isEntry = new Uint8Array(nodeCount);
  target.forEach((node, edge) => (isEntry[node] |= +!isInner(edge)));
  const weight = graph.weight ?? new Float64Array(source.length).fill(1);
  return { ...graph, weight, isEntry, outgoing: inner(source), incoming: inner(target) };
}

/** The places between which a node must stay; nothing if it may not move. */
export type Range = (node: number) => [after: number, before: number] | undefined;

/** Moves each node to the place among its neighbours where the least weight points back. */
export function sift(graph: Cyclic, placeOf: Float64Array, rangeOf: Range): void {
  for (let pass = 0, improved = true; pass < 4 && improved; pass++) {
    improved = false;
    for (let node = 0; node < graph.nodeCount; node++)
      if (siftNode(graph, placeOf, node, rangeOf)) improved = true;
  }
}

function siftNode(graph: Cyclic, placeOf: Float64Array, node: number, rangeOf: Range): boolean {
  const { source, target, weight, outgoing, incoming } = graph;
  // Passing a successor turns its edge backwards, and passing a predecessor turns it forwards.
  const passes: { place: number; cost: number }[] = [];
  for (const [{ start, items }, ends, sign] of [
    [outgoing, target, 1],
    [incoming, source, -1],
  ] as const) {
    for (let slot = start[node]; slot < start[node + 1]; slot++)
      passes.push({ place: placeOf[ends[items[slot]]], cost: sign * weight[items[slot]] });
  }
  const range = passes.length > 0 && rangeOf(node);
  if (!range) return false;
  passes.sort((a, b) => a.place - b.place);
  let [cost, now, least, best] = [0, 0, Infinity, NaN];
  const consider = (from: number, to: number): void => {
    const [low, high] = [Math.max(from, range[0]), Math.min(to, range[1])];
    if (low < high && cost < least) [least, best] = [cost, (low + high) / 2];
  };
  consider(passes[0].place - 1, passes[0].place);
  passes.forEach((pass, at) => {
    cost += pass.cost;
    if (pass.place < placeOf[node]) now = cost;
    consider(pass.place, passes[at + 1]?.place ?? pass.place + 1);
  });
  if (least > now - 1e-9) return false;
  placeOf[node] = best;
  return true;
}
