import { bucket, NONE, ownSize, type Buckets, type Graph } from '@espalier/core/toolkit';
import { invert, type Ordered } from '../model/pieces.js';
import { Kind, type Skeleton } from '../model/skeleton.js';
import { Tally } from '../model/tally.js';
import { topological } from '../model/topological.js';
import type { LayeredSettings } from '../options.js';
import { findBorders, type Borders } from './borders.js';
import type { Pins } from './pins.js';

/** The gap between a label and what is beside it, and by default between it and its edge. */
const LABEL_GAP = 4;

/** From an edge to the centre of its label. */
export function labelOffset(graph: Graph, edge: number, settings: LayeredSettings): number {
  const side = settings.labelSide?.[edge];
  const reach =
    (settings.labelSpacing?.[edge] ?? LABEL_GAP) + (graph.label?.[edge]?.width ?? 0) / 2;
  return side === 'center' ? 0 : side === 'left' ? -reach : reach;
}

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
  /** Of a border's pieces, only the leader is in any pair. */
  borders: Borders;
}

/** Finds O(pieces) pairs that imply all the others. Turns take no room. */
export function findSpacing(
  skeleton: Skeleton,
  ordered: Ordered,
  pins: Pins,
  settings: LayeredSettings,
): Spacing {
  const { count, levelCount, first, last, rank } = ordered;
  const { nodeSpacing, edgeSpacing } = settings;
  const { kind, regions, outlines } = skeleton;
  const order = invert(rank);
  const borders = findBorders(skeleton, ordered, settings);
  const { sideOf, leaderOf } = borders;
  const [reachLeft, reachRight] = measureReaches(skeleton, ordered, pins, borders, settings);
  const gapBeside = (piece: number): number =>
    sideOf[piece]
      ? (+(Math.abs(sideOf[piece]) > regions.laneCount) * nodeSpacing) / 2 +
        borders.jogs[Math.abs(sideOf[piece])]
      : (kind[piece] === Kind.node ? nodeSpacing : edgeSpacing) / 2;
  const distanceOf = (a: number, b: number): number => {
    if (sideOf[a] <= 0 && sideOf[b] >= 0)
      return reachRight[a] + gapBeside(a) + gapBeside(b) + reachLeft[b];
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
      levels.map((level, piece) => (skeleton.isTurn[piece] ? NONE : level)),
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
    order: regions.count > 1 ? new Int32Array(topological(from, to, count)) : order,
    borders,
  };
}

function measureReaches(
  { graph, kind, regions, sockets, edgeOf, labelLevel }: Skeleton,
  { count, chainOf, first }: Ordered,
  { faces, stubs }: Pins,
  { sideOf, extra, titles, jogs }: Borders,
  settings: LayeredSettings,
): Float64Array[] {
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
    } else if (chain !== NONE && labelLevel[chain] === first[piece]) {
      const offset = labelOffset(graph, edgeOf[chain], settings);
      const half = (graph.label?.[edgeOf[chain]]?.width ?? 0) / 2 + LABEL_GAP;
      if (offset <= 0) left[piece] = half - offset;
      if (offset >= 0) right[piece] = half + offset;
    }
  }
  for (const [flank, reach] of stubs.reach) {
    const [vertex, own] = [flank >> 1, flank & 1 ? right : left];
    if (reach) own[vertex] = Math.max(own[vertex], reach + (sideOf[vertex] ? edgeSpacing : 0));
  }
  return [left, right];
}
