// Spreads the free ends on a node's top or bottom along its rim, so that each faces its goal and
// their arrowheads stay apart.
import type { Box, Point } from '@espalier/core';
import { clamp } from '@espalier/core/internal/geometry';
import { NONE, type Sparse, type Steps } from '@espalier/core/toolkit';
import { linkAt } from '../model/pieces.js';
import { halfEdgeAt } from '../model/hierarchy.js';
import { PARALLEL_GAP } from '../place/pins.js';
import type { Layout } from '../route/types.js';
import { TINY } from './corridor.js';
import type { Goal } from './goals.js';
import { placeTowards, pointAt, type Rim, type RimPoint } from './rim.js';
import type { Rows } from './rows.js';
import { claim, narrow, spreadOut, type Claim } from './spread.js';
import { stop, type Stop } from './stops.js';

/** The gap between two ends, across their edges. */
const END_GAP = 11;
/** An edge leaves a node's side at an angle whose sine is at least this. */
const LEAST_SINE = 0.3;
/** Arrowheads whose tips are nearer than this run into each other. */
const TIP_GAP = 7.5;
/** A side is used only if this much is free beside it. */
const LEAST_ROOM = 18;
/** An end that may not go round a corner keeps this far from it. */
const CORNER = 7;
/** The weight of an end whose edge goes straight down. */
const FIRM = 1e6;
/** A rim is tried at this many steps. */
const STEPS = 24;

/** A node's top or bottom. Points are from its centre, with y away from the node. */
interface Face {
  rim: Rim;
  /** How far the level reaches, and how far is free to the left and to the right. */
  depth: number;
  left: number;
  right: number;
}

/** Moves the free ends of a face from the centre to its rim. `stops` and `goals` are by half-edge. */
export function* spreadOnRim(
  layout: Layout,
  rows: Rows,
  index: number,
  rim: Rim,
  stops: Stop[],
  goals: Sparse<Goal>,
): Steps<void> {
  const { graph, hierarchy, levels, pins } = layout;
  const all = rows.faces[index] as number[];
  const node = index >> 1;
  const facing = index & 1 ? -1 : 1;
  const box = layout.ends.box(node);
  const level = hierarchy.levelOf[node];
  const cell = rows.cellOf(all[0] >> 1, level);
  const face = {
    rim,
    depth: facing * ((index & 1 ? levels.top : levels.bottom)[level] - box.y) + 6,
    left: roomBeside(layout, rows, cell, box, 0),
    right: roomBeside(layout, rows, cell, box, 1),
  };
  const put = (halfEdge: number, place: number): void => {
    if (!stops[halfEdge]?.isFree) return;
    const { x, y, way } = pointAt(rim, place);
    stops[halfEdge] = stop(box.x + x, box.y + facing * y, undefined, true, false, way);
  };

  const halfEdges =
    pins.aiming.size > 0 ? all.filter((halfEdge) => !pins.aiming.has(halfEdge)) : all;
  const claims: Claim[] = [];
  const labelGap = (halfEdges.length > 2 && graph.looped?.[node]?.endGap) || 0;
  let sineBefore = 1;
  for (const halfEdge of all) {
    // An end that is not fitted keeps its pin.
    const pin = (halfEdge & 1 ? layout.lowerX : layout.upperX)[linkAt(layout.ordered, halfEdge)];
    const { x, y, origin } = goals[halfEdge] ?? {
      x: pin,
      y: box.y + facing * box.height,
      origin: pin,
    };
    // However flat its edge is, an end lies on its own half of the node.
    const depth = Math.max(
      facing * (y - box.y),
      Math.min(box.height / 2, Math.abs(x - origin) / 4),
    );
    const goal = { x: x - box.x, y: depth, origin: origin - box.x };
    const at = claims.length;
    if (at % 2048 === 2047) yield;
    if (halfEdge !== halfEdges[at]) {
      put(halfEdge, placeTowards(rim, 0, goal));
      continue;
    }
    const edge = hierarchy.edgeOf[halfEdge >> 1];
    const given = halfEdgeAt(hierarchy, edge, 0) === halfEdge ? graph.sourceEnd : graph.targetEnd;
    const own = claimPlace(face, goal, halfEdges.length, given?.[edge]?.kind !== 'sides');
    if (halfEdges.length === 1) {
      put(halfEdge, own.wish);
      claims.push(own);
      continue;
    }
    if (!goals[halfEdge]) own.least = own.most = own.wish;
    const sine = Math.max(0.45, sineAt(pointAt(rim, own.wish), goal));
    const least = isTwin(layout, halfEdges, at) ? PARALLEL_GAP : END_GAP;
    own.gap = (2 * Math.max(least, labelGap)) / (sine + sineBefore);
    if (own.weight === FIRM && at > 0 && claims[at - 1].weight === FIRM)
      own.gap = clamp(own.wish - claims[at - 1].wish, 4, own.gap);
    claims.push(own);
    sineBefore = sine;
  }
  if (halfEdges.length < 2) return;
  narrow(claims, TIP_GAP);
  narrow(claims, 0);
  if (claims.length > 2047) yield;
  spreadOut(claims);
  shareTips(layout, halfEdges, claims, rim.length / 2);
  claims.forEach(({ place, wish }, at) =>
    put(halfEdges[at], Math.abs(place - wish) < 0.01 ? wish : place),
  );
}

/** Whether the end `at` this place and the one before it are those of parallel edges. */
const isTwin = (
  { hierarchy: { flow, edgeOf } }: Layout,
  halfEdges: number[],
  at: number,
): boolean =>
  at > 0 &&
  at < halfEdges.length &&
  flow.leaderOf[edgeOf[halfEdges[at] >> 1]] === flow.leaderOf[edgeOf[halfEdges[at - 1] >> 1]];

/** The place that one of `count` ends would like, and the stretch of the rim that it may move in. */
function claimPlace(face: Face, goal: Goal, count: number, mayUseSides: boolean): Claim {
  const { rim } = face;
  const { flatStart, flatEnd } = rim;
  const isUpright = Math.abs(goal.x - goal.origin) < TINY;
  const wish = placeTowards(rim, goal.origin, goal);
  if (count === 1 && (isUpright || suits(face, wish, goal, mayUseSides)))
    return claim(wish, 1, wish, wish, 0);
  const step = rim.length / STEPS;
  let low = 1;
  let high = STEPS - 1;
  while (low < STEPS && !suits(face, low * step, goal, mayUseSides)) low++;
  while (high > low && !suits(face, high * step, goal, mayUseSides)) high--;
  let least = low < STEPS ? low * step : placeTowards(rim, 0, { x: 0, y: 1 });
  let most = low < STEPS ? high * step : least;
  const flat = flatEnd - flatStart;
  // A side that is shorter than two steps still has room for more than one end.
  if (least === most && count > 1 && flat > 0) {
    least = flatStart + flat / 4;
    most = flatEnd - flat / 4;
  }
  const inset = Math.min(CORNER, flat) / (count > 3 ? 3 : 1);
  if (flat > 3 * inset) {
    if (least >= flatStart - TINY && least < flatEnd) least = flatStart + inset;
    if (most <= flatEnd + TINY && most > flatStart) most = flatEnd - inset;
  }
  return isUpright
    ? claim(wish, FIRM, Math.min(least, wish), Math.max(most, wish), 0)
    : claim(clamp(wish, least, most), 1, least, most, 0);
}

/** Whether an edge may leave a rim at a place: from high on its side, only if nothing stands in its way. */
function suits(face: Face, place: number, goal: Point, mayUseSides: boolean): boolean {
  const point = pointAt(face.rim, place);
  const { x, y } = point;
  if (y >= face.rim.open) return Math.abs(point.way.y) < 0.1 || sineAt(point, goal) > 0.01;
  const room = x > 0 ? face.right : face.left;
  return (
    mayUseSides &&
    room > 0 &&
    y >= Math.min(4, face.rim.size.height / 8) &&
    goal.y > y &&
    sineAt(point, goal) >= LEAST_SINE &&
    Math.abs(x + ((goal.x - x) * (Math.min(face.depth, goal.y) - y)) / (goal.y - y)) < room
  );
}

function sineAt({ x, y, way }: RimPoint, goal: Point): number {
  const across = goal.x - x;
  const down = goal.y - y;
  return (way.x * down - way.y * across) / (Math.sqrt(across * across + down * down) || 1);
}

/**
 * How far from the centre of the node in a cell the level is free on one side, or 0 if that is too
 * little.
 */
function roomBeside(
  { hierarchy, pins, spacing, settings, x }: Layout,
  { start, pieceAt }: Rows,
  cell: number,
  box: Box,
  side: number,
): number {
  const node = pieceAt[cell];
  const level = hierarchy.levelOf[node];
  const reach = (side ? spacing.reachRight : spacing.reachLeft)[node];
  if (settings.setsSpots || reach > box.width / 2 || pins.stubs.reach.has(2 * node + side))
    return 0;
  const step = 2 * side - 1;
  for (let at = cell + step; at >= start[level] && at < start[level + 1]; at += step) {
    const other = pieceAt[at];
    const border = spacing.sideOf[other];
    // The border of its own group is no obstacle to an edge that leaves the group.
    if (step * border < 0) continue;
    const back = border ? 0 : (side ? spacing.reachLeft : spacing.reachRight)[other];
    const free = step * (x[other] - box.x) - back - 6;
    return free < box.width / 2 + LEAST_ROOM ? 0 : free;
  }
  return Infinity;
}

/**
 * Where there are more arrowheads than a rim can hold apart, neighbours share a tip, which reads
 * better than a smear.
 */
function shareTips(layout: Layout, halfEdges: number[], claims: Claim[], middle: number): void {
  const { hierarchy } = layout;
  const isHead = (at: number): boolean =>
    at > NONE &&
    at < halfEdges.length &&
    halfEdgeAt(hierarchy, hierarchy.edgeOf[halfEdges[at] >> 1], 1) === halfEdges[at];
  const clashes = ({ place }: Claim, at: number): boolean =>
    at > 0 && place - claims[at - 1].place < TIP_GAP - 0.3 && isHead(at) && isHead(at - 1);
  if (!claims.some(clashes)) return;
  let before = -Infinity;
  claims.forEach((claim, at) => {
    const { place, least, most, weight } = claim;
    let tip = middle + TIP_GAP * Math.round((place - middle) / TIP_GAP);
    tip += TIP_GAP * (+(tip < least) - +(tip > most));
    const limit = isHead(at + 1) ? most : Math.min(most, claims[at + 1]?.place ?? most);
    const stays =
      !isHead(at) ||
      weight === FIRM ||
      isTwin(layout, halfEdges, at) ||
      isTwin(layout, halfEdges, at + 1) ||
      tip < least ||
      tip > limit;
    claim.place = before = Math.max(before, stays ? place : tip);
  });
}
