// A label has one obvious owner when it stands outside its fork, with no other line beside it.
import { NONE } from '@espalier/core/toolkit';
import { linkAt, type Ordered } from '../model/pieces.js';
import { vertexAt, type Skeleton } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import type { Faces } from './seats.js';

const SIGNS = { left: -1, center: 0, right: 1, outside: undefined };

/** By edge: −1 if its label is on its left, 1 if on its right, and 0 if on it. */
export function findLabelSides(
  skeleton: Skeleton,
  ordered: Ordered,
  faces: Faces,
  { labelSide }: LayeredSettings,
): Int8Array {
  const { graph, edgeOf, labelLevel, joints, flow, isTurn } = skeleton;
  const sideOf = new Int8Array(graph.label ? graph.edgeCount : 0);
  if (!graph.label) return sideOf;
  // By joint: from −1 for the leftmost of several at its vertex, to 1 for the rightmost.
  const lean = new Float64Array(joints.length);
  const rankBeyond = (joint: number): number =>
    ordered.rank[(joint & 1 ? ordered.upper : ordered.lower)[linkAt(ordered, joint)]];
  const setLeans = (row: number[]): void =>
    row.forEach((joint, at) => (lean[joint] = (2 * at + 1 - row.length) / (row.length - 1) || 0));
  const byRank = (a: number, b: number): number => rankBeyond(a) - rankBeyond(b);
  // Ends on a group have no seats, so parallel edges between groups are compared with each other.
  const bundles = new Map<number, number[]>();
  edgeOf.forEach((edge, chain) => {
    if (edge === NONE || faces[2 * vertexAt(skeleton, 2 * chain)]) return;
    if (!bundles.get(flow.leaderOf[edge])?.push(2 * chain))
      bundles.set(flow.leaderOf[edge], [2 * chain]);
  });
  for (const bundle of bundles.values()) setLeans(bundle.sort(byRank));
  for (const seats of faces)
    if (seats) setLeans(seats.flatMap((seat) => seat.joints.toSorted(byRank)));

  labelLevel.forEach((level, chain) => {
    if (level === NONE) return;
    const edge = edgeOf[chain];
    const turns = isTurn[skeleton.top[chain]] || isTurn[skeleton.bottom[chain]];
    const isLeft = !turns && 1.5 * lean[2 * chain] + lean[2 * chain + 1] < 0;
    sideOf[edge] = SIGNS[labelSide?.[edge] ?? 'outside'] ?? (isLeft ? -1 : 1);
  });
  return sideOf;
}

/** The gap between an edge and a label beside it. */
export const labelGap = ({ labelSpacing }: LayeredSettings, edge: number): number =>
  labelSpacing?.[edge] ?? 4;
