// The shortest way through a corridor, as a string pulled tight between its ends (Lee and Preparata).
import type { Point } from '@espalier/core';
import { countBelow } from '@espalier/core/internal';
import type { Corridor } from './corridor.js';

export interface Corner extends Point {
  /** How far a curve may cut inside it. */
  slack: number;
  /** A straight run leads to it from an end, and it may not move. */
  isHeld?: boolean;
}

const MOST_SLACK = 4;

/** Positive where a way that goes down turns to the left of the page. */
export const turnAt = (a: Point, b: Point, c: Point): number =>
  (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);

/** The corners between two points. There are none if the straight line is good enough. */
export function pullTaut(corridor: Corridor, from: Point, to: Point): Corner[] {
  if (corridor.isClear(from, to)) return [];
  const { y, wish, need } = corridor;
  const end = countBelow(y, to.y - 1e-6);
  const corners: Corner[] = [];
  for (let apex = from, at = countBelow(y, from.y + 1e-6); ;) {
    // By side: the slope that the walls so far force, and the station that does.
    const [slopes, stations] = [
      [-Infinity, -Infinity],
      [at, at],
    ];
    let blocked = -1;
    for (; at <= end && blocked < 0; at++) {
      const height = (at < end ? y[at] : to.y) - apex.y;
      const left = ((at < end ? wish[0][at] : to.x) - apex.x) / height;
      const right = ((at < end ? wish[1][at] : -to.x) + apex.x) / height;
      if (left + slopes[1] > 1e-9) blocked = 1;
      else if (right + slopes[0] > 1e-9) blocked = 0;
      else {
        if (left >= slopes[0] - 1e-9) [slopes[0], stations[0]] = [left, at];
        if (right >= slopes[1] - 1e-9) [slopes[1], stations[1]] = [right, at];
      }
    }
    if (blocked < 0) break;
    at = stations[blocked];
    const slack = Math.min(MOST_SLACK, (wish[blocked][at] - need[blocked][at]) / 3);
    corners.push({ x: (1 - 2 * blocked) * wish[blocked][at], y: y[at++], slack });
    apex = corners[corners.length - 1];
  }
  return withoutDetours(corridor, from, corners, to);
}

/** Drops each run of corners that turn one way if the line past them is good enough, the slightest first. */
function withoutDetours(corridor: Corridor, from: Point, corners: Corner[], to: Point): Corner[] {
  for (let pass = 0; pass < 3 && corners.length > 1; pass++) {
    const way = [from, ...corners, to];
    const runs: { first: number; last: number; turn: number }[] = [];
    corners.forEach((corner, at) => {
      const [before, after] = [way[at], way[at + 2]];
      const turn =
        Math.atan2(after.x - corner.x, after.y - corner.y) -
        Math.atan2(corner.x - before.x, corner.y - before.y);
      const run = runs.at(-1);
      if (run && run.turn * turn > 0) [run.last, run.turn] = [at, run.turn + turn];
      else runs.push({ first: at, last: at, turn });
    });
    const isGone = new Uint8Array(corners.length);
    for (const { first, last } of runs.sort((a, b) => Math.abs(a.turn) - Math.abs(b.turn))) {
      if (!isGone[first - 1] && !isGone[last + 1] && corridor.isClear(way[first], way[last + 2]))
        isGone.fill(1, first, last + 1);
    }
    if (!isGone.includes(1)) break;
    corners = corners.filter((_, at) => !isGone[at]);
  }
  return corners;
}
