import type { Steps } from '@espalier/core/toolkit';
import type { Ordered } from '../model/pieces.js';
import type { Skeleton } from '../model/skeleton.js';
import { addArc, minimise, noArcs } from '../simplex/simplex.js';
import type { Pins } from './pins.js';
import type { Spacing } from './spacing.js';

/** A bend in the middle of an edge is worse than one at its end. */
const INNER_WEIGHT = 4;

/**
 * Minimises the distance that links run sideways, by their weights, plus `widthWeight` times the
 * drawing's width. `start` must keep the spacing.
 */
export function* shortestLinkPlaces(
  { vertexCount, weight, isTurn }: Skeleton,
  { count, linkCount, upper, lower, linkChain }: Ordered,
  pins: Pins,
  spacing: Spacing,
  start: Float64Array,
  widthWeight: number,
): Steps<Float64Array> {
  const { left, right, distance, toLeft, toRight, reachLeft, reachRight } = spacing;
  const arcs = noArcs();
  for (let link = 0; link < linkCount; link++) {
    const isInner = upper[link] >= vertexCount && lower[link] >= vertexCount;
    const cost = Math.max(weight[linkChain[link]], 0.01) * (isInner ? INNER_WEIGHT : 1);
    addArc(arcs, upper[link], lower[link], pins.upper[link] - pins.lower[link], cost, cost);
  }
  for (let pair = 0; pair < left.length; pair++)
    addArc(arcs, left[pair], right[pair], distance[pair], 0);

  const [leftWall, rightWall] = [count, count + 1];
  const x = new Float64Array(count + 2);
  x.set(start);
  x.set([Infinity, -Infinity], count);
  for (let piece = 0; piece < count; piece++) {
    if (isTurn[piece]) continue;
    x[leftWall] = Math.min(x[leftWall], x[piece] - reachLeft[piece]);
    x[rightWall] = Math.max(x[rightWall], x[piece] + reachRight[piece]);
    if (toLeft.start[piece] === toLeft.start[piece + 1])
      addArc(arcs, leftWall, piece, reachLeft[piece], 0);
    if (toRight.start[piece] === toRight.start[piece + 1])
      addArc(arcs, piece, rightWall, reachRight[piece], 0);
  }
  addArc(arcs, leftWall, rightWall, 0, widthWeight);
  yield* minimise(arcs, x, 3e7 + 50 * arcs.tail.length);
  return x.subarray(0, count);
}
