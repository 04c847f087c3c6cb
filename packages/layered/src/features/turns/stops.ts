import type { Rows } from '../../curves/rows.js';
import { hold, type Stop } from '../../curves/stops.js';
import { linkAt } from '../../model/pieces.js';
import { middleOf } from '../../route/ends.js';
import type { Layout } from '../../route/types.js';

/** A curve ends on the level before its turn, where it joins its course. */
export function stopBeforeTurn(layout: Layout, rows: Rows, halfEdge: number): Stop {
  const { hierarchy, ordered, levels, x } = layout;
  const level = rows.levelAt[halfEdge];
  const piece = (halfEdge & 1 ? ordered.upper : ordered.lower)[linkAt(ordered, halfEdge)];
  const after = (halfEdge & 1 ? levels.top : levels.bottom)[level];
  // The course keeps straight past a label.
  const y = hierarchy.labelLevel[halfEdge >> 1] === level ? after : middleOf(levels, level);
  return hold(layout, rows, halfEdge, { x: x[piece], y }, after);
}
