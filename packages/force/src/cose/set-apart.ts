// Moves siblings apart, from the innermost group outwards. A group moves as a whole, unless it holds
// a fixed node. Then it gives way by drawing its free members back, behind the walls of a *room*.
import { union, type Rect } from '@espalier/core';
import { pick } from '@espalier/core/internal';
import { boxOf, clamp, toRect } from '@espalier/core/internal/geometry';
import { indices, stage, type Sparse, type Steps } from '@espalier/core/toolkit';
import type { Bodies } from '../overlap/cells.js';
import { removeOverlaps, separate } from '../overlap/remove.js';
import type { SharedSettings } from '../shared/options.js';
import type { Compound } from './compound.js';
import { narrowRooms, type Room } from './rooms.js';

const MOST_ROUNDS = 12;
/** The forces have spread a family of up to this many already. */
const FEW = 40;
/** Thick enough to hold what is pushed against it, and thin enough to pass if the room is full. */
const WALL = 200;

export function* setApart(
  compound: Compound,
  settings: SharedSettings,
  mayGrow: boolean,
): Steps<void> {
  const rooms: Sparse<Room> = [];
  const mayClash = settings.avoidOverlap && compound.bodies.fixed.length > 1;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    yield* stage(moveSiblings(compound, settings, rooms, mayGrow && round === 0), 0, 0);
    if (!mayClash || !narrowRooms(compound, rooms, settings.nodeSpacing)) return;
  }
}

function* moveSiblings(
  compound: Compound,
  { avoidOverlap, nodeSpacing }: SharedSettings,
  rooms: Sparse<Room>,
  mayGrow: boolean,
): Steps<void> {
  const { bodies, homes, homeOf, order, isHeld, isFixed } = compound;
  const { x, y } = bodies;
  // A group's members follow it afterwards.
  const [movedX, movedY] = [new Float64Array(x.length + 1), new Float64Array(x.length + 1)];
  for (const [done, home] of homes.entries()) {
    const nodes = compound.membersOf(home);
    const [ownX, ownY, width, height] = [x, y, bodies.width, bodies.height].map((all) =>
      pick(all, nodes),
    );
    const fixed = indices(nodes.length).filter((at) => isHeld[nodes[at]]);
    const own = { x: ownX, y: ownY, width, height, fixed };
    const room = rooms[home];
    if (isFixed[home] && fixed.length === 0) centreAt(own, x[home], y[home]);
    const family = room ? enclose(own, room, nodeSpacing) : own;
    if (avoidOverlap && family.x.length > 1)
      yield* (mayGrow && nodes.length > FEW ? removeOverlaps : separate)(family, nodeSpacing);
    nodes.forEach((node, at) => {
      [movedX[node], movedY[node]] = [family.x[at] - x[node], family.y[at] - y[node]];
      [x[node], y[node]] = [family.x[at], family.y[at]];
    });
    compound.fit(home);
    if (done % 64 === 63) yield;
  }
  for (const node of order) {
    x[node] += movedX[homeOf[node]];
    y[node] += movedY[homeOf[node]];
    movedX[node] += movedX[homeOf[node]];
    movedY[node] += movedY[homeOf[node]];
  }
}

const extentOf = (bodies: Bodies): Rect =>
  Array.from(bodies.x, (_, node) => toRect(boxOf(bodies, node))).reduce(union);

function centreAt(bodies: Bodies, x: number, y: number): void {
  const { left, top, right, bottom } = extentOf(bodies);
  bodies.x.set(bodies.x.map((at) => at + x - (left + right) / 2));
  bodies.y.set(bodies.y.map((at) => at + y - (top + bottom) / 2));
}

/** Brings the free boxes into a room, and adds its walls as fixed boxes. */
function enclose(
  bodies: Bodies,
  { x: [left, right], y: [top, bottom] }: Room,
  gap: number,
): Bodies {
  const [x, y, width, height, fixed] = [
    bodies.x,
    bodies.y,
    bodies.width,
    bodies.height,
    bodies.fixed,
  ].map((all) => [...all]);
  const isFixed = new Set(fixed);
  const extent = extentOf(bodies);
  x.forEach((_, node) => {
    if (isFixed.has(node)) return;
    x[node] = clamp(x[node], left + width[node] / 2, right - width[node] / 2);
    y[node] = clamp(y[node], top + height[node] / 2, bottom - height[node] / 2);
  });
  const [length, away] = [4 * (extent.width + extent.height), WALL / 2 + gap];
  const addWall = (atX: number, atY: number, across: number, down: number): void => {
    if (!Number.isFinite(atX + atY)) return;
    fixed.push(x.push(atX) - 1);
    y.push(atY);
    width.push(across);
    height.push(down);
  };
  for (const at of [left - away, right + away]) addWall(at, y[0], WALL, length);
  for (const at of [top - away, bottom + away]) addWall(x[0], at, length, WALL);
  const [allX, allY, widths, heights] = [x, y, width, height].map((all) => new Float64Array(all));
  return { x: allX, y: allY, width: widths, height: heights, fixed: new Int32Array(fixed) };
}
