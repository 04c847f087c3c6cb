import { NONE, ownSize, type Buckets } from '@espalier/core/toolkit';
import { invert, linkAt, type Ordered } from '../model/pieces.js';
import { jointAt, type Skeleton } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import { linksByGap } from '../order/crossings.js';
import { addCombs } from './combs.js';
import { meetCorners } from './corners.js';
import { findLabelSides } from './label-sides.js';
import { findSeats, type Faces } from './seats.js';
import { findCrossers, idleLinks, placeStubs, type Stubs } from './stubs.js';

/** Where links meet their pieces. */
export interface Pins {
  /** By link: from the centre of its upper piece, and of its lower one. */
  upper: Float64Array;
  lower: Float64Array;
  /** By link: 1 if it is not drawn. */
  isIdle: Uint8Array;
  /** By piece: 1 if it takes no room, being a turn or a segment that is not drawn. */
  isUnseen: Uint8Array;
  /** As from `findLabelSides`. */
  labelSides: Int8Array;
  /** Each gap's links, from the left. */
  gaps: Buckets;
  faces: Faces;
  stubs: Stubs;
  /** The joints that aim at their nodes' centres. */
  aiming: Set<number>;
}

/** The gap between parallel edges, where their nodes are broad enough. */
export const PARALLEL_GAP = 16;

/** Sorts the links of each node along its sides, in the order of their other ends. */
export function fanOut(skeleton: Skeleton, ordered: Ordered, settings: LayeredSettings): Pins {
  const gaps = linksByGap(ordered);
  const crossers = findCrossers(skeleton, ordered);
  const isIdle = idleLinks(skeleton, ordered, crossers);
  const linkOrder = invert(gaps.items);
  let faces = findSeats(skeleton, ordered, linkOrder, isIdle);
  const { graph, edgeOf, isTurn } = skeleton;
  const mayChoose = settings.routing === 'orthogonal' && settings.setsSpots === undefined;
  if (mayChoose && graph.shape) {
    const taken = [...crossers].flatMap(([edge, left]) =>
      [graph.source, graph.target].map((nodes, end) => 2 * nodes[edge] + +(end === left)),
    );
    if (meetCorners(skeleton, faces, new Set(taken)))
      faces = findSeats(skeleton, ordered, linkOrder, isIdle);
  }
  if (mayChoose && !settings.mergeEdges && addCombs(skeleton, ordered, gaps, faces))
    faces = findSeats(skeleton, ordered, linkOrder, isIdle);
  gatherAtCentres(skeleton, faces);
  const stubs = placeStubs(skeleton, faces, crossers, settings);
  const aiming = findAiming(skeleton, settings);
  const [upper, lower] = [new Float64Array(ordered.linkCount), new Float64Array(ordered.linkCount)];
  for (const seats of faces) {
    for (const seat of seats ?? []) {
      if (aiming.has(seat.joints[0])) [seat.offset, seat.isFixed] = [0, true];
      for (const joint of seat.joints)
        (joint & 1 ? lower : upper)[linkAt(ordered, joint)] = seat.offset;
    }
  }
  const isUnseen = Uint8Array.from(ordered.chainOf, (chain, piece) =>
    chain === NONE ? isTurn[piece] : +crossers.has(edgeOf[chain]),
  );
  const labelSides = findLabelSides(skeleton, ordered, faces, settings);
  return { upper, lower, isIdle, isUnseen, labelSides, gaps, faces, stubs, aiming };
}

/**
 * Nodes line up by their centres, so for placement every free end lies there, and parallel edges
 * on either side of it. Ends that share a side with sockets keep their places among those.
 */
function gatherAtCentres({ graph, flow, edgeOf, sockets }: Skeleton, faces: Faces): void {
  for (const seats of faces) {
    if (!seats?.every(({ socket }) => socket === NONE || sockets.list[socket].isTrunk)) continue;
    const leaderAt = (at: number): number => flow.leaderOf[edgeOf[seats[at].joints[0] >> 1]];
    for (let from = 0, to = 1; from < seats.length; from = to++) {
      const leader = leaderAt(from);
      while (to < seats.length && leaderAt(to) === leader) to++;
      const width = Math.min(
        ownSize(graph, graph.source[leader], 'width'),
        ownSize(graph, graph.target[leader], 'width'),
      );
      const gap = Math.min(PARALLEL_GAP, width / (to - from + 1));
      for (let at = from; at < to; at++) seats[at].offset = gap * (at - (from + to - 1) / 2);
    }
  }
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
      const isTrunk = skeleton.sockets.list[skeleton.sockets.at[2 * edge + end]]?.isTrunk;
      if (isNode && !isTrunk && (wish ? wish.kind === 'outline' : !setsSpots))
        aiming.add(jointAt(skeleton, edge, end));
    });
  });
  return aiming;
}
