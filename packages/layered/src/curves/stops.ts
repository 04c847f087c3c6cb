// Where curves start and end. A free end lies on its node's outline, facing the way that its edge
// goes. Only a socket, or the course that a curve joins, holds an end square to the flow.
import type { Point } from '@espalier/core';
import { NONE, ownSize } from '@espalier/core/toolkit';
import { jointAt, Kind, vertexAt } from '../model/skeleton.js';
import type { Layout } from '../route/types.js';
import { obstacle, TINY, type Obstacle } from './corridor.js';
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
  /** If it lies beside its node: what the curve keeps off there. */
  guards: Obstacle[] | undefined;
}

export const stop = (
  x: number,
  y: number,
  lead = y,
  isWhole = true,
  isFree = false,
  way?: Point,
): Stop => ({ x, y, lead, isWhole, isFree, way, guards: undefined });

/** From a held end to the corner of its bend. */
export const LEAD = 38;

/** An end that goes straight on along the flow: to the height `until`, and by `lead` if its gap has room. */
export function hold(
  { skeleton, levels }: Layout,
  { levelAt }: Rows,
  joint: number,
  { x, y }: Point,
  until: number,
  lead = LEAD,
): Stop {
  const facing = joint & 1 ? -1 : 1;
  const gap = levelAt[joint] - (joint & 1);
  // Two held ends in one gap have to share it.
  const isShared =
    levelAt[joint ^ 1] - levelAt[joint] === facing &&
    (skeleton.joints[joint ^ 1].socket !== NONE ||
      skeleton.kind[vertexAt(skeleton, joint ^ 1)] !== Kind.node);
  const most =
    facing * (joint & 1 ? levels.to : levels.from)[gap] +
    (isShared ? 0.42 : 0.6) * (levels.to[gap] - levels.from[gap]);
  return stop(x, y, facing * Math.max(facing * until, Math.min(facing * y + lead, most)), false);
}

/** The points that lead from a joint's node to its course. */
export const headOf = ({ skeleton, ends }: Layout, joint: number): Point[] => {
  const edge = skeleton.edgeOf[joint >> 1];
  return ends.of(edge, +(jointAt(skeleton, edge, 0) !== joint), true);
};

export function stopAt(layout: Layout, rows: Rows, joint: number, isFree: boolean): Stop {
  const { skeleton } = layout;
  const { joints, edgeOf, flow } = skeleton;
  const vertex = vertexAt(skeleton, joint);
  const box = skeleton.kind[vertex] === Kind.node ? layout.ends.box(vertex) : undefined;
  if (box && isFree) return stop(box.x, box.y, box.y, true, true);
  const facing = joint & 1 ? -1 : 1;
  const hasSocket = joints[joint].socket !== NONE;
  // Parallel edges could not be told apart if they met at a point.
  const isTwin = (step: number): boolean => {
    const other = rows.faces[2 * vertex + (joint & 1)]?.[rows.placeInFace[joint] + step] ?? NONE;
    return flow.leaderOf[edgeOf[other >> 1]] === flow.leaderOf[edgeOf[joint >> 1]];
  };
  if (box?.width === 0 && !hasSocket && !isTwin(-1) && !isTwin(1))
    return stop(box.x, box.y + (facing * box.height) / 2);
  const head = headOf(layout, joint);
  const { x, y } = head[head.length - 1];
  const border = box ? box.y + (facing * box.height) / 2 : y;
  const isBare = !hasSocket && head.length === 1 && Math.abs(border - y) < TINY;
  // Inside its node's box the curve would be free to bend into the shape.
  const depth = Math.max(0, facing * (border - y));
  const lead = isBare ? 0 : Math.max(LEAD / 2, LEAD - depth);
  return hold(layout, rows, joint, { x, y: y + facing * depth }, border, lead);
}

/** Adds what keeps a curve from dipping back into the node that it leaves, and from passing its loops or stubs. */
export function addOwnNode(
  { graph, skeleton, levels, spacing, ends }: Layout,
  joint: number,
  { x, y, way, isFree, guards }: Stop,
  obstacles: Obstacle[],
): void {
  if (guards) return void obstacles.push(...guards);
  const node = vertexAt(skeleton, joint);
  const level = skeleton.levelOf[node];
  const facing = joint & 1 ? -1 : 1;
  const edge = (joint & 1 ? levels.top : levels.bottom)[level];
  if (isFree || facing * (edge - y) < TINY || skeleton.kind[node] !== Kind.node) return;
  const box = ends.box(node);
  const half = ownSize(graph, node, 'width') / 2;
  const border = box.y + (facing * box.height) / 2;
  const top = Math.min(y, border);
  // A convex shape lies wholly on one side of its tangent.
  if (way && facing * (border - y) > TINY && Math.abs(way.y) > TINY) {
    const slope = (facing * -way.x) / Math.abs(way.y);
    const wall = (way.y > 0 ? -x : x) + slope * (top - y);
    obstacles.push(obstacle(+(way.y > 0), top, Math.max(y, border), wall, 0, 1, 0, slope));
  }
  for (let side = 0, sign = 1; side < 2; side++, sign = -1) {
    const wall = Math.min(sign * x, sign * box.x - half);
    if ((side ? spacing.reachRight : spacing.reachLeft)[node] > half)
      obstacles.push(obstacle(side, levels.top[level], levels.bottom[level], wall));
  }
}
