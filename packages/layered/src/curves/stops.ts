// Where curves start and end. A free end lies on its node's outline, facing the way that its edge
// goes. Only a socket, or the course that a curve joins, holds an end square to the flow.
import type { Point } from '@espalier/core';
import { NONE, ownSize } from '@espalier/core/toolkit';
import { linkAt } from '../model/pieces.js';
import { jointAt, Kind, vertexAt } from '../model/skeleton.js';
import type { Layout } from '../route/draw-edge.js';
import { middleOf } from '../route/ends.js';
import { obstacle, TINY, type Obstacle } from './corridor.js';
import type { Rim } from './rim.js';
import type { Rows } from './rows.js';

export interface Stop extends Point {
  /** The y to which the curve goes straight along the flow. */
  lead: number;
  /** It lies on its node, with no lines that lead there. */
  isWhole: boolean;
  /** It is still at its node's centre, and is to be moved to the rim. */
  isFree: boolean;
  /** On a rim: the direction of the outline there, as in `RimPoint`. */
  way: Point | undefined;
}

export const stop = (
  x: number,
  y: number,
  lead = y,
  isWhole = true,
  isFree = false,
  way?: Point,
): Stop => ({ x, y, lead, isWhole, isFree, way });

/** From a held end to the corner of its bend. */
const LEAD = 38;
/** What a stub leaves of its lane for rounding the corner into it. */
const STUB_ARM = 22;

/** `rim` is that of the joint's face, if ends may slide along it. */
export function stopAt(layout: Layout, rows: Rows, joint: number, rim: Rim | undefined): Stop {
  const { skeleton, ordered, levels, pins, ends, x } = layout;
  const { kind, joints, edgeOf, flow } = skeleton;
  const vertex = vertexAt(skeleton, joint);
  const face = 2 * vertex + (joint & 1);
  const { socket } = joints[joint];
  if (rim && socket === NONE && (pins.aiming.has(joint) || isFreeFace(layout, face))) {
    const { y } = ends.box(vertex);
    return stop(x[vertex], y, y, true, true);
  }
  const facing = joint & 1 ? -1 : 1;
  const level = rows.levelAt[joint];
  const near = joint & 1 ? levels.to[level - 1] : levels.from[level];
  const far = joint & 1 ? levels.from[level - 1] : levels.to[level];
  // Two held ends in one gap have to share it.
  const isShared =
    Math.abs(rows.levelAt[joint ^ 1] - level) === 1 &&
    (joints[joint ^ 1].socket !== NONE || kind[vertexAt(skeleton, joint ^ 1)] !== Kind.node);
  const most = facing * (near + (isShared ? 0.42 : 0.6) * (far - near));
  const held = (x: number, y: number, until: number, lead = LEAD): Stop =>
    stop(x, y, facing * Math.max(facing * until, Math.min(facing * y + lead, most)), false);
  const after = (joint & 1 ? levels.top : levels.bottom)[level];
  const middle = middleOf(levels, level);
  if (kind[vertex] === Kind.turn) {
    const piece = (joint & 1 ? ordered.upper : ordered.lower)[linkAt(ordered, joint)];
    // The course keeps straight past a label.
    return held(x[piece], skeleton.labelLevel[joint >> 1] === level ? after : middle, after);
  }
  if (kind[vertex] === Kind.fork) return held(x[vertex], middle, middle);

  const edge = edgeOf[joint >> 1];
  const box = kind[vertex] === Kind.node ? ends.box(vertex) : undefined;
  // Parallel edges could not be told apart if they met at a point.
  const isTwin = (step: number): boolean =>
    flow.leaderOf[edgeOf[(rows.faces[face]?.[rows.placeInFace[joint] + step] ?? NONE) >> 1]] ===
    flow.leaderOf[edge];
  if (box?.width === 0 && socket === NONE && !isTwin(-1) && !isTwin(1))
    return stop(box.x, box.y + (facing * box.height) / 2);
  const head = ends.of(edge, +(jointAt(skeleton, edge, 0) !== joint), true);
  const point = head[head.length - 1];
  if (pins.stubs.bySocket[socket]) {
    const found = held(point.x, point.y, after, STUB_ARM + LEAD);
    found.y += facing * Math.min(STUB_ARM, Math.abs(found.lead - point.y) / 2);
    return found;
  }
  const border = box ? box.y + (facing * box.height) / 2 : point.y;
  const isBare = socket === NONE && head.length === 1 && Math.abs(border - point.y) < TINY;
  // Inside its node's box the curve would be free to bend into the shape.
  const depth = Math.max(0, facing * (border - point.y));
  const lead = isBare ? 0 : Math.max(LEAD / 2, LEAD - depth);
  return held(point.x, point.y + facing * depth, border, lead);
}

const isFreeFace = ({ skeleton, pins: { faces } }: Layout, face: number): boolean =>
  skeleton.sockets.list.length === 0 ||
  ((faces[face]?.length ?? 0) <= 1000 && !!faces[face]?.every(({ socket }) => socket === NONE));

/** Adds what keeps a curve from dipping back into the node that it leaves, and from passing its loops or stubs. */
export function addOwnNode(
  { graph, skeleton, levels, spacing, pins, ends }: Layout,
  joint: number,
  { x, y, way, isFree }: Stop,
  obstacles: Obstacle[],
): void {
  const node = vertexAt(skeleton, joint);
  const level = skeleton.levelOf[node];
  const facing = joint & 1 ? -1 : 1;
  const edge = (joint & 1 ? levels.top : levels.bottom)[level];
  if (isFree || facing * (edge - y) < TINY || skeleton.kind[node] !== Kind.node) return;
  const box = ends.box(node);
  const half = ownSize(graph, node, 'width') / 2;
  const border = box.y + (facing * box.height) / 2;
  const top = Math.min(y, border);
  const bottom = Math.max(y, border);
  const isInBox = facing * (border - y) > TINY;
  const { socket } = skeleton.joints[joint];
  if (socket !== NONE && pins.stubs.bySocket[socket]) {
    const wall = (x < box.x ? -box.x : box.x) + Math.min(half + 3, Math.abs(x - box.x));
    if (isInBox) obstacles.push(obstacle(+(x < box.x), top, bottom, wall));
    return;
  }
  // A convex shape lies wholly on one side of its tangent.
  if (way && isInBox && Math.abs(way.y) > TINY) {
    const slope = (facing * -way.x) / Math.abs(way.y);
    const wall = (way.y > 0 ? -x : x) + slope * (top - y);
    obstacles.push(obstacle(+(way.y > 0), top, bottom, wall, 0, 1, 0, slope));
  }
  for (let side = 0, sign = 1; side < 2; side++, sign = -1) {
    const wall = Math.min(sign * x, sign * box.x - half);
    if ((side ? spacing.reachRight : spacing.reachLeft)[node] > half)
      obstacles.push(obstacle(side, levels.top[level], levels.bottom[level], wall));
  }
}
