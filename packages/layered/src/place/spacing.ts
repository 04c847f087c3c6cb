import { bucket, itemsOf, NONE, ownSize, type Buckets } from '@espalier/core/toolkit';
import { invert, type Ordered } from '../model/pieces.js';
import { isLabel, Kind, type Skeleton } from '../model/skeleton.js';
import { Tally } from '../model/tally.js';
import { topological } from '../model/topological.js';
import type { LayeredSettings } from '../options.js';
import { findBorders, type Borders } from './borders.js';
import { labelGap } from './label-sides.js';
import type { Pins } from './pins.js';

/** What a label adds to the gap on its far side, so that it is plainly nearer to its own edge. */
const LABEL_MARGIN = 8;

/** The gap between an edge and a node that it passes. */
export const clearance = ({ edgeNodeSpacing, nodeSpacing, edgeSpacing }: LayeredSettings): number =>
  edgeNodeSpacing ?? (nodeSpacing + edgeSpacing) / 2;

/** What keeps pieces apart: each *pair* are neighbours on some level. Pairs are sorted by that level. */
export interface Spacing {
  /** By pair: its two pieces, and the least distance between their centres. */
  left: Int32Array;
  right: Int32Array;
  distance: Float64Array;
  /** By piece: the pairs in which it is the right one, and the left one. */
  toLeft: Buckets;
  toRight: Buckets;
  /** By piece: how far it reaches from its centre. */
  reachLeft: Float64Array;
  reachRight: Float64Array;
  /** The least distance between the centres of two neighbours. */
  distanceOf(left: number, right: number): number;
  /** The pieces from left to right. */
  order: Int32Array;
  /** Of a border's pieces, only the leader is in any pair. */
  borders: Borders;
}

/** Finds O(pieces) pairs that imply all the others. */
export function findSpacing(
  skeleton: Skeleton,
  ordered: Ordered,
  pins: Pins,
  settings: LayeredSettings,
): Spacing {
  const { count, levelCount, first, last, rank, chainOf } = ordered;
  const { nodeSpacing, edgeSpacing } = settings;
  const { kind, regions, outlines, edgeOf } = skeleton;
  const order = invert(rank);
  const borders = findBorders(skeleton, ordered, settings);
  const { sideOf, leaderOf } = borders;
  const [reachLeft, reachRight] = measureReaches(skeleton, ordered, pins, borders, settings);
  const gapBeside = (piece: number): number =>
    sideOf[piece]
      ? (+(Math.abs(sideOf[piece]) > regions.laneCount) * nodeSpacing) / 2 +
        borders.jogs[Math.abs(sideOf[piece])]
      : (kind[piece] === Kind.node ? nodeSpacing : edgeSpacing) / 2;
  const faces = (piece: number, sign: number): boolean =>
    isLabel(skeleton, ordered, piece) && pins.labelSides[edgeOf[chainOf[piece]]] !== -sign;
  const gapBetween = (a: number, b: number): number => {
    if (sideOf[a] || sideOf[b]) return gapBeside(a) + gapBeside(b);
    const nodes = +(kind[a] === Kind.node) + +(kind[b] === Kind.node);
    if (kind[a] === Kind.gate && kind[b] === Kind.gate) return 2 * edgeSpacing;
    if (nodes > 0) return nodes > 1 ? nodeSpacing : clearance(settings);
    return edgeSpacing + (faces(a, 1) || faces(b, -1) ? LABEL_MARGIN : 0);
  };
  const distanceOf = (a: number, b: number): number => {
    if (sideOf[a] <= 0 && sideOf[b] >= 0) return reachRight[a] + gapBetween(a, b) + reachLeft[b];
    if (sideOf[a] === -sideOf[b]) return borders.titles.get(a) ?? reachRight[a] + reachLeft[b];
    // Inside a border its padding is the gap, but an edge needs one even where there is none.
    const [padding, inner, own] =
      sideOf[a] > 0 ? [reachRight[a], b, reachLeft[b]] : [reachLeft[b], a, reachRight[a]];
    const isSolid =
      (sideOf[inner] || kind[inner] === Kind.node) &&
      !pins.stubs.reach.has(2 * inner + +(inner === a));
    return (
      own +
      borders.jogs[Math.abs(sideOf[inner])] +
      (isSolid ? padding : Math.max(padding, edgeSpacing / 2))
    );
  };
  const [starting, ending] = [first, last].map((levels) =>
    bucket(
      levels.map((level, piece) => (pins.isUnseen[piece] ? NONE : level)),
      levelCount,
    ),
  );
  const [left, right, distance]: number[][] = [[], [], []];
  const addPair = (a: number, b: number, least = distanceOf(a, b)): void => {
    left.push(leaderOf[a]);
    right.push(leaderOf[b]);
    distance.push(Math.max(0, least));
  };
  const present = new Tally(count);
  for (let level = 0; level < levelCount; level++) {
    const [from, to] = [starting.start[level], starting.start[level + 1]];
    for (let slot = from; slot < to; slot++) present.add(rank[starting.items[slot]], 1);
    for (let slot = from; slot < to; slot++) {
      const piece = starting.items[slot];
      const place = present.before(rank[piece]);
      if (place > 0) addPair(order[present.find(place - 1)], piece);
      const next = present.find(place + 1);
      if (next < count && first[order[next]] < level) addPair(piece, order[next]);
    }
    for (let slot = ending.start[level]; slot < ending.start[level + 1]; slot++) {
      present.add(rank[ending.items[slot]], -1);
    }
  }
  outlines.forEach((outline, region) =>
    addPair(outline.left[0], outline.right[0], borders.least[region]),
  );
  const [from, to] = [new Int32Array(left), new Int32Array(right)];
  return {
    left: from,
    right: to,
    distance: new Float64Array(distance),
    toLeft: bucket(right, count),
    toRight: bucket(left, count),
    reachLeft,
    reachRight,
    distanceOf,
    order: regions.count > 1 ? new Int32Array(topological(from, to, count)) : order,
    borders,
  };
}

function measureReaches(
  skeleton: Skeleton,
  ordered: Ordered,
  { faces, stubs, labelSides, isUnseen }: Pins,
  { sideOf, extra, titles, jogs }: Borders,
  settings: LayeredSettings,
): Float64Array[] {
  const { graph, kind, regions, sockets, edgeOf } = skeleton;
  const { count, chainOf } = ordered;
  const { edgeSpacing } = settings;
  const [left, right] = [new Float64Array(count), new Float64Array(count)];
  for (let piece = 0; piece < count; piece++) {
    const [chain, side] = [chainOf[piece], sideOf[piece]];
    if (side > 0)
      right[piece] = Math.max(
        regions.padding[side].left + extra[side],
        jogs[side],
        titles.get(piece) ?? 0,
      );
    else if (side < 0)
      left[piece] = Math.max(regions.padding[-side].right + extra[-side], jogs[-side]);
    else if (kind[piece] === Kind.node) {
      const room = graph.looped?.[piece]?.room;
      left[piece] = room ? -room.left : ownSize(graph, piece, 'width') / 2;
      right[piece] = room ? room.right : left[piece];
      // A spot may lie beside its node.
      for (let face = 2 * piece; face < 2 * piece + 2; face++) {
        for (const { offset, key } of faces[face] ?? []) {
          if (sockets.list.length > 0 && Math.abs(key) < 1)
            [left[piece], right[piece]] = [
              Math.max(left[piece], -offset),
              Math.max(right[piece], offset),
            ];
        }
      }
    } else if (isLabel(skeleton, ordered, piece) && !isUnseen[piece]) {
      const [edge, width] = [edgeOf[chain], graph.label?.[edgeOf[chain]]?.width ?? 0];
      if (labelSides[edge] === 0) left[piece] = right[piece] = width / 2;
      else (labelSides[edge] < 0 ? left : right)[piece] = labelGap(settings, edge) + width;
    }
  }
  if (graph.label) mirrorBundles(skeleton, ordered, left, right);
  for (const [flank, reach] of stubs.reach) {
    const [vertex, own] = [flank >> 1, flank & 1 ? right : left];
    if (reach) own[vertex] = Math.max(own[vertex], reach + (sideOf[vertex] ? edgeSpacing : 0));
  }
  return [left, right];
}

/** Pads the gaps between parallel edges, where labels part them, to be the same from both sides. */
function mirrorBundles(
  skeleton: Skeleton,
  ordered: Ordered,
  left: Float64Array,
  right: Float64Array,
): void {
  const { flow, edgeOf, labelLevel } = skeleton;
  const { chainOf, first, last, rank } = ordered;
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

/** How far a piece may move to the left (as a negative number) and to the right, all others staying. */
export function leeway(
  { toLeft, toRight, left, right, distance }: Spacing,
  x: Float64Array,
  piece: number,
): [number, number] {
  let [least, most] = [-Infinity, Infinity];
  for (let slot = toLeft.start[piece]; slot < toLeft.start[piece + 1]; slot++)
    least = Math.max(least, x[left[toLeft.items[slot]]] + distance[toLeft.items[slot]] - x[piece]);
  for (let slot = toRight.start[piece]; slot < toRight.start[piece + 1]; slot++)
    most = Math.min(most, x[right[toRight.items[slot]]] - distance[toRight.items[slot]] - x[piece]);
  return [least, most];
}

/** Makes a node reach further to one side: 2 × node for its left, and one more for its right. */
export function widen(spacing: Spacing, flank: number, by: number): void {
  const [reach, pairs] =
    flank & 1 ? [spacing.reachRight, spacing.toRight] : [spacing.reachLeft, spacing.toLeft];
  reach[flank >> 1] += by;
  for (const pair of itemsOf(pairs, flank >> 1)) spacing.distance[pair] += by;
}
