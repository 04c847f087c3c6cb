import { bucket, NONE, ownSize, type Buckets, type Graph } from '@espalier/core/toolkit';
import { invert, type Ordered } from '../model/pieces.js';
import type { Skeleton } from '../model/skeleton.js';
import { Tally } from '../model/tally.js';
import type { LayeredSettings } from '../options.js';

/** The gap between an edge and its label. */
export const LABEL_GAP = 4;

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
  /** The pieces from left to right. */
  order: Int32Array;
}

/** Finds O(pieces) pairs that imply all the others. Turns take no room. */
export function findSpacing(
  graph: Graph,
  skeleton: Skeleton,
  ordered: Ordered,
  settings: LayeredSettings,
): Spacing {
  const { count, levelCount, first, last, rank } = ordered;
  const { nodeSpacing, edgeSpacing } = settings;
  const order = invert(rank);
  const [reachLeft, reachRight] = measureReaches(graph, skeleton, ordered);
  const gapBeside = (piece: number): number =>
    (piece < graph.nodeCount ? nodeSpacing : edgeSpacing) / 2;
  const [starting, ending] = [first, last].map((levels) =>
    bucket(
      levels.map((level, piece) => (skeleton.isTurn[piece] ? NONE : level)),
      levelCount,
    ),
  );
  const [left, right, distance]: number[][] = [[], [], []];
  const addPair = (a: number, b: number): void => {
    left.push(a);
    right.push(b);
    distance.push(Math.max(0, reachRight[a] + gapBeside(a) + gapBeside(b) + reachLeft[b]));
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
  return {
    left: new Int32Array(left),
    right: new Int32Array(right),
    distance: new Float64Array(distance),
    toLeft: bucket(right, count),
    toRight: bucket(left, count),
    reachLeft,
    reachRight,
    order,
  };
}

function measureReaches(
  graph: Graph,
  { labelOf, labelLevel }: Skeleton,
  { count, chainOf, first }: Ordered,
): Float64Array[] {
  const [left, right] = [new Float64Array(count), new Float64Array(count)];
  for (let piece = 0; piece < count; piece++) {
    const chain = chainOf[piece];
    if (piece < graph.nodeCount) {
      const room = graph.looped?.[piece]?.room;
      left[piece] = room ? -room.left : ownSize(graph, piece, 'width') / 2;
      right[piece] = room ? room.right : left[piece];
    } else if (chain !== NONE && labelLevel[chain] === first[piece]) {
      right[piece] = 2 * LABEL_GAP + (graph.label?.[labelOf[chain]]?.width ?? 0);
    }
  }
  return [left, right];
}
