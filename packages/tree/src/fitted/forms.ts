// The ways in which `aspectRatio` may have a parent set out its children.
import type { Direction } from '@espalier/core';
import { isSideways } from '@espalier/core/internal/geometry';
import { withBlocks } from '../styled/family.js';
import type { Style } from '../styled/style.js';

/** In the last two, all children stand along an aisle. In the two before, only runs of leaves do. */
export const Form = { row: 0, rows: 1, leafLists: 2, leafBuses: 3, list: 4, bus: 5 } as const;

/** How many tenths along a parent's side its list hangs from it: near the start, but clear of the corner. */
export const hookOf = (breadth: number): number => Math.min(Math.ceil(100 / breadth), 5);

/** By form: the style that gives it, but first, as one row needs none, that for rows at the caller's own gaps, which suit leaves and a `breadthLimit`.
 * */
export function stylesOfForms(style: Style, direction: Direction, hook: number): Style[] {
  const { layerSpacing, nodeSpacing } = style;
  const folded = (
    gaps: Partial<Record<'layerSpacing' | 'rowSpacing' | 'rowIndent', number>>,
  ): Style => ({
    ...style,
    ...Object.fromEntries(Object.entries(gaps).filter(([name]) => !style.named.includes(name))),
    isFolded: true,
  });
  // No bar runs across the gap above a stack.
  const stack = folded({ layerSpacing: Math.min(layerSpacing, Math.max(nodeSpacing, 12)) });
  const list: Style = { ...stack, alignment: 'bottom-right-bus' };
  if (hook < 5 && !isSideways(direction))
    list.parentSpot ??= {
      kind: 'point',
      x: hook / 10,
      y: +(direction === 'down'),
      offset: { x: 0, y: 0 },
      onOutline: true,
    };
  return [
    folded({}),
    // Lanes beside rows within rows must be told apart at a glance.
    folded({ rowSpacing: Math.max(layerSpacing, 12), rowIndent: 20 }),
    withBlocks(style, false),
    withBlocks(style, true),
    list,
    { ...stack, alignment: 'bus' },
  ];
}

/**
 * A child's *strain* is how much larger it must be shown to make up for the forms above it, and for
 * those `below`. A stack of leaves is at home in any org chart. Managers out of their row are less so,
 * and least near the top. Stacks within stacks read as one outline, but each wrap adds a lane to follow.
 */
export function strainOf(form: number, isLeaf: boolean, depth: number, below: number): number {
  if (isLeaf) return [0, 0.1, 0.03, 0.04, 0.02, 0.04][form];
  const own = [0, 0.08, 0, 0, 0.08, 0.14][form] * (1 + 2 / (1 + depth));
  return form === Form.rows ? own + below : Math.max(own, below);
}
