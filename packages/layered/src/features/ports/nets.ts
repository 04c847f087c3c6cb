// Edges that end at one place form a *net*. They may share a line, and do not count as crossing.
import { disjointSets } from '@espalier/core/internal';
import { indices, NONE } from '@espalier/core/toolkit';
import type { Hierarchy } from '../../model/hierarchy.js';

/** An edge, and something that stands for the place at which it ends. */
export type SharedEnd = [edge: number, place: unknown];

/** The ends at ports, including the stems of combs, which only the half-edges know. */
export const portEnds = ({ ports: { at, list }, halfEdges, edgeOf }: Hierarchy): SharedEnd[] =>
  [
    ...Array.from(at, (port, end): SharedEnd => [end >> 1, list[port]]),
    ...halfEdges.map(({ port }, halfEdge): SharedEnd => [edgeOf[halfEdge >> 1], list[port]]),
  ].filter(([edge, port]) => port && edge !== NONE);

/** For each edge, its net: edges that end at one place are in one. */
export function netsOf(edgeCount: number, ends: SharedEnd[]): Int32Array {
  const nets = disjointSets(edgeCount);
  const edgeAt = new Map(ends.map(([edge, place]) => [place, edge]));
  for (const [edge, place] of ends) nets.join(edge, edgeAt.get(place) as number);
  return indices(edgeCount).map((edge) => nets.find(edge));
}
