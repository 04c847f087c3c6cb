// In a corridor too tight to part them, a curve can still lie on another edge. Each course has room
// of its own, so such a curve gives way: its edge keeps to its course.
import type { Path, Sparse } from '@espalier/core/toolkit';
import { netsOf, socketEnds } from '../route/crossings.js';
import { drawEdge, type Fitted, type Layout } from '../route/draw-edge.js';
import type { Line } from './corridor.js';
import { findOverlaps } from './overlaps.js';

/** With more edges, so many lie flat in a gap that their courses overlap too. */
const MOST_EDGES = 1000;

/** Draws all edges, and takes the chains that gave way out of `curves` and `lines`. */
export function drawApart(layout: Layout, curves: Sparse<Fitted>, lines: Sparse<Line>): Path[] {
  const { edgeCount, source, target } = layout.graph;
  const { firstStep, steps } = layout.skeleton;
  const netOf = netsOf(edgeCount, socketEnds(layout.skeleton));
  const endsAt = (edge: number, node: number): boolean =>
    source[edge] === node || target[edge] === node;
  const mayShare = (edge: number, other: number): boolean =>
    netOf[edge] === netOf[other] || endsAt(edge, source[other]) || endsAt(edge, target[other]);
  const fittedChains = (edge: number): number[] =>
    Array.from(steps.slice(firstStep[edge], firstStep[edge + 1]), (step) => step >> 1).filter(
      (chain) => curves[chain],
    );
  for (;;) {
    const paths = Array.from(source, (_, edge) => drawEdge(layout, edge, curves));
    if (edgeCount > MOST_EDGES) return paths;
    const yielded = new Set<number>();
    for (const pair of findOverlaps(paths, mayShare)) {
      const edge = pair.find((edge) => fittedChains(edge).length > 0);
      if (edge === undefined || pair.some((edge) => yielded.has(edge))) continue;
      yielded.add(edge);
      for (const chain of fittedChains(edge)) curves[chain] = lines[chain] = undefined;
    }
    if (yielded.size === 0) return paths;
  }
}
