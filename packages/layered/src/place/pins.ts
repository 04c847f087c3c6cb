import type { Buckets } from '@espalier/core/toolkit';
import { invert, linkAt, type Ordered } from '../model/pieces.js';
import { jointAt, type Skeleton } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import { linksByGap } from '../order/crossings.js';
import { findSeats, type Faces } from './seats.js';
import { findCrossers, idleLinks, placeStubs, type Stubs } from './stubs.js';

/** Where links meet their pieces. */
export interface Pins {
  /** By link: from the centre of its upper piece, and of its lower one. */
  upper: Float64Array;
  lower: Float64Array;
  /** By link: 1 if it is not drawn. */
  isIdle: Uint8Array;
  /** Each gap's links, from the left. */
  gaps: Buckets;
  faces: Faces;
  stubs: Stubs;
  /** The joints that aim at their nodes' centres. */
  aiming: Set<number>;
}

/** Spreads the links of each node along its sides, in the order of their other ends. */
export function fanOut(skeleton: Skeleton, ordered: Ordered, settings: LayeredSettings): Pins {
  const gaps = linksByGap(ordered);
  const crossers = findCrossers(skeleton, ordered);
  const isIdle = idleLinks(skeleton, ordered, crossers);
  const faces = findSeats(skeleton, ordered, invert(gaps.items), isIdle);
  const stubs = placeStubs(skeleton, faces, crossers, settings.edgeSpacing);
  const aiming = findAiming(skeleton, settings);
  const [upper, lower] = [new Float64Array(ordered.linkCount), new Float64Array(ordered.linkCount)];
  for (const seats of faces) {
    for (const seat of seats ?? []) {
      if (aiming.has(seat.joints[0])) [seat.offset, seat.isFixed] = [0, true];
      for (const joint of seat.joints)
        (joint & 1 ? lower : upper)[linkAt(ordered, joint)] = seat.offset;
    }
  }
  return { upper, lower, isIdle, gaps, faces, stubs, aiming };
}

/** Parallel edges, loops and edges within a layer still fan out, so that they can be told apart. */
function findAiming(
  skeleton: Skeleton,
  { setsSpots = true, groups }: LayeredSettings,
): Set<number> {
  const { graph, firstStep } = skeleton;
  const { source, target, sourceEnd, targetEnd } = graph;
  const aiming = new Set<number>();
  if (setsSpots && !sourceEnd && !targetEnd) return aiming;
  const pairOf = (edge: number): number =>
    Math.min(source[edge], target[edge]) * graph.nodeCount + Math.max(source[edge], target[edge]);
  const isAlone = new Map<number, boolean>();
  source.forEach((_, edge) => isAlone.set(pairOf(edge), !isAlone.has(pairOf(edge))));
  source.forEach((_, edge) => {
    if (!isAlone.get(pairOf(edge)) || firstStep[edge + 1] - firstStep[edge] > 1) return;
    [sourceEnd?.[edge], targetEnd?.[edge]].forEach((wish, end) => {
      const isNode = !groups?.[(end ? target : source)[edge]];
      if (isNode && (wish ? wish.kind === 'outline' : !setsSpots))
        aiming.add(jointAt(skeleton, edge, end));
    });
  });
  return aiming;
}
