import { NONE, stage, type Steps } from '@espalier/core/toolkit';
import type { Ordered } from '../model/pieces.js';
import { isInnerGap, type Skeleton } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import type { Memory } from '../previous/memory.js';
import { addArc, minimise, noArcs } from '../simplex/simplex.js';
import { findLooseLanes, settleLanes, tieLanes, type Lane } from './loose-lanes.js';
import type { Pins } from './pins.js';
import type { Spacing } from './spacing.js';
import { straighten } from './straighten.js';

/** A bend in the middle of an edge is worse than one at its end. */
const INNER_WEIGHT = 4;
/** What a unit costs of a region's width, of an old node's move, and of a gate's distance from its port. */
const REGION_WEIGHT = 1;
const OLD_WEIGHT = 2.5;
const FIXED_WEIGHT = 50;

/**
 * Minimises the distance that links run sideways, by their weights, plus `widthWeight` times the
 * drawing's width. `start` must keep the spacing.
 */
export function* shortestLinkPlaces(
  skeleton: Skeleton,
  ordered: Ordered,
  pins: Pins,
  spacing: Spacing,
  start: Float64Array,
  widthWeight: number,
  settings: LayeredSettings,
  memory: Memory | undefined,
): Steps<Float64Array> {
  const { left, right, distance, toLeft, toRight, reachLeft, reachRight } = spacing;
  const { vertexCount, weight, isTurn, edgeOf, capAt, outlines } = skeleton;
  const { leaderOf } = spacing.borders;
  const { count, linkCount, upper, lower, linkChain, first, last } = ordered;
  const [leftWall, rightWall, origin] = [count, count + 1, count + 2];
  const lanes = findLooseLanes(skeleton, ordered, pins, count + 3);
  const arcs = noArcs();
  /** Adds an arc between two pieces, or in their place between these lanes of theirs. */
  const tie = (
    a: number,
    b: number,
    from: Lane | undefined,
    to: Lane | undefined,
    length: number,
    pull: number,
    push?: number,
  ): void =>
    addArc(
      arcs,
      from?.variable ?? a,
      to?.variable ?? b,
      length - (from?.seat.offset ?? 0) + (to?.seat.offset ?? 0),
      pull,
      push,
    );
  const keepApart = (a: number, b: number, length: number): void =>
    tie(a, b, lanes.outermost.get(2 * a + 1), lanes.outermost.get(2 * b), length, 0);
  const loadOf = new Float64Array(skeleton.chainCount);
  for (const step of skeleton.steps) loadOf[step >> 1]++;
  const loads: number[] = [];
  const isMiddle = (piece: number): boolean =>
    piece >= vertexCount && (!capAt[first[piece]] || capAt[first[piece]] !== capAt[last[piece]]);
  for (let link = 0; link < linkCount; link++) {
    const [a, b] = [leaderOf[upper[link]], leaderOf[lower[link]]];
    if (edgeOf[linkChain[link]] === NONE || a === b) continue;
    const isInner = (isMiddle(a) && isMiddle(b)) || isInnerGap(skeleton, last[upper[link]]);
    const cost = Math.max(weight[linkChain[link]], 0.01) * (isInner ? INNER_WEIGHT : 1);
    tie(
      a,
      b,
      lanes.byLink.get(2 * link),
      lanes.byLink.get(2 * link + 1),
      pins.upper[link] - pins.lower[link],
      cost,
      cost,
    );
    loads.push(
      isTurn[a] || isTurn[b]
        ? 0
        : loadOf[linkChain[link]] * Math.max(weight[linkChain[link]], 0.01),
    );
  }
  for (let pair = 0; pair < left.length; pair++) keepApart(left[pair], right[pair], distance[pair]);

  outlines.forEach(({ left, right }) => addArc(arcs, left[0], right[0], 0, REGION_WEIGHT));
  skeleton.socketOf.forEach((socket, gate) => {
    const offset = socket === NONE ? undefined : skeleton.sockets.list[socket].offset;
    if (offset !== undefined)
      addArc(
        arcs,
        outlines[skeleton.regionOf[gate]].left[0],
        gate,
        offset,
        FIXED_WEIGHT,
        FIXED_WEIGHT,
      );
  });

  const x = new Float64Array(count + 3 + lanes.all.length);
  memory?.layerOf.forEach((layer, node) => {
    const hold = memory.isUnchanged ? FIXED_WEIGHT * count : OLD_WEIGHT;
    if (layer >= 0 && !memory.isStretched) addArc(arcs, origin, node, memory.x[node], hold, hold);
  });
  x.set(start);
  tieLanes(lanes, arcs, x);
  x.set([Infinity, -Infinity], count);
  for (let piece = 0; piece < count; piece++) {
    if (isTurn[piece] || leaderOf[piece] !== piece) continue;
    x[leftWall] = Math.min(x[leftWall], x[piece] - reachLeft[piece]);
    x[rightWall] = Math.max(x[rightWall], x[piece] + reachRight[piece]);
    if (toLeft.start[piece] === toLeft.start[piece + 1])
      keepApart(leftWall, piece, reachLeft[piece]);
    if (toRight.start[piece] === toRight.start[piece + 1])
      keepApart(piece, rightWall, reachRight[piece]);
  }
  addArc(arcs, leftWall, rightWall, 0, widthWeight);
  const budget = 3e7 + 50 * arcs.tail.length;
  const { ports } = skeleton.graph;
  yield* stage(minimise(arcs, x, budget), 0, ports ? 0.3 : 1);
  if (ports && !memory && settings.placement !== 'packed')
    yield* stage(straighten(arcs, x, loads, rightWall, budget), 0.3, 1);
  settleLanes(lanes, x, pins, spacing);
  return x.subarray(0, count);
}
