// Where curves start and end. A free end lies on its node's outline, facing the way that its edge
// goes. Only a port, or the course that a curve joins, holds an end square to the flow.
import type { Point } from '@espalier/core';
import { NONE, ownSize } from '@espalier/core/toolkit';
import { halfEdgeAt, Kind, vertexAt } from '../model/hierarchy.js';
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
  { hierarchy, levels }: Layout,
  { levelAt }: Rows,
  halfEdge: number,
  { x, y }: Point,
  until: number,
  lead = LEAD,
): Stop {
  const facing = halfEdge & 1 ? -1 : 1;
  const gap = levelAt[halfEdge] - (halfEdge & 1);
  // Two held ends in one gap have to share it.
  const isShared =
    levelAt[halfEdge ^ 1] - levelAt[halfEdge] === facing &&
    (hierarchy.halfEdges[halfEdge ^ 1].port !== NONE ||
      hierarchy.kind[vertexAt(hierarchy, halfEdge ^ 1)] !== Kind.node);
  const most =
    facing * (halfEdge & 1 ? levels.to : levels.from)[gap] +
    (isShared ? 0.42 : 0.6) * (levels.to[gap] - levels.from[gap]);
  return stop(x, y, facing * Math.max(facing * until, Math.min(facing * y + lead, most)), false);
}

/** The points that lead from a half-edge's node to its course. */
export const headOf = ({ hierarchy, ends }: Layout, halfEdge: number): Point[] => {
  const edge = hierarchy.edgeOf[halfEdge >> 1];
  return ends.of(edge, +(halfEdgeAt(hierarchy, edge, 0) !== halfEdge), true);
};

export function stopAt(layout: Layout, rows: Rows, halfEdge: number, isFree: boolean): Stop {
  const { hierarchy } = layout;
  const { halfEdges, edgeOf, flow } = hierarchy;
  const vertex = vertexAt(hierarchy, halfEdge);
  const box = hierarchy.kind[vertex] === Kind.node ? layout.ends.box(vertex) : undefined;
  if (box && isFree) return stop(box.x, box.y, box.y, true, true);
  const facing = halfEdge & 1 ? -1 : 1;
  const hasPort = halfEdges[halfEdge].port !== NONE;
  // Parallel edges could not be told apart if they met at a point.
  const isTwin = (step: number): boolean => {
    const other =
      rows.faces[2 * vertex + (halfEdge & 1)]?.[rows.placeInFace[halfEdge] + step] ?? NONE;
    return flow.leaderOf[edgeOf[other >> 1]] === flow.leaderOf[edgeOf[halfEdge >> 1]];
  };
  if (box?.width === 0 && !hasPort && !isTwin(-1) && !isTwin(1))
    return stop(box.x, box.y + (facing * box.height) / 2);
  const head = headOf(layout, halfEdge);
  const { x, y } = head[head.length - 1];
  const border = box ? box.y + (facing * box.height) / 2 : y;
  const isBare = !hasPort && head.length === 1 && Math.abs(border - y) < TINY;
  // Inside its node's box the curve would be free to bend into the shape.
  const depth = Math.max(0, facing * (border - y));
  const lead = isBare ? 0 : Math.max(LEAD / 2, LEAD - depth);
  return hold(layout, rows, halfEdge, { x, y: y + facing * depth }, border, lead);
}

/**
 * Adds what keeps a curve from dipping back into the node that it leaves, and from passing its
 * loops or stubs.
 */
export function addOwnNode(
  { graph, hierarchy, levels, spacing, ends }: Layout,
  halfEdge: number,
  { x, y, way, isFree, guards }: Stop,
  obstacles: Obstacle[],
): void {
  if (guards) return void obstacles.push(...guards);
  const node = vertexAt(hierarchy, halfEdge);
  const level = hierarchy.levelOf[node];
  const facing = halfEdge & 1 ? -1 : 1;
  const edge = (halfEdge & 1 ? levels.top : levels.bottom)[level];
  if (isFree || facing * (edge - y) < TINY || hierarchy.kind[node] !== Kind.node) return;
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
