// Turns the order into constraints for placement: how broad each piece is, and which pairs of pieces
// must therefore be how far apart.
import { Tally } from '@espalier/core/internal';
import { bucket, indices, itemsOf, NONE, ownSize } from '@espalier/core/toolkit';
import { Kind } from '../model/hierarchy.js';
import { invert, isLabel } from '../model/pieces.js';
import type { LayeredSettings } from '../options.js';
import { labelGap } from './label-sides.js';
import type { Breadths, Pinned, Spacing } from './types.js';

/** What a label adds to the gap on its far side, so that it is plainly nearer to its own edge. */
const LABEL_MARGIN = 8;

/** The gap between an edge and a node that it passes. */
export const clearance = ({ edgeNodeSpacing, nodeSpacing, edgeSpacing }: LayeredSettings): number =>
  edgeNodeSpacing ?? (nodeSpacing + edgeSpacing) / 2;

export function measurePieces(pinned: Pinned): Breadths {
  const { graph, hierarchy, ordered, pins, settings } = pinned;
  const { count, chainOf } = ordered;
  const reachLeft = new Float64Array(count);
  const reachRight = new Float64Array(count);
  const isNode = (piece: number): boolean =>
    piece < graph.nodeCount && hierarchy.kind[piece] === Kind.node;
  /** The side that a piece has a label on, or nothing. */
  const labelSide = (piece: number): number | undefined =>
    isLabel(hierarchy, ordered, piece) && !pins.isUnseen[piece]
      ? pins.labelSides[hierarchy.edgeOf[chainOf[piece]]]
      : undefined;
  for (let piece = 0; piece < count; piece++) {
    const side = labelSide(piece);
    if (side !== undefined) {
      const edge = hierarchy.edgeOf[chainOf[piece]];
      const width = graph.label?.[edge]?.width ?? 0;
      if (side === 0) reachLeft[piece] = reachRight[piece] = width / 2;
      else (side < 0 ? reachLeft : reachRight)[piece] = labelGap(settings, edge) + width;
    } else if (isNode(piece)) {
      const room = graph.looped?.[piece]?.room;
      reachLeft[piece] = room ? -room.left : ownSize(graph, piece, 'width') / 2;
      reachRight[piece] = room ? room.right : reachLeft[piece];
    }
  }
  if (graph.label) mirrorBundles(pinned, reachLeft, reachRight);
  pins.stubs.reach.forEach((reach, flank) => {
    const own = flank & 1 ? reachRight : reachLeft;
    own[flank >> 1] = Math.max(own[flank >> 1], reach);
  });
  const gapBetween = (a: number, b: number): number => {
    const nodes = +isNode(a) + +isNode(b);
    if (nodes > 0) return nodes > 1 ? settings.nodeSpacing : clearance(settings);
    const hasLabel = (labelSide(a) ?? -1) >= 0 || (labelSide(b) ?? 1) <= 0;
    return settings.edgeSpacing + +hasLabel * LABEL_MARGIN;
  };
  return {
    reachLeft,
    reachRight,
    distanceOf: (a, b) => reachRight[a] + gapBetween(a, b) + reachLeft[b],
    leaderOf: indices(count),
    farPairs: [],
    sideOf: new Int32Array(count),
  };
}

/** Pads the gaps between parallel edges, where labels part them, to be the same from both sides. */
function mirrorBundles(
  { hierarchy, ordered }: Pinned,
  left: Float64Array,
  right: Float64Array,
): void {
  const { flow, edgeOf, labelLevel } = hierarchy;
  const { chainOf, first, last, rank } = ordered;
  if (flow.leaderOf.every((leader, edge) => leader === edge)) return;
  const bundles = new Map<number, { level: number; pieces: number[] }>();
  labelLevel.forEach(
    (level, chain) =>
      level !== NONE && bundles.set(flow.leaderOf[edgeOf[chain]], { level, pieces: [] }),
  );
  chainOf.forEach((chain, piece) => {
    const bundle = chain === NONE ? undefined : bundles.get(flow.leaderOf[edgeOf[chain]]);
    if (bundle && first[piece] <= bundle.level && bundle.level <= last[piece])
      bundle.pieces.push(piece);
  });
  for (const { pieces } of bundles.values()) {
    pieces.sort((a, b) => rank[a] - rank[b]);
    const gaps = pieces.slice(1).map((piece, at) => {
      const room = right[pieces[at]] + left[piece];
      return room && room + LABEL_MARGIN;
    });
    gaps.forEach((gap, at) => {
      const more = Math.max(0, gaps[gaps.length - 1 - at] - gap);
      if (2 * at < gaps.length) right[pieces[at]] += more;
      else left[pieces[at + 1]] += more;
    });
  }
}

/** Finds O(pieces) pairs that imply all the others, in one sweep down the levels. */
export function findSpacing({ ordered, pins }: Pinned, breadths: Breadths): Spacing {
  const { count, levelCount, first, last, rank } = ordered;
  const { reachLeft, reachRight, distanceOf, leaderOf, farPairs, sideOf } = breadths;
  const order = invert(rank);
  // Event 2p is where piece p starts, and 2p + 1 where it ends.
  const timeOf = new Int32Array(2 * count);
  for (let piece = 0; piece < count; piece++) {
    timeOf[2 * piece] = pins.isUnseen[piece] ? NONE : 2 * first[piece];
    timeOf[2 * piece + 1] = pins.isUnseen[piece] ? NONE : 2 * last[piece] + 1;
  }
  const { start, items } = bucket(timeOf, 2 * levelCount);
  const left: number[] = [];
  const right: number[] = [];
  const distance: number[] = [];
  const addPair = (a: number, b: number, least = distanceOf(a, b)): void => {
    left.push(leaderOf[a]);
    right.push(leaderOf[b]);
    distance.push(Math.max(0, least));
  };
  const present = new Tally(count);
  for (let time = 0; time < 2 * levelCount; time++) {
    for (let slot = start[time]; slot < start[time + 1]; slot++)
      present.add(rank[items[slot] >> 1], time & 1 ? -1 : 1);
    for (let slot = start[time]; slot < start[time + 1] && !(time & 1); slot++) {
      const piece = items[slot] >> 1;
      const place = present.before(rank[piece]);
      if (place > 0) addPair(order[present.find(place - 1)], piece);
      const next = present.find(place + 1);
      if (next < count && first[order[next]] < first[piece]) addPair(piece, order[next]);
    }
  }
  for (const pair of farPairs) addPair(...pair);
  const [from, to] = [new Int32Array(left), new Int32Array(right)];
  return {
    reachLeft,
    reachRight,
    distanceOf,
    leaderOf,
    farPairs,
    sideOf,
    left: from,
    right: to,
    distance: new Float64Array(distance),
    toLeft: bucket(to, count),
    toRight: bucket(from, count),
    order,
  };
}

/** How far a piece may move to the left (`sign` −1) or the right, all others staying. */
export function leeway(spacing: Spacing, x: Float64Array, piece: number, sign: number): number {
  const { start, items } = sign < 0 ? spacing.toLeft : spacing.toRight;
  const others = sign < 0 ? spacing.left : spacing.right;
  let most = Infinity;
  for (let slot = start[piece]; slot < start[piece + 1]; slot++) {
    const pair = items[slot];
    most = Math.min(most, sign * (x[others[pair]] - sign * spacing.distance[pair] - x[piece]));
  }
  return most;
}

/** Makes a node reach further on one flank. */
export function widen(spacing: Spacing, flank: number, by: number): void {
  (flank & 1 ? spacing.reachRight : spacing.reachLeft)[flank >> 1] += by;
  for (const pair of itemsOf(flank & 1 ? spacing.toRight : spacing.toLeft, flank >> 1))
    spacing.distance[pair] += by;
}
