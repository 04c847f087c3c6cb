// Edges that end at one place form a *net*. They may share a line, and do not count as crossing.
import { disjointSets } from '@espalier/core/internal';
import { indices, NONE } from '@espalier/core/toolkit';
import type { Skeleton } from '../../model/skeleton.js';

/** An edge, and something that stands for the place at which it ends. */
export type SharedEnd = [edge: number, place: unknown];

/** Those of the sockets, with the stems of combs, which only the joints know. */
export const socketEnds = ({ sockets: { at, list }, joints, edgeOf }: Skeleton): SharedEnd[] =>
  [
    ...Array.from(at, (socket, end): SharedEnd => [end >> 1, list[socket]]),
    ...joints.map(({ socket }, joint): SharedEnd => [edgeOf[joint >> 1], list[socket]]),
  ].filter(([edge, socket]) => socket && edge !== NONE);

/** For each edge, its net: edges that end at one place are in one. */
export function netsOf(edgeCount: number, ends: SharedEnd[]): Int32Array {
  const nets = disjointSets(edgeCount);
  const edgeAt = new Map(ends.map(([edge, place]) => [place, edge]));
  for (const [edge, place] of ends) nets.join(edge, edgeAt.get(place) as number);
  return indices(edgeCount).map((edge) => nets.find(edge));
}
