import type { Rows } from '../../curves/rows.js';
import { hold, type Stop } from '../../curves/stops.js';
import { linkAt } from '../../model/pieces.js';
import { middleOf } from '../../route/ends.js';
import type { Layout } from '../../route/types.js';

/** A curve ends on the level before its turn, where it joins its course. */
export function stopBeforeTurn(layout: Layout, rows: Rows, joint: number): Stop {
  const { skeleton, ordered, levels, x } = layout;
  const level = rows.levelAt[joint];
  const piece = (joint & 1 ? ordered.upper : ordered.lower)[linkAt(ordered, joint)];
  const after = (joint & 1 ? levels.top : levels.bottom)[level];
  // The course keeps straight past a label.
  const y = skeleton.labelLevel[joint >> 1] === level ? after : middleOf(levels, level);
  return hold(layout, rows, joint, { x: x[piece], y }, after);
}
