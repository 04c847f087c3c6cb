import { NONE, stage, type Steps } from '@espalier/core/toolkit';
import type { Ordered } from '../model/pieces.js';
import type { Skeleton } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import type { Memory } from '../features/previous/memory.js';
import { addArc, minimise, noArcs, type Arcs } from '../simplex/simplex.js';
import { findFans, tieFan, type Fan } from './fans.js';
import { findLooseLanes, settleLanes, tieLanes, type Lane } from './loose-lanes.js';
import type { Pins } from './pins.js';
import type { Spacing } from './spacing.js';
import { straighten } from './straighten.js';
import { FIRM_WEIGHT, innerFactor, linkWeights, regionWeight } from './weights.js';

/** How many arcs the waves of fans may hand to the simplex in all. */
const WAVE_WORK = 2e6;
/** What a unit costs of an old node's move, and of a gate's distance from its port. */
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
  const { weight, isTurn, edgeOf, outlines } = skeleton;
  const { ports } = skeleton.graph;
  const { leaderOf } = spacing.borders;
  const { count, linkCount, upper, lower, linkChain } = ordered;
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
  const weights = linkWeights(skeleton, ordered, settings.routing === 'orthogonal');
  for (let link = 0; link < linkCount; link++) {
    const [a, b] = [leaderOf[upper[link]], leaderOf[lower[link]]];
    if (edgeOf[linkChain[link]] === NONE || a === b) continue;
    // A lane can move into line, and so save the edge a second bend.
    const isLane = !ports && (lanes.byLink.has(2 * link) || lanes.byLink.has(2 * link + 1));
    const cost =
      Math.max(weight[linkChain[link]], 0.01) *
      Math.max(
        weights[link],
        +isLane * FIRM_WEIGHT * innerFactor(skeleton, edgeOf[linkChain[link]]),
      );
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

  outlines.forEach(({ left, right }, region) =>
    addArc(arcs, left[0], right[0], 0, regionWeight(skeleton, region)),
  );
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
    if (pins.isUnseen[piece] || leaderOf[piece] !== piece) continue;
    x[leftWall] = Math.min(x[leftWall], x[piece] - reachLeft[piece]);
    x[rightWall] = Math.max(x[rightWall], x[piece] + reachRight[piece]);
    if (toLeft.start[piece] === toLeft.start[piece + 1])
      keepApart(leftWall, piece, reachLeft[piece]);
    if (toRight.start[piece] === toRight.start[piece + 1])
      keepApart(piece, rightWall, reachRight[piece]);
  }
  addArc(arcs, leftWall, rightWall, 0, widthWeight);
  const budget = 3e7 + 50 * arcs.tail.length;
  yield* stage(minimise(arcs, x, budget), 0, 0.4);
  if (!memory) yield* stage(centreFans(findFans(skeleton, ordered), arcs, x, budget / 4), 0.4, 0.7);
  if (ports && !memory && settings.placement !== 'packed')
    yield* stage(straighten(arcs, x, loads, rightWall, budget), 0.7, 1);
  settleLanes(lanes, x, pins, spacing);
  return x.subarray(0, count);
}

/** Ties the fans wave by wave, and twice more those that later ones have pushed out of shape. */
function* centreFans(fans: Fan[], arcs: Arcs, x: Float64Array, budget: number): Steps<void> {
  const deepest = fans.reduce((most, { wave }) => Math.max(most, wave), 0);
  const last = Math.min(deepest, Math.floor(WAVE_WORK / arcs.tail.length));
  for (let round = 0; round <= last + 2; round++) {
    let mustMove = false;
    for (const fan of fans)
      if ((round > last || Math.min(fan.wave, last) === round) && tieFan(fan, arcs, x))
        mustMove = true;
    if (mustMove)
      yield* stage(minimise(arcs, x, budget), round / (last + 3), (round + 1) / (last + 3));
  }
}
