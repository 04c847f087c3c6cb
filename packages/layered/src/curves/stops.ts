// Where curves start and end. A free end lies on its node's outline, facing the way that its edge
// goes. Only a socket, or the course that a curve joins, holds an end square to the flow.
import type { Point } from '@espalier/core';
import { clamp, heading } from '@espalier/core/internal';
import { NONE, ownSize, type Sparse } from '@espalier/core/toolkit';
import { linkAt } from '../model/pieces.js';
import { jointAt, Kind, vertexAt } from '../model/skeleton.js';
import { PARALLEL_GAP } from '../place/pins.js';
import type { Layout } from '../route/draw-edge.js';
import { middleOf } from '../route/ends.js';
import { isConvex, Rim, type RimPoint } from './rim.js';
import type { Rows } from './rows.js';
import { spreadOut, type Claim } from './spread.js';

export interface Stop extends Point {
  /** The y to which the curve goes straight along the flow. */
  lead: number;
  /** It lies on its node, with no lines that lead there. */
  isWhole: boolean;
  /** It is still at its node's centre, and is to be moved to the rim. */
  isFree?: boolean;
  /** On a rim: the direction of the outline there, as in `RimPoint`. */
  way?: Point;
}

/** From a held end to the corner of its bend. */
const LEAD = 34;
/** What a stub leaves of its lane for rounding the corner into it. */
const STUB_ARM = 22;
/** The gap between two ends, across their edges. */
const END_GAP = 11;
/** An edge leaves the outline at an angle whose sine is at least this. */
const LEAST_SINE = 0.3;
const SAMPLES = 24;

/** `isAlone` says that no other edge joins the same two nodes. */
export function stopAt(layout: Layout, rows: Rows, joint: number, isAlone: boolean): Stop {
  const { graph, skeleton, ordered, levels, pins, ends, x } = layout;
  const { kind, joints, edgeOf } = skeleton;
  const [chain, vertex, facing] = [joint >> 1, vertexAt(skeleton, joint), joint & 1 ? -1 : 1];
  const level = joint & 1 ? rows.lastLevel(chain) : rows.firstLevel(chain);
  const [near, far] =
    joint & 1
      ? [levels.to[level - 1], levels.from[level - 1]]
      : [levels.from[level], levels.to[level]];
  const held = (point: Point, until: number, lead = LEAD): Stop => ({
    x: point.x,
    y: point.y,
    lead:
      facing *
      Math.max(
        facing * until,
        Math.min(facing * point.y + lead, facing * (near + 0.42 * (far - near))),
      ),
    isWhole: false,
  });
  const [before, after] =
    joint & 1
      ? [levels.bottom[level], levels.top[level]]
      : [levels.top[level], levels.bottom[level]];
  if (kind[vertex] === Kind.turn)
    return held(
      { x: x[(joint & 1 ? ordered.upper : ordered.lower)[linkAt(ordered, joint)]], y: before },
      after,
    );
  if (kind[vertex] === Kind.fork) {
    const y = middleOf(levels, level);
    return held({ x: x[vertex], y }, y);
  }

  const [edge, { socket }] = [edgeOf[chain], joints[joint]];
  const end = +(jointAt(skeleton, edge, 0) !== joint);
  const box = kind[vertex] === Kind.node ? ends.box(vertex) : undefined;
  if (box && socket === NONE) {
    const isOpen =
      pins.aiming.has(joint) ||
      layout.skeleton.sockets.list.length === 0 ||
      isFreeFace(layout, 2 * vertex + (joint & 1));
    if (box.width > 0 && box.height > 0 && isOpen && isConvex(graph.shape?.[vertex]))
      return { x: box.x, y: box.y, lead: box.y, isWhole: true, isFree: true };
    const y = box.y + (facing * box.height) / 2;
    if (box.width === 0 && isAlone) return { x: box.x, y, lead: y, isWhole: true };
  }
  const head = ends.of(edge, end, true);
  const point = head[head.length - 1];
  if (pins.stubs.bySocket[socket]) {
    const { lead } = held(point, after, STUB_ARM + LEAD);
    const y = point.y + facing * Math.min(STUB_ARM, Math.abs(lead - point.y) / 2);
    return { x: point.x, y, lead, isWhole: false };
  }
  const border = box ? box.y + (facing * box.height) / 2 : point.y;
  const isBare = socket === NONE && head.length === 1 && Math.abs(border - point.y) < 1e-6;
  return held(point, border, isBare ? 0 : LEAD);
}

const isFreeFace = ({ pins }: Layout, face: number): boolean =>
  (pins.faces[face]?.length ?? 0) <= 1000 &&
  !!pins.faces[face]?.every(({ socket }) => socket === NONE);

/** Moves the free ends from the centres to the rims. `goals` has, by joint, where its edge heads first. */
export function spreadOnRims(
  layout: Layout,
  rows: Rows,
  stops: Sparse<Stop>,
  goals: Sparse<Point>,
): void {
  const { graph, skeleton, pins, ends, settings } = layout;
  const { flow, edgeOf } = skeleton;
  const rims = new Map<string, Rim>();
  rows.faces.forEach((all, face) => {
    if (!all?.some((joint) => stops[joint]?.isFree)) return;
    const [node, facing] = [face >> 1, face & 1 ? -1 : 1];
    const [box, shape] = [ends.box(node), graph.shape?.[node]];
    const key = `${shape as string} ${box.width} ${box.height} ${facing}`;
    const rim = rims.get(key) ?? new Rim(shape, box, settings.direction, facing);
    rims.set(key, rim);
    const put = (joint: number, place: number): void => {
      const { x, y, way } = rim.pointAt(place);
      const height = box.y + facing * y;
      if (stops[joint]?.isFree)
        stops[joint] = { x: box.x + x, y: height, lead: height, isWhole: true, way };
    };
    const mayUse = rimRule(layout, rows, all[0], node, facing);
    const samples = Array.from({ length: SAMPLES - 1 }, (_, at) =>
      rim.pointAt(((at + 1) * rim.length) / SAMPLES),
    );
    const [spread, claims]: [number[], Claim[]] = [[], []];
    let sineBefore = 1;
    for (const joint of all) {
      const seat =
        (joint & 1 ? layout.lowerX : layout.upperX)[linkAt(layout.ordered, joint)] - box.x;
      const aim = goals[joint];
      const goal = aim
        ? { x: aim.x - box.x, y: facing * (aim.y - box.y) }
        : { x: seat, y: box.height };
      if (pins.aiming.has(joint)) {
        put(joint, rim.placeTowards(0, goal));
        continue;
      }
      const isPlumb = Math.abs(goal.x - seat) < 1e-6;
      const wish = rim.placeTowards(isPlumb ? seat : lean(layout, node, goal.x), goal);
      const edge = edgeOf[joint >> 1];
      const isSided =
        (jointAt(skeleton, edge, 0) === joint ? graph.sourceEnd : graph.targetEnd)?.[edge]?.kind ===
        'sides';
      const suits = (point: RimPoint): boolean =>
        sineAt(point, goal) >= LEAST_SINE / 2 && mayUse(point, goal, isSided);
      let [least, most] = [samples.findIndex(suits), samples.findLastIndex(suits)].map(
        (at) => ((at + 1) * rim.length) / SAMPLES,
      );
      if (least === 0) least = most = rim.placeTowards(0, { x: 0, y: 1 });
      if (isPlumb) [least, most] = [Math.min(least, wish), Math.max(most, wish)];
      const sine = Math.max(0.45, sineAt(rim.pointAt(clamp(wish, least, most)), goal));
      const isTwin =
        spread.length > 0 &&
        flow.leaderOf[edge] === flow.leaderOf[edgeOf[spread[spread.length - 1] >> 1]];
      const gap =
        isPlumb && claims.at(-1)?.weight === FIRM
          ? Math.max(1, wish - claims[claims.length - 1].wish)
          : (2 * (isTwin ? PARALLEL_GAP : END_GAP)) / (sine + sineBefore);
      claims.push({
        wish: clamp(wish, least, most),
        weight: isPlumb ? FIRM : 1,
        least: aim ? least : wish,
        most: aim ? most : wish,
        gap: Math.min(gap, isPlumb && claims.at(-1)?.weight === FIRM ? END_GAP : gap),
      });
      spread.push(joint);
      sineBefore = sine;
    }
    spreadOut(claims).forEach((place, at) =>
      put(spread[at], Math.abs(place - claims[at].wish) < 0.01 ? claims[at].wish : place),
    );
  });
}

/** The weight of an end whose edge goes straight down. */
const FIRM = 1e6;

function sineAt(point: RimPoint, goal: Point): number {
  const way = heading(point, goal);
  return point.way.x * way.y - point.way.y * way.x;
}

/** Where, beside its centre, an edge aims into a broad node from `away` to one side. */
export function lean({ graph }: Layout, node: number, away: number): number {
  const shape = graph.shape?.[node];
  if (shape === 'diamond' || shape === 'triangle') return 0;
  const most = Math.max(0, ownSize(graph, node, 'width') - ownSize(graph, node, 'height')) / 4;
  return clamp(away / 5, -most, most);
}

/** Whether an edge may leave a node at a point: from high on its side, only if nothing stands in its way. */
function rimRule(
  { graph, skeleton, levels, pins, spacing, ends, settings, x }: Layout,
  rows: Rows,
  joint: number,
  node: number,
  facing: number,
): (point: RimPoint, goal: Point, isSided: boolean) => boolean {
  const [level, box] = [skeleton.levelOf[node], ends.box(node)];
  const cell = rows.cellOf(joint >> 1, level);
  const depth = facing * ((facing > 0 ? levels.bottom : levels.top)[level] - box.y) + 8;
  const room = [-1, 1].map((step, side) => {
    const reach = (side ? spacing.reachRight : spacing.reachLeft)[node];
    if (settings.setsSpots || reach > box.width / 2 || pins.stubs.reach.has(2 * node + side))
      return 0;
    if (cell + step < rows.start[level] || cell + step >= rows.start[level + 1]) return Infinity;
    const other = rows.pieceAt[cell + step];
    const reachBack = spacing.borders.sideOf[other]
      ? 0
      : (side ? spacing.reachLeft : spacing.reachRight)[other];
    return step * (x[other] - box.x) - reachBack - 8;
  });
  const lowest = graph.shape?.[node] ? 0.3 * box.height : box.height / 2 - 1e-6;
  return (point, goal, isSided) => {
    if (point.y >= lowest) return true;
    if (isSided || point.y < 4 || sineAt(point, goal) < LEAST_SINE) return false;
    const out =
      point.x + ((goal.x - point.x) * (Math.min(depth, goal.y) - point.y)) / (goal.y - point.y);
    return Math.abs(out) < room[+(point.x > 0)];
  };
}
