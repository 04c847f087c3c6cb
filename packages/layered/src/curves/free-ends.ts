// Spreads the free ends on each node's top and bottom along its rim, so that each faces its goal and
// their arrowheads stay apart.
import type { Point } from '@espalier/core';
import { clamp, heading } from '@espalier/core/internal';
import { NONE, type Sparse } from '@espalier/core/toolkit';
import { linkAt } from '../model/pieces.js';
import { jointAt } from '../model/skeleton.js';
import { PARALLEL_GAP } from '../place/seats.js';
import type { Layout } from '../route/draw-edge.js';
import type { Goal } from './goals.js';
import { isBoxy, Rim, type RimPoint } from './rim.js';
import type { Rows } from './rows.js';
import { narrow, spreadOut, type Claim } from './spread.js';
import type { Stop } from './stops.js';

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

/** Moves the free ends from the centres to the rims. `stops` and `goals` are by joint. */
export function spreadOnRims(
  layout: Layout,
  rows: Rows,
  stops: Sparse<Stop>,
  goals: Sparse<Goal>,
): void {
  const { graph, pins, ends, settings } = layout;
  const rims = new Map<string, Rim>();
  rows.faces.forEach((all, face) => {
    if (!all?.some((joint) => stops[joint]?.isFree)) return;
    const [node, facing] = [face >> 1, face & 1 ? -1 : 1];
    const [box, shape] = [ends.box(node), graph.shape?.[node]];
    const only = all.length === 1 && !shape ? goals[all[0]] : undefined;
    if (only && only.x === only.origin && !pins.aiming.has(all[0])) {
      const y = box.y + (facing * box.height) / 2;
      stops[all[0]] = { x: only.x, y, lead: y, isWhole: true, way: { x: 1, y: 0 } };
      return;
    }
    const key = `${shape as string} ${box.width} ${box.height} ${facing}`;
    const rim = rims.get(key) ?? new Rim(shape, box, settings.direction, facing);
    rims.set(key, rim);
    const put = (joint: number, place: number): void => {
      const { x, y, way } = rim.pointAt(place);
      const height = box.y + facing * y;
      if (stops[joint]?.isFree)
        stops[joint] = { x: box.x + x, y: height, lead: height, isWhole: true, way };
    };
    // An end that is not fitted keeps its seat.
    const goalOf = (joint: number): Goal => {
      const seat = (joint & 1 ? layout.lowerX : layout.upperX)[linkAt(layout.ordered, joint)];
      const { x, y, origin } = goals[joint] ?? {
        x: seat,
        y: box.y + facing * box.height,
        origin: seat,
      };
      // However flat its edge is, an end lies on its own half of the node.
      const depth = Math.max(
        facing * (y - box.y),
        Math.min(box.height / 2, Math.abs(x - origin) / 4),
      );
      return { x: x - box.x, y: depth, origin: origin - box.x };
    };
    const spread = all.filter((joint) => !pins.aiming.has(joint));
    for (const joint of all)
      if (pins.aiming.has(joint)) put(joint, rim.placeTowards(0, goalOf(joint)));
    const claims = claimPlaces(
      layout,
      rim,
      spread,
      spread.map(goalOf),
      roomRule(layout, rows, all[0], node, facing),
    );
    spread.forEach(
      (joint, at) => goals[joint] || (claims[at].least = claims[at].most = claims[at].wish),
    );
    for (const floor of [TIP_GAP, 0]) narrow(claims, floor);
    shareTips(layout, spread, claims, spreadOut(claims), rim.length / 2).forEach((place, at) =>
      put(spread[at], Math.abs(place - claims[at].wish) < 0.01 ? claims[at].wish : place),
    );
  });
}

type Rule = (point: RimPoint, goal: Point, joint: number) => boolean;

function claimPlaces(
  { skeleton }: Layout,
  rim: Rim,
  joints: number[],
  goals: Goal[],
  hasRoom: Rule,
): Claim[] {
  const leaderOf = (at: number): number => skeleton.flow.leaderOf[skeleton.edgeOf[joints[at] >> 1]];
  const placeOf = (step: number): number => (step * rim.length) / STEPS;
  const claims: Claim[] = [];
  let sineBefore = 1;
  goals.forEach((goal, at) => {
    const suits = (place: number): boolean => {
      const point = rim.pointAt(place);
      return (
        (Math.abs(point.way.y) < 0.1 || sineAt(point, goal) > 0.01) &&
        hasRoom(point, goal, joints[at])
      );
    };
    const isUpright = Math.abs(goal.x - goal.origin) < 1e-6;
    let wish = rim.placeTowards(goal.origin, goal);
    let [least, most] = [wish, wish];
    if (joints.length > 1 || !(isUpright || suits(wish))) {
      let [low, high] = [1, STEPS - 1];
      while (low < STEPS && !suits(placeOf(low))) low++;
      while (high > low && !suits(placeOf(high))) high--;
      [least, most] =
        low < STEPS
          ? [placeOf(low), placeOf(high)]
          : [0, 0].fill(rim.placeTowards(0, { x: 0, y: 1 }));
      // A side that is shorter than two steps still has room for more than one end.
      if (least === most && joints.length > 1 && rim.flat[0] < rim.flat[1]) {
        const margin = (rim.flat[1] - rim.flat[0]) / 4;
        [least, most] = [rim.flat[0] + margin, rim.flat[1] - margin];
      }
      const inset = Math.min(CORNER, rim.flat[1] - rim.flat[0]) / (joints.length > 3 ? 3 : 1);
      if (rim.flat[1] - rim.flat[0] > 3 * inset) {
        if (least >= rim.flat[0] - 1e-6 && least < rim.flat[1]) least = rim.flat[0] + inset;
        if (most <= rim.flat[1] + 1e-6 && most > rim.flat[0]) most = rim.flat[1] - inset;
      }
      if (isUpright) [least, most] = [Math.min(least, wish), Math.max(most, wish)];
      wish = clamp(wish, least, most);
    }
    const sine = Math.max(0.45, sineAt(rim.pointAt(wish), goal));
    let gap =
      (2 * (at > 0 && leaderOf(at) === leaderOf(at - 1) ? PARALLEL_GAP : END_GAP)) /
      (sine + sineBefore);
    if (isUpright && claims[at - 1]?.weight === FIRM)
      gap = clamp(wish - claims[at - 1].wish, 4, gap);
    claims.push({ wish, weight: isUpright ? FIRM : 1, least, most, gap });
    sineBefore = sine;
  });
  return claims;
}

/** Where there are more arrowheads than a rim can hold apart, neighbours share a tip, which reads better than a smear. */
function shareTips(
  { skeleton }: Layout,
  joints: number[],
  claims: Claim[],
  places: number[],
  middle: number,
): number[] {
  const { edgeOf, flow } = skeleton;
  const leaderAt = (at: number): number =>
    at in joints ? flow.leaderOf[edgeOf[joints[at] >> 1]] : NONE;
  const isHead = (at: number): boolean =>
    at in joints && jointAt(skeleton, edgeOf[joints[at] >> 1], 1) === joints[at];
  if (
    !places.some(
      (place, at) => isHead(at) && isHead(at - 1) && place - places[at - 1] < TIP_GAP - 0.3,
    )
  )
    return places;
  let before = -Infinity;
  return places.map((place, at) => {
    const isTwin = leaderAt(at) === leaderAt(at - 1) || leaderAt(at) === leaderAt(at + 1);
    if (!isHead(at) || isTwin || claims[at].weight === FIRM)
      return (before = Math.max(before, place));
    const { least, most } = claims[at];
    let tip = middle + TIP_GAP * Math.round((place - middle) / TIP_GAP);
    tip += TIP_GAP * (+(tip < least) - +(tip > most));
    const limit = isHead(at + 1) ? most : Math.min(most, places[at + 1] ?? most);
    return (before = Math.max(before, tip < least || tip > limit ? place : tip));
  });
}

function sineAt(point: RimPoint, goal: Point): number {
  const way = heading(point, goal);
  return point.way.x * way.y - point.way.y * way.x;
}

/** Whether an edge may leave a node at a point: from high on its side, only if nothing stands in its way. */
function roomRule(
  { graph, skeleton, levels, pins, spacing, ends, settings, x }: Layout,
  rows: Rows,
  any: number,
  node: number,
  facing: number,
): Rule {
  const [level, box] = [skeleton.levelOf[node], ends.box(node)];
  const cell = rows.cellOf(any >> 1, level);
  const depth = facing * ((facing > 0 ? levels.bottom : levels.top)[level] - box.y) + 6;
  const room = [-1, 1].map((step, side) => {
    const reach = (side ? spacing.reachRight : spacing.reachLeft)[node];
    if (settings.setsSpots || reach > box.width / 2 || pins.stubs.reach.has(2 * node + side))
      return 0;
    let at = cell + step;
    const isInRow = (): boolean => at >= rows.start[level] && at < rows.start[level + 1];
    // The border of its own group is no obstacle to an edge that leaves the group.
    while (isInRow() && step * spacing.borders.sideOf[rows.pieceAt[at]] < 0) at += step;
    if (!isInRow()) return Infinity;
    const other = rows.pieceAt[at];
    const reachBack = spacing.borders.sideOf[other]
      ? 0
      : (side ? spacing.reachLeft : spacing.reachRight)[other];
    const free = step * (x[other] - box.x) - reachBack - 6;
    return free < box.width / 2 + LEAST_ROOM ? 0 : free;
  });
  const lowest = isBoxy(graph.shape?.[node]) ? box.height / 2 - 1e-6 : 0.3 * box.height;
  return (point, goal, joint) => {
    if (point.y >= lowest) return true;
    const edge = skeleton.edgeOf[joint >> 1];
    const wish = (jointAt(skeleton, edge, 0) === joint ? graph.sourceEnd : graph.targetEnd)?.[edge];
    if (
      wish?.kind === 'sides' ||
      point.y < Math.min(4, box.height / 8) ||
      goal.y <= point.y ||
      sineAt(point, goal) < LEAST_SINE
    )
      return false;
    const out =
      point.x + ((goal.x - point.x) * (Math.min(depth, goal.y) - point.y)) / (goal.y - point.y);
    return Math.abs(out) < room[+(point.x > 0)];
  };
}
