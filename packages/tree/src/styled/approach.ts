// How an edge gets from the border of a subtree's rectangle to its root. In the root's own frame the
// way down to its top is always free, and often those to its sides, so a turned subtree is entered
// from a side or else round its rectangle:
//
//        │                      │  ┌───────┐
//     ┌──▼───┐  ┌───────┐       │  │ child │
//     │ root ├─▶│ child │       │  └───▲───┘
//     └──────┘  └───────┘       │  ┌───┴───┐
//                               ╰─▶│ root  │
//                                  └───────┘
import type { Direction, Point } from '@espalier/core';
import { turn, unturn } from '@espalier/core/internal/geometry';
import { RING, Side, type Plan } from './plan.js';

/** The gap between an edge and its label. */
const LABEL_GAP = 4;

export const WAYS_OUT: readonly Point[] = [
  { x: 0, y: -1 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
];

export const sideOf = ({ x, y }: Point): number => (x ? 2 - x : 1 + y);

export const reframe = (point: Point, from: Direction, to: Direction): Point =>
  from === to ? point : unturn(turn(point, from), to);

/** A child's subtree in its parent's frame, from the child's centre. */
export interface Approach {
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** The edge's last corners. The first is in line with where it crosses the rectangle. */
  corners: Point[];
  /** The side of the child that it ends on. */
  side: number;
  /** Where it crosses the rectangle, along that side. */
  at: number;
}

/** `way` is the parent's. With `hasLabel`, the rectangle gains room for the edge's label, whose place is noted. */
export function approach(plan: Plan, child: number, way: Direction, hasLabel = false): Approach {
  const own = plan.way(child);
  const door = plan.door[child];
  let [left, top, right] = [plan.left[child], plan.top[child], plan.right[child]];
  const bottom = plan.bottom[child];
  let side = sideOf(reframe(WAYS_OUT[door], way, own));
  let corners: Point[] = [];
  const isFree = (at: number): unknown => plan.freeSides[child] & (1 << at);
  if (side === Side.bottom) {
    const sign = isFree(Side.left) || !isFree(Side.right) ? -1 : 1;
    const x = sign < 0 ? (left -= RING) : (right += RING);
    side = 2 - sign;
    corners = isFree(side) ? [{ x, y: 0 }] : [{ x, y: top - RING }];
  }
  if (side !== Side.top && !isFree(side)) {
    corners.push({ x: 0, y: (top -= RING) });
    side = Side.top;
  }
  const [a, b] = [
    reframe({ x: left, y: top }, own, way),
    reframe({ x: right, y: bottom }, own, way),
  ];
  corners = corners.map((corner) => reframe(corner, own, way));
  const at = corners[0]?.[door === Side.top ? 'x' : 'y'] ?? 0;
  const found = {
    left: Math.min(a.x, b.x),
    top: Math.min(a.y, b.y),
    right: Math.max(a.x, b.x),
    bottom: Math.max(a.y, b.y),
    corners,
    at,
    side: sideOf(reframe(WAYS_OUT[side], own, way)),
  };
  if (hasLabel) addLabel(plan, child, way, found);
  return found;
}

function addLabel(plan: Plan, child: number, way: Direction, room: Approach): void {
  const { graph, forest } = plan.family;
  const size = graph.label?.[forest.edgeTo[forest.nodeAt[child]]];
  if (!size) return;
  const [breadth, depth] = plan.isTurned(way)
    ? [size.height, size.width]
    : [size.width, size.height];
  const door = plan.door[child];
  if (door === Side.top) {
    room.top -= depth + 2 * LABEL_GAP;
    room.right = Math.max(room.right, room.at + LABEL_GAP + breadth);
    plan.label[child] = { x: room.at + LABEL_GAP + breadth / 2, y: room.top + depth / 2 };
    return;
  }
  const x =
    door === Side.left
      ? (room.left -= breadth + 2 * LABEL_GAP) + breadth / 2
      : (room.right += breadth + 2 * LABEL_GAP) - breadth / 2;
  room.top = Math.min(room.top, room.at - LABEL_GAP - depth);
  plan.label[child] = { x, y: room.at - LABEL_GAP - depth / 2 };
}
