// Edges that have to cross are no walls to each other, so a curve can come to lie on another edge.
// It then gives way to the right or the left. Failing that it keeps to its course, which has room
// of its own.
import { once } from '@espalier/core/internal';
import type { Path, Sparse, Steps } from '@espalier/core/toolkit';
import { eachItem } from '../each-item.js';
import type { Fitted, Layout } from '../route/types.js';
import { post, type Obstacle } from './corridor.js';
import { trace, xAt, type Line } from './line.js';
import { findOverlaps } from './overlaps.js';

/**
 * With more edges, so many lie flat in a gap that even their courses come near each other. Then only
 * straight stretches that coincide are parted, which rough chords are enough to find, and only as far
 * as a budget reaches.
 */
const CROWD = 1000;
const FINE = { error: 0.05, tolerance: 1, rounds: Infinity, budget: Infinity };
const ROUGH = { error: 8, tolerance: 0.05, rounds: 4, budget: 3e6 };

/** How far a curve is moved from an edge that it lies on. */
const AWAY = 4;

/** Fits a chain's curve, perhaps with one more thing in its way. If there is none, an earlier one stays. */
export type Fit = (chain: number, more?: Obstacle) => void;

/** Draws all edges, and takes the chains that gave way out of `curves` and `lines`. */
export function* drawApart(
  layout: Layout,
  curves: Sparse<Fitted>,
  lines: Sparse<Line>,
  fit: Fit,
): Steps<Path[]> {
  const { edgeCount, source, target } = layout.graph;
  const { firstStep, steps, levelCount } = layout.hierarchy;
  const paths: Path[] = [];
  const chords: Line[] = [];
  const { error, tolerance, rounds, budget } = edgeCount > CROWD ? ROUGH : FINE;
  const draw = (edge: number): void => {
    paths[edge] = layout.drawEdge(layout, edge, curves);
    chords[edge] = trace(paths[edge].points, error);
  };
  yield* eachItem(edgeCount, draw);
  if (edgeCount < 2) return paths;

  const nets = once(() => layout.findNets(layout.hierarchy));
  const endsAt = (edge: number, node: number): boolean =>
    source[edge] === node || target[edge] === node;
  const mayShare = (edge: number, other: number): boolean =>
    endsAt(edge, source[other]) || endsAt(edge, target[other]) || nets()[edge] === nets()[other];
  const tries = new Uint8Array(edgeCount);
  const giveWay = (edge: number, y: number): boolean => {
    const own = steps.subarray(firstStep[edge], firstStep[edge + 1]);
    if (!own.some((step) => curves[step >> 1])) return false;
    const side = tries[edge]++;
    for (const step of own) {
      const line = lines[step >> 1];
      if (side > 1) curves[step >> 1] = lines[step >> 1] = undefined;
      else if (line && line.y[0] < y && y < line.y[line.y.length - 1]) {
        const x = xAt(line, y);
        const away = AWAY * Math.hypot(1, xAt(line, y + 1) - x);
        fit(step >> 1, post(side, side ? x - away : x + away, y, 1));
      }
    }
    draw(edge);
    return true;
  };
  const band = 1 + (layout.levels.bottom[levelCount - 1] - layout.levels.top[0]) / levelCount;
  for (let round = 0; round < rounds; round++) {
    const moved = new Set<number | undefined>();
    for (const [one, other, y] of yield* findOverlaps(chords, band, mayShare, tolerance, budget))
      if (!moved.has(one) && !moved.has(other))
        moved.add([one, other].find((edge) => giveWay(edge, y)));
    moved.delete(undefined);
    if (moved.size === 0) break;
  }
  return paths;
}
