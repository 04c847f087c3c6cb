// A label goes to its curve, and not the curve to its label: it slides along the curve, from the
// level that has room for it, until it is clear of everything and plainly nearest to its own edge.
import type { Point, Rect } from '@espalier/core';
import { countBelow } from '@espalier/core/internal';
import { rect } from '@espalier/core/internal/geometry';
import type { Path, Sparse, Steps } from '@espalier/core/toolkit';
import { labelGap } from '../place/label-sides.js';
import type { Layout } from '../route/types.js';
import { middleOf } from '../route/ends.js';
import { findClutter } from './clutter.js';
import { tidy, xAt, type Line } from './line.js';
import type { Walls } from '../steps/curves.js';

/** What it costs to slide one unit, and to change sides. */
const SLIDE = 0.12;
const OTHER_SIDE = 3;
/** A curve is tried at about this many places. */
const STEPS = 20;

/**
 * Gives a function that moves a chain's label beside its curve, and tells whether it found a place.
 * Those of `fixed` edges have one, and move only a little, if at all.
 */
export function* labelPlacer(
  layout: Layout,
  paths: Path[],
  lines: Sparse<Line>,
  fixed: Set<number>,
  walls: Walls | undefined,
): Steps<(chain: number) => boolean> {
  const { graph, hierarchy, levels, pins, settings } = layout;
  const clutter = yield* findClutter(layout, paths, walls);
  const areaAt = (edge: number, x: number, y: number): Rect => {
    const { width = 0, height = 0 } = graph.label?.[edge] ?? {};
    return rect(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
  };
  for (const edge of fixed) {
    const { label } = paths[edge];
    if (label) clutter.setLabel(edge, areaAt(edge, label.x, label.y));
  }
  return (chain) => {
    const edge = hierarchy.edgeOf[chain];
    const line = lines[chain];
    const size = graph.label?.[edge];
    const isFixed = fixed.has(edge);
    let best: Point | undefined;
    if (line && size) {
      const gap = labelGap(settings, edge);
      const side = pins.labelSides[edge];
      const mayFlip = !isFixed && (settings.labelSide?.[edge] ?? 'outside') === 'outside';
      const least = line.y[0] + size.height / 2;
      const most = line.y[line.y.length - 1] - size.height / 2;
      const start = middleOf(levels, hierarchy.labelLevel[chain]);
      const stride = Math.max(4, Math.min(most - least, 600) / STEPS);
      let lowest = Infinity;
      for (let step = 0; step <= (isFixed ? 2 : 2 * STEPS); step++) {
        const slide = ((step + 1) >> 1) * stride;
        const y = step & 1 ? start - slide : start + slide;
        let cost = SLIDE * Math.min(slide, 12 + slide / 3);
        if (cost >= lowest) break;
        if (y < least || y > most) continue;
        for (let flip = 0; flip <= +mayFlip && cost < lowest; flip++, cost += OTHER_SIDE) {
          const sign = flip ? -side : side;
          const reach = size.height / 2 + 0.6 * gap;
          const x = sign
            ? sign * (outermost(line, y - reach, y + reach, sign) + gap + size.width / 2)
            : xAt(line, y);
          const own = sign ? gap : 0;
          const total = cost + clutter.costOf(areaAt(edge, x, y), edge, own, lowest - cost);
          if (total >= lowest) continue;
          best = { x, y };
          lowest = total;
        }
      }
    }
    if (best) {
      const { x, y } = (paths[edge].label = tidy(best));
      clutter.setLabel(edge, areaAt(edge, x, y));
    }
    return isFixed || !!best;
  };
}

/** The greatest x (`sign` 1) or −x (−1) of a line between two heights. */
function outermost(line: Line, top: number, bottom: number, sign: number): number {
  const { x, y } = line;
  let most = Math.max(sign * xAt(line, top), sign * xAt(line, bottom));
  for (let at = countBelow(y, top); at < y.length && y[at] < bottom; at++)
    most = Math.max(most, sign * x[at]);
  return most;
}
