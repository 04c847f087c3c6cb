// Where curves start and end. A free end lies on its node's outline, facing the way that its edge
// goes. Only a socket, or the course that a curve joins, holds an end square to the flow.
import type { Point } from '@espalier/core';
import { NONE } from '@espalier/core/toolkit';
import { linkAt } from '../model/pieces.js';
import { jointAt, Kind, vertexAt } from '../model/skeleton.js';
import type { Layout } from '../route/draw-edge.js';
import { middleOf } from '../route/ends.js';
import { isConvex } from './rim.js';
import type { Rows } from './rows.js';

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
const LEAD = 38;
/** What a stub leaves of its lane for rounding the corner into it. */
const STUB_ARM = 22;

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
  // Two held ends in one gap have to share it.
  const isShared =
    rows.lastLevel(chain) - rows.firstLevel(chain) === 1 &&
    (joints[joint ^ 1].socket !== NONE || kind[vertexAt(skeleton, joint ^ 1)] !== Kind.node);
  const share = isShared ? 0.42 : 0.6;
  const held = (point: Point, until: number, lead = LEAD): Stop => ({
    x: point.x,
    y: point.y,
    lead:
      facing *
      Math.max(
        facing * until,
        Math.min(facing * point.y + lead, facing * (near + share * (far - near))),
      ),
    isWhole: false,
  });
  const after = (joint & 1 ? levels.top : levels.bottom)[level];
  if (kind[vertex] === Kind.turn) {
    const piece = (joint & 1 ? ordered.upper : ordered.lower)[linkAt(ordered, joint)];
    // The course keeps straight past a label.
    return held(
      { x: x[piece], y: skeleton.labelLevel[chain] === level ? after : middleOf(levels, level) },
      after,
    );
  }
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
  // Inside its node's box the curve would be free to bend into the shape.
  const depth = Math.max(0, facing * (border - point.y));
  return held(
    { x: point.x, y: point.y + facing * depth },
    border,
    isBare ? 0 : Math.max(LEAD / 2, LEAD - depth),
  );
}

const isFreeFace = ({ pins }: Layout, face: number): boolean =>
  (pins.faces[face]?.length ?? 0) <= 1000 &&
  !!pins.faces[face]?.every(({ socket }) => socket === NONE);
