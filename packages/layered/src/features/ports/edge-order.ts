// `edgeOrder`: a node's edges keep the order in which they are given, whatever that costs in crossings.
import { bucket, itemsOf, NONE } from '@espalier/core/toolkit';
import { halfEdgeAt, Kind, vertexAt, type Hierarchy } from '../../model/hierarchy.js';
import type { Pair } from '../../steps/order.js';

/**
 * Gives the ends on each such node's face keys, which order their pins. Returns the pairs that put
 * their other nodes into the same order, where those share a layer.
 */
export function orderEdges(hierarchy: Hierarchy, edgeOrder: string[]): Pair[] {
  const { graph, kind, levelOf, halfEdges } = hierarchy;
  const pairs: Pair[] = [];
  const nodeAt = (end: number): number => (end & 1 ? graph.target : graph.source)[end >> 1];
  const halfEdgeOf = (end: number): number => halfEdgeAt(hierarchy, end >> 1, end & 1);
  const nodeOf = hierarchy.ports.at.map((_, end) =>
    edgeOrder[nodeAt(end)] === (halfEdgeOf(end) & 1 ? 'incoming' : 'outgoing') ? nodeAt(end) : NONE,
  );
  const ends = bucket(nodeOf, graph.nodeCount);
  edgeOrder.forEach((order, node) => {
    const own = itemsOf(ends, node);
    const isOut = order === 'outgoing';
    const ordered = own.filter(
      (end) =>
        !(end & 1) === isOut && (levelOf[nodeAt(end ^ 1)] - levelOf[node]) * (isOut ? 1 : -1) > 0,
    );
    if (ordered.length < 2 || kind[node] !== Kind.node) return;
    const setKey = (end: number, key: number): void => {
      const at = halfEdgeOf(end);
      if (halfEdges[at].port === NONE) halfEdges[at] = { ...halfEdges[at], key };
    };
    // Edges that point back, or stay in the layer, keep to the right of the others.
    for (const end of own) setKey(end, 0.5);
    const lastOn = new Map<number, number>();
    ordered.forEach((end, at) => {
      setKey(end, (at + 0.5) / ordered.length - 0.5);
      const other = vertexAt(hierarchy, halfEdgeOf(end ^ 1));
      if (kind[other] !== Kind.node) return;
      const last = lastOn.get(levelOf[other]) ?? other;
      if (last !== other) pairs.push([last, other, true]);
      lastOn.set(levelOf[other], other);
    });
  });
  return pairs;
}
