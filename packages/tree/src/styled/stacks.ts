// Subtrees that stand one under another beside a line: on a bus, as assistants, or as comments.
import { approach, type Approach } from './approach.js';
import { busSide } from './family.js';
import { Side, type Plan } from './plan.js';
import type { Style } from './style.js';

/** A rectangle that grows around what is set in a parent's frame. */
export interface Extent {
  left: number;
  right: number;
  bottom: number;
}

/** From a bus to the children on one side of it. */
export const aisleOf = ({ rowSpacing, rowIndent }: Style): number =>
  Math.max(rowSpacing / 2, 2) + Math.max(rowIndent - 10, 0);

function put(
  plan: Plan,
  child: number,
  room: Approach,
  x: number,
  y: number,
  extent: Extent,
): void {
  plan.x[child] = x;
  plan.y[child] = y;
  extent.left = Math.min(extent.left, x + room.left);
  extent.right = Math.max(extent.right, x + room.right);
  extent.bottom = Math.max(extent.bottom, y + room.bottom);
}

/**
 * Sets the children in slots `from` to `to` along an aisle at `x`, from `top` down. Two on opposite
 * sides face each other. Assistants take turns, from the right.
 */
export function setBus(
  plan: Plan,
  parent: number,
  from: number,
  to: number,
  x: number,
  top: number,
  bar: number,
  areAssistants: boolean,
  style = plan.family.styleOf[parent],
): Extent {
  const extent = { left: x, right: x, bottom: top };
  const half = aisleOf(style);
  const sideAt = (slot: number): number =>
    areAssistants ? 1 - 2 * ((slot - from) % 2) : busSide(style, slot - from, to - from);
  const enter = (slot: number): Approach => {
    const child = plan.family.order[slot];
    plan.door[child] = sideAt(slot) ? 2 + sideAt(slot) : Side.top;
    plan.bar[child] = bar;
    plan.lane[child] = plan.aisle[child] = x;
    return approach(plan, child, plan.way(parent), true);
  };
  for (let slot = from; slot < to;) {
    const rooms =
      slot + 1 < to && sideAt(slot) * sideAt(slot + 1) < 0
        ? [enter(slot), enter(slot + 1)]
        : [enter(slot)];
    const start = slot > from ? extent.bottom + style.nodeSpacing : top;
    const door = start + Math.max(...rooms.map((room) => room.at - room.top));
    for (const room of rooms) {
      const [child, side] = [plan.family.order[slot], sideAt(slot++)];
      if (side)
        put(
          plan,
          child,
          room,
          x + side * half - (side > 0 ? room.left : room.right),
          door - room.at,
          extent,
        );
      else put(plan, child, room, x - room.at, start - room.top, extent);
    }
  }
  return extent;
}

/** Stacks a node's comments on its right (`sign` 1) or left, as nearly centred on it as its slot allows. */
export function setComments(
  plan: Plan,
  parent: number,
  from: number,
  to: number,
  sign: number,
): Extent {
  const { order, styleOf } = plan.family;
  const { commentMargin, commentSpacing } = styleOf[parent];
  const half = plan.half(parent, false);
  const rooms = Array.from(order.subarray(from, to), (child) => {
    plan.door[child] = 2 + sign;
    plan.exit[child] = 2 - sign;
    plan.aisle[child] = sign * (half + commentMargin / 2);
    return approach(plan, child, plan.way(parent), true);
  });
  const depth = rooms.reduce(
    (sum, room) => sum + room.bottom - room.top + commentSpacing,
    -commentSpacing,
  );
  const extent = {
    left: -half,
    right: half,
    bottom: Math.max(plan.slotTop(parent), -depth / 2) - commentSpacing,
  };
  rooms.forEach((room, at) => {
    const x = sign * (half + commentMargin) - (sign > 0 ? room.left : room.right);
    put(plan, order[from + at], room, x, extent.bottom + commentSpacing - room.top, extent);
  });
  return extent;
}
