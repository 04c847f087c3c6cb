import { NONE, stage, type Steps } from '@espalier/core/toolkit';
import { Role } from '../model/flow.js';
import type { Ordered } from '../model/pieces.js';
import { isInnerGap, isLabel, type Skeleton } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import type { Memory } from '../previous/memory.js';
import { addArc, minimise, noArcs, type Arcs } from '../simplex/simplex.js';
import { findFans, innerFactor, tieFan, TREE_WEIGHT, type Fan } from './fans.js';
import { findLooseLanes, settleLanes, tieLanes, type Lane } from './loose-lanes.js';
import type { Pins } from './pins.js';
import type { Spacing } from './spacing.js';
import { straighten } from './straighten.js';

/** By `Role`: what it costs that an edge runs one unit sideways. What goes round must not pull the line over. */
const ROLE_WEIGHTS = [0.5, 0.5, 1, 8, 16];
/** A bend in the middle of an edge is worse than one at its end, and so is a second one beside a corner. */
const INNER_WEIGHT = 4;
/** How many arcs the waves of fans may hand to the simplex in all. */
const WAVE_WORK = 2e6;
/** What a unit costs of a region's width, of an old node's move, and of a gate's distance from its port. */
const REGION_WEIGHT = 5;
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
  const { ports } = skeleton.graph;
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
    const edge = edgeOf[linkChain[link]];
    const isAtCorner = !ports && (lanes.byLink.has(2 * link) || lanes.byLink.has(2 * link + 1));
    const isByLabel = isLabel(skeleton, ordered, a) || isLabel(skeleton, ordered, b);
    const cost =
      Math.max(weight[linkChain[link]], 0.01) *
      innerFactor(skeleton, edge) *
      Math.max(
        linkWeight(skeleton, edge, a, b),
        isInner || isAtCorner ? INNER_WEIGHT * (isByLabel ? 3 : 1) : 0,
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

/** What it costs that the link between two pieces of an edge runs one unit sideways. */
function linkWeight(
  { graph, flow, regions }: Skeleton,
  edge: number,
  upper: number,
  lower: number,
): number {
  if (graph.sourceEnd?.[edge]?.kind === 'port' || graph.targetEnd?.[edge]?.kind === 'port')
    return 1;
  const role = flow.roleOf[edge];
  // An edge between groups gives way before a group widens for it.
  const isBetweenGroups = regions.homeOf[graph.source[edge]] !== regions.homeOf[graph.target[edge]];
  if (role > Role.branch && isBetweenGroups) return REGION_WEIGHT - 0.5;
  if (role === Role.chain && flow.isTree && regions.count === 1) return TREE_WEIGHT;
  // An edge of several links keeps straight at the node that has no other, so like branches bend alike.
  const isChief = (piece: number, end: number): boolean =>
    piece < graph.nodeCount && flow.chiefOf[2 * piece + end] === flow.leaderOf[edge];
  const isOwn = isChief(upper, 0) || isChief(lower, 1);
  const isBesideLabel =
    !!graph.label?.[edge] && (upper >= graph.nodeCount || lower >= graph.nodeCount);
  if (role === Role.branch && isOwn && isBesideLabel)
    return flow.isTree && regions.count === 1 ? TREE_WEIGHT : INNER_WEIGHT;
  return (
    ROLE_WEIGHTS[role] *
    (1 + 0.1 * +isChief(upper, 0) + 0.1 * +isChief(lower, 1) + 0.01 * +(lower < graph.nodeCount))
  );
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
