// With right angles, the ends that the caller has left free are given ports where that reads better.
import { NONE } from '@espalier/core/toolkit';
import { halfEdgeAt, type Hierarchy } from '../../model/hierarchy.js';
import type { Port } from '../../model/ports.js';
import { wishAt } from '../ports/wishes.js';

/** Beyond the ids of the joins that the hierarchy has. */
const FIRST_JOIN = 2 ** 29;

/** Whether the caller has said where the edge ends at this half-edge. */
export function isWishedFor(hierarchy: Hierarchy, halfEdge: number): boolean {
  const edge = hierarchy.edgeOf[halfEdge >> 1];
  return !!wishAt(hierarchy.graph, edge, +(halfEdgeAt(hierarchy, edge, 0) !== halfEdge));
}

export function isFreeEnd(hierarchy: Hierarchy, halfEdge: number): boolean {
  const { halfEdges, isTurn, top, bottom } = hierarchy;
  return (
    halfEdges[halfEdge]?.port === NONE &&
    !isWishedFor(hierarchy, halfEdge) &&
    !isTurn[top[halfEdge >> 1]] &&
    !isTurn[bottom[halfEdge >> 1]]
  );
}

/** The half-edges of each of `bundles` share their way out of it. */
export function addPort({ ports, halfEdges }: Hierarchy, own: Port, bundles: number[][]): void {
  const port = ports.list.push(own) - 1;
  const key = own.side === 'left' ? -1.5 : own.side === 'right' ? 1.5 : 0;
  for (const bundle of bundles) {
    for (const halfEdge of bundle) {
      const join = bundle.length > 1 ? FIRST_JOIN + 2 * port + (halfEdge & 1) : NONE;
      halfEdges[halfEdge] = { port, key, join };
    }
  }
}
