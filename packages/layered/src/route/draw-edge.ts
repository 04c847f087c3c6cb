// An edge's *course* runs straight down through the levels, and sideways only in the gaps, which
// hold no nodes or labels. This draws it, or in place of any of its chains a curve that was fitted.
import type { Point } from '@espalier/core';
import type { Path, Sparse } from '@espalier/core/toolkit';
import { halfEdgeAt, vertexAt } from '../model/hierarchy.js';
import { isLabel } from '../model/pieces.js';
import type { LayeredSettings } from '../options.js';
import { labelGap } from '../place/label-sides.js';
import { clearance } from '../place/spacing.js';
import { middleOf } from './ends.js';
import { trackMargin } from './levels.js';
import { Pen } from './pen.js';
import type { Fitted, Layout } from './types.js';

/**
 * A rounded corner cuts less than half its radius off, so it stays clear of what the course passes.
 * A label stands nearer than that, so the rounding also has to end within the gap.
 */
export const penAt = (start: Point, settings: LayeredSettings, most = Infinity): Pen =>
  new Pen(
    start,
    settings.routing === 'spline'
      ? Math.min(most, trackMargin(settings), 1.7 * clearance(settings))
      : undefined,
  );

/** The centre of a chain's label, if the chain passes its level at `x`. */
export function labelSlot(
  { graph, hierarchy, pins, levels, settings }: Layout,
  chain: number,
  x: number,
): Point {
  const edge = hierarchy.edgeOf[chain];
  const reach = labelGap(settings, edge) + (graph.label?.[edge]?.width ?? 0) / 2;
  return { x: x + pins.labelSides[edge] * reach, y: middleOf(levels, hierarchy.labelLevel[chain]) };
}

export function followCourse(layout: Layout, edge: number, curves?: Sparse<Fitted>): Path {
  const { graph, hierarchy, ordered, levels, ends, settings, x } = layout;
  const { firstStep, steps } = hierarchy;
  const isOffNode = (end: number): boolean =>
    vertexAt(hierarchy, halfEdgeAt(hierarchy, edge, end)) >= graph.nodeCount;
  const attached = ends.areExact || isOffNode(0) || isOffNode(1);
  const endOf = (end: number): Point[] => {
    const halfEdge = halfEdgeAt(hierarchy, edge, end);
    const curve = curves?.[halfEdge >> 1];
    return curve?.isWhole[halfEdge & 1]
      ? [curve.cubics[halfEdge & 1 ? curve.cubics.length - 1 : 0]]
      : ends.of(edge, end, attached);
  };
  const head = endOf(0);
  const tail = endOf(1);
  const isDirect =
    settings.routing === 'straight' &&
    firstStep[edge + 1] - firstStep[edge] === 1 &&
    head.length + tail.length === 2;
  const pen = penAt(head[0], settings);
  pen.lineAlong(head, false);
  let label: Point | undefined;
  for (let at = firstStep[edge]; at < firstStep[edge + 1]; at++) {
    const chain = steps[at] >> 1;
    const isUp = steps[at] % 2 === 1;
    const from = ordered.firstLink[chain];
    const to = ordered.firstLink[chain + 1];
    const cubics = curves?.[chain]?.cubics;
    let isFollowed = false;
    for (let count = 0; count < to - from; count++) {
      const link = isUp ? to - 1 - count : from + count;
      const corners = levels.corners[link];
      if (corners) pen.lineAlong(corners, isUp);
      else if (!cubics && !isDirect) crossGap(layout, pen, link, isUp);
      else if (cubics && !isFollowed) pen.follow(isUp ? cubics.toReversed() : cubics);
      isFollowed ||= !corners;
      const piece = (isUp ? ordered.upper : ordered.lower)[link];
      if (!isLabel(hierarchy, ordered, piece)) continue;
      label = labelSlot(layout, chain, x[piece]);
      if (cubics) continue;
      // Even a straight edge goes by its label.
      pen.lineTo(x[piece], (isUp ? levels.bottom : levels.top)[ordered.first[piece]]);
      pen.lineTo(x[piece], (isUp ? levels.top : levels.bottom)[ordered.first[piece]]);
    }
  }
  pen.lineAlong(tail, true);
  // Fields added after a leading spread would give every path a shape of its own in V8.
  const { curve, points } = pen.finish();
  return { curve, points, label, junctions: undefined, attached };
}

function crossGap(
  { ordered, pins, levels, upperX, lowerX }: Layout,
  pen: Pen,
  link: number,
  isUp: boolean,
): void {
  const gap = ordered.last[ordered.upper[link]];
  const above = upperX[link];
  const below = lowerX[link];
  if (above === below && !pins.aiming.size) return pen.lineTo(above, levels.bottom[gap]);
  pen.lineTo(isUp ? below : above, (isUp ? levels.to : levels.from)[gap]);
  pen.slantTo(isUp ? above : below, (isUp ? levels.from : levels.to)[gap]);
}
