// In a corridor too tight to part them, a curve can still lie on another edge. Each course has room
// of its own, so such a curve gives way: its edge keeps to its course.
import { once } from '@espalier/core/internal';
import type { Path, Sparse } from '@espalier/core/toolkit';
import type { Fitted, Layout } from '../route/types.js';
import { trace, type Line } from './line.js';
import { CHORD_ERROR, findOverlaps } from './overlaps.js';

/** With more edges, so many lie flat in a gap that their courses overlap too. */
const MOST_EDGES = 1000;

/** Draws all edges, and takes the chains that gave way out of `curves` and `lines`. */
export function drawApart(layout: Layout, curves: Sparse<Fitted>, lines: Sparse<Line>): Path[] {
  const { edgeCount, source, target } = layout.graph;
  const { firstStep, steps, levelCount } = layout.skeleton;
  const paths: Path[] = [];
  for (let edge = 0; edge < edgeCount; edge++) paths.push(layout.drawEdge(layout, edge, curves));
  if (edgeCount < 2 || edgeCount > MOST_EDGES) return paths;

  const nets = once(() => layout.findNets(layout.skeleton));
  const endsAt = (edge: number, node: number): boolean =>
    source[edge] === node || target[edge] === node;
  const mayShare = (edge: number, other: number): boolean =>
    endsAt(edge, source[other]) || endsAt(edge, target[other]) || nets()[edge] === nets()[other];
  const chords = paths.map(({ points }) => trace(points, CHORD_ERROR));
  const giveWay = (edge: number): boolean => {
    const own = steps.subarray(firstStep[edge], firstStep[edge + 1]);
    if (!own.some((step) => curves[step >> 1])) return false;
    for (const step of own) curves[step >> 1] = lines[step >> 1] = undefined;
    paths[edge] = layout.drawEdge(layout, edge, curves);
    chords[edge] = trace(paths[edge].points, CHORD_ERROR);
    return true;
  };
  const band = 1 + (layout.levels.bottom[levelCount - 1] - layout.levels.top[0]) / levelCount;
  for (;;) {
    const moved = new Set<number | undefined>();
    for (const pair of findOverlaps(chords, band, mayShare))
      if (!pair.some((edge) => moved.has(edge))) moved.add(pair.find(giveWay));
    moved.delete(undefined);
    if (moved.size === 0) return paths;
  }
}
