// A row wraps at `breadthLimit`, but its subtree can still be broader: by the lane beside the rows,
// by a parent or an indent that sticks out, and by the same again at each depth below. Such a
// subtree is set out again, with its breadth shared out from the top down.
import { allocate } from '@espalier/core/internal';
import { clamp } from '@espalier/core/internal/geometry';
import type { Steps } from '@espalier/core/toolkit';
import { approach } from './approach.js';
import { isBus, isTwoSided, Role, withBlocks } from './family.js';
import type { Plan } from './plan.js';
import { aisleOf } from './stacks.js';

const SAME = 1e-6;
/** Edges that are closer than this would be one line. */
const LEAST_LANE = 1;

/**
 * Gives each parent whose subtree is too broad a narrower style, and tells whether any was. A bus or
 * an indent stays if it `mayKeepForm` and leaves room enough, and else gives way to plain rows.
 */
export function* tighten(plan: Plan, mayKeepForm: boolean): Steps<boolean> {
  const { forest, styleOf, roleOf, wayOf } = plan.family;
  const { firstChild } = forest;
  if (!styleOf.some((style) => style.breadthLimit)) return false;
  // By place: the broadest thing below it that cannot wrap, the most lanes that may run beside one
  // another there, and the breadth that its parent leaves it.
  const [widest, lanes, rooms] = allocate(styleOf.length, 3, 0)[0];
  const breadthOf = (place: number, parent: number): number => {
    const { left, right } = approach(plan, place, plan.way(parent));
    const { x = 0 } = plan.label[place] ?? {};
    return Math.max(right, 2 * x) - Math.min(left, 2 * x);
  };
  const isInLine = (child: number, place: number): boolean =>
    roleOf[child] === Role.child && wayOf[child] === wayOf[place];
  for (let place = styleOf.length; place--;) {
    const [first, end] = [firstChild[place], firstChild[place + 1]];
    for (let child = first; child < end; child++) {
      widest[place] = Math.max(
        widest[place],
        isInLine(child, place)
          ? Math.max(widest[child], plan.head[child])
          : breadthOf(child, place),
      );
      lanes[place] = Math.max(lanes[place], lanes[child] + +(end - first > 1));
    }
    // Its subtrees are turned for good.
    if (styleOf[place].alignment === 'bus-branching' && end > first)
      plan.head[place] = breadthOf(place, place);
  }
  let isAny = false;
  for (const [place, style] of styleOf.entries()) {
    if (place % 512 === 511) yield;
    const limit = Math.min(rooms[place] || Infinity, style.room ?? style.breadthLimit ?? Infinity);
    const [first, end] = [firstChild[place], firstChild[place + 1]];
    const room = Math.max(limit, plan.head[place], widest[place]);
    // A parent's own limit, if a node below is no narrower, only wraps its rows.
    const isHopeless = limit !== rooms[place] && widest[place] >= limit;
    if (breadthOf(place, place) < room + SAME || isHopeless) continue;
    const wanted = Math.max(style.rowIndent, 2);
    const lane =
      end - first > 1 ? clamp((room - widest[place]) / lanes[place], LEAST_LANE, wanted) : 0;
    const share = !isBus(style)
      ? room - Math.abs(plan.indent(place)) - lane
      : isTwoSided(style)
        ? room / 2 - aisleOf(style)
        : room - aisleOf(style) - plan.head[place] / 2;
    const keepsForm = mayKeepForm && share >= widest[place] + wanted * lanes[place];
    const breadthLimit = keepsForm ? share : room - lane;
    const own = (styleOf[place] = { ...style, breadthLimit, room, lane });
    if (style.block) {
      // A block gives up one side of its aisle, and then the other.
      const side = widest[place] + aisleOf(style);
      if (2 * side > breadthLimit)
        own.block = side > breadthLimit ? undefined : withBlocks(style, false).block;
    }
    if (!keepsForm) {
      own.layerSpacingParentOverlap = 0;
      if (isBus(style)) own.alignment = 'center-children';
    }
    for (let child = first; child < end; child++)
      if (isInLine(child, place)) rooms[child] = breadthLimit;
    isAny = true;
  }
  return isAny;
}
