// Fits the curve of one chain between its two stops. Most edges are in sight of their other ends,
// and need no corridor.
import type { Sparse } from '@espalier/core/toolkit';
import type { Layout } from '../route/types.js';
import { approachOf } from './approach.js';
import { arch } from './arch.js';
import { bow } from './bow.js';
import { findCorridor, isInSight, TINY, type Obstacle } from './corridor.js';
import type { Fitting } from './fitting.js';
import { isUpright } from './goals.js';
import { straightCurve, type Curve, type Line } from './line.js';
import { neighbourFinder } from './neighbours.js';
import type { Rim } from './rim.js';
import type { Rows } from './rows.js';
import type { Slot } from './slots.js';
import { smooth } from './smooth.js';
import { addOwnNode, type Stop } from './stops.js';
import { leastClearance, type survey } from './survey.js';
import { corner, pullTaut, type Corner } from './taut.js';

/** `lines` are the curves that are drawn so far. */
export function startFitting(
  layout: Layout,
  rows: Rows,
  rims: Sparse<Rim>,
  stops: Stop[],
  slots: Sparse<Slot>,
  solidsOf: ReturnType<typeof survey>,
  lines: Sparse<Line>,
): Fitting {
  const { hierarchy, levels } = layout;
  const { levelAt, faces } = rows;
  const clearance = leastClearance(layout);
  const neighboursOf = neighbourFinder(layout, rows, lines);

  function obstaclesOf(chain: number, approach: Obstacle | undefined): Obstacle[] {
    const from = stops[2 * chain];
    const to = stops[2 * chain + 1];
    const obstacles = solidsOf(
      chain,
      levelAt[2 * chain] + +from.isFree,
      levelAt[2 * chain + 1] - +to.isFree,
    );
    addOwnNode(layout, 2 * chain, from, obstacles);
    addOwnNode(layout, 2 * chain + 1, to, obstacles);
    if (approach && !slots[chain]) obstacles.push(approach);
    return obstacles;
  }

  function pathOf(chain: number, from: Corner, to: Corner): Corner[] | undefined {
    const approach = approachOf(layout, rows, chain, stops);
    if (from.y >= to.y || !(approach || levelAt[2 * chain] + 1 < levelAt[2 * chain + 1]))
      return undefined;
    const obstacles = obstaclesOf(chain, approach);
    if (isInSight(obstacles, clearance, from, to)) return undefined;
    const corridor = findCorridor(from.y, to.y, obstacles, [], [], clearance);
    const path = corridor && pullTaut(corridor, from, to);
    return path && path.length > 2 ? path : undefined;
  }

  function curveOf(chain: number, more?: Obstacle): Curve | undefined {
    const from = stops[2 * chain];
    const to = stops[2 * chain + 1];
    const course = layout.upperX[layout.ordered.firstLink[chain]];
    const isOnCourse = Math.abs(from.x - course) + Math.abs(to.x - course) < TINY;
    if (isOnCourse && from.y < to.y && isUpright(layout, chain)) return straightCurve(from, to);
    if (from.lead >= to.lead) return undefined;
    const obstacles = obstaclesOf(chain, approachOf(layout, rows, chain, stops));
    if (more) obstacles.push(more);
    const start = corner(from.x, from.lead, 0, Math.abs(from.lead - from.y) > TINY);
    const end = corner(to.x, to.lead, 0, Math.abs(to.lead - to.y) > TINY);
    const mayBeStraight = !start.isHeld && !end.isHeld && isInSight(obstacles, clearance, from, to);
    const isShort = levelAt[2 * chain] + 1 === levelAt[2 * chain + 1];
    if (mayBeStraight && isShort) return straightCurve(from, to);
    const neighbours = neighboursOf(chain);
    if (mayBeStraight && neighbours.length === 0) return straightCurve(from, to);

    const heights: number[] = [];
    for (let gap = levelAt[2 * chain]; neighbours.length && gap < levelAt[2 * chain + 1]; gap++) {
      const top = levels.bottom[gap];
      const bottom = levels.top[gap + 1];
      heights.push(top, (top + bottom) / 2, bottom);
    }
    const corridor = findCorridor(from.y, to.y, obstacles, neighbours, heights, clearance);
    if (!corridor) return undefined;
    const path = pullTaut(corridor, start, end);
    if (start.isHeld) path.unshift(corner(from.x, from.y));
    if (end.isHeld) path.push(corner(to.x, to.y));
    if (path.length === 2 || path.every(({ x }) => Math.abs(x - from.x) < TINY))
      return straightCurve(from, to);
    // In a crowd, a curve that swells far beyond its path takes the room of edges yet to come.
    const crowd = Math.max(
      faces[2 * hierarchy.top[chain]]?.length ?? 1,
      faces[2 * hierarchy.bottom[chain] + 1]?.length ?? 1,
    );
    const run = Math.abs(to.x - from.x);
    const rise = to.y - from.y;
    const swell = crowd > 3 ? (0.5 * rise * (rise + run)) / (run + 1) / crowd : Infinity;
    return (
      bow(corridor, path, from, to, swell) ??
      arch(corridor, path, from, to, swell) ??
      smooth(corridor, path, swell)
    );
  }

  return { layout, rims, stops, pathOf, curveOf };
}
