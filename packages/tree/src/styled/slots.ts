// What must be known of every node before any subtree is set out: the depth of its layer, and
// whether edges go round it.
import { isSideways } from '@espalier/core/internal/geometry';
import { depthStarts } from '../hierarchy/queries.js';
import { isBus, isInBlock, Role } from './family.js';
import { Side, type Plan } from './plan.js';
import { spotSide } from './spots.js';
import type { Style } from './style.js';

/** For a style whose children stand past the parent and may come up beside it: the side that they are on. */
export function outlineSide({
  alignment,
  nodeIndent,
  nodeIndentPastParent,
  layerSpacingParentOverlap,
}: Style): number | undefined {
  if (nodeIndentPastParent < 1 || nodeIndent < 0 || !layerSpacingParentOverlap) return undefined;
  return alignment === 'start' ? Side.right : alignment === 'end' ? Side.left : undefined;
}

export function reserveRings(plan: Plan): void {
  const {
    forest: { firstChild },
    order,
    styleOf,
    roleOf,
    wayOf,
  } = plan.family;
  styleOf.forEach((style, place) => {
    const { parentSpot, childSpot } = style;
    if (!parentSpot && !childSpot) return;
    const natural = outlineSide(style) ?? Side.bottom;
    for (let slot = firstChild[place]; slot < firstChild[place + 1]; slot++) {
      const child = order[slot];
      if (roleOf[child] === Role.comment) continue;
      const isPlain = roleOf[child] === Role.child;
      if (
        style.setsParentSpot &&
        parentSpot &&
        (!isPlain || spotSide(parentSpot, plan.way(place), natural) !== natural)
      )
        plan.flags[place] |= 2;
      const isFromAbove =
        isPlain &&
        !isBus(style) &&
        wayOf[child] === wayOf[place] &&
        !isInBlock(plan.family, place, slot);
      if (
        style.setsChildSpot &&
        childSpot &&
        (!isFromAbove || spotSide(childSpot, plan.way(place), Side.top) !== Side.top)
      )
        plan.flags[child] |= 2;
    }
  });
}

export function findSlots(plan: Plan): void {
  const {
    family,
    slot,
    settings: { layerStyle },
  } = plan;
  const { forest, styleOf, roleOf, wayOf } = family;
  const { firstChild, rootCount, maxDepth } = forest;
  if (layerStyle === 'individual') return;
  const starts = depthStarts(forest);
  /** A node is as deep as the stack of its comments. */
  const depthOf = (place: number): number => {
    let stack = -styleOf[place].commentSpacing;
    for (
      let child = firstChild[place];
      plan.settings.comments && child < firstChild[place + 1];
      child++
    ) {
      if (roleOf[child] === Role.comment)
        stack += 2 * plan.half(child, true, plan.way(place)) + styleOf[place].commentSpacing;
    }
    return Math.max(stack, 2 * plan.half(place, true));
  };
  /** Evens out the children of these parents that stand in rows; those that point sideways apart. */
  const level = (from: number, to: number): void => {
    const most = [0, 0];
    for (let pass = 0; pass < 2; pass++) {
      for (let parent = from; parent < to; parent++) {
        if (firstChild[parent] === firstChild[parent + 1] || isBus(styleOf[parent])) continue;
        const axis = +isSideways(plan.way(parent));
        for (let at = firstChild[parent]; at < firstChild[parent + 1]; at++) {
          const child = family.order[at];
          if (roleOf[child] !== Role.child || wayOf[child] !== wayOf[parent]) continue;
          // The first leaf on each aisle of a block stands for it in the row.
          if (
            isInBlock(family, parent, at) &&
            isInBlock(family, parent, at - 1) &&
            !family.starts?.[child]
          )
            continue;
          if (!pass) most[axis] = Math.max(most[axis], depthOf(child));
          else
            [slot[child], plan.flags[child]] = [
              most[axis],
              plan.flags[child] | +(styleOf[parent].layerAlign === 'start'),
            ];
        }
      }
    }
  };
  let deepest = 0;
  for (let root = 0; root < rootCount; root++)
    deepest = Math.max(deepest, (slot[root] = depthOf(root)));
  if (layerStyle === 'uniform' && plan.settings.arrangement !== 'vertical')
    slot.fill(deepest, 0, rootCount);
  if (layerStyle === 'uniform')
    for (let depth = 0; depth < maxDepth; depth++) level(starts[depth], starts[depth + 1]);
  else
    for (let parent = 0; parent < slot.length; parent++)
      if (firstChild[parent] < firstChild[parent + 1]) level(parent, parent + 1);
}
