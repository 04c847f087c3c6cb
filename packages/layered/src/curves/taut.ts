// The shortest path through a corridor, as a string pulled tight between its ends (Lee and Preparata).
import type { Point } from '@espalier/core';
import { countBelow } from '@espalier/core/internal';
import { isInside, TINY, type Corridor } from './corridor.js';
import { chord } from './line.js';

export interface Corner extends Point {
  /** How far a curve may cut inside it. */
  slack: number;
  /** A straight run leads to it from an end, and it may not move. */
  isHeld: boolean;
}

const MOST_SLACK = 4;

export const corner = (x: number, y: number, slack = 0, isHeld = false): Corner => ({
  x,
  y,
  slack,
  isHeld,
});

/** Positive where a path that goes down turns to the left of the page. */
export const turnAt = (a: Point, b: Point, c: Point): number =>
  (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);

/** The two points and the corners between them. There are none if the straight line is good enough. */
export function pullTaut(corridor: Corridor, from: Corner, to: Corner): Corner[] {
  if (isInside(corridor, chord(from, to))) return [from, to];
  const { y, wish, need } = corridor;
  const end = countBelow(y, to.y - TINY);
  const path = [from];
  // The funnel from the last corner: the slopes that the walls so far force, and where they do.
  let apex = from;
  let least = -Infinity;
  let most = Infinity;
  let left = 0;
  let right = 0;
  for (let at = countBelow(y, from.y + TINY); at <= end; at++) {
    const height = (at < end ? y[at] : to.y) - apex.y;
    const low = ((at < end ? wish[2 * at] : to.x) - apex.x) / height;
    const high = ((at < end ? -wish[2 * at + 1] : to.x) - apex.x) / height;
    if (low > most + 1e-9 || high < least - 1e-9) {
      const slot = low > most + 1e-9 ? right : left;
      const slack = Math.min(MOST_SLACK, (wish[slot] - need[slot]) / 3);
      at = slot >> 1;
      path.push((apex = corner(slot & 1 ? -wish[slot] : wish[slot], y[at], slack)));
      least = -Infinity;
      most = Infinity;
      continue;
    }
    if (low >= least - 1e-9) {
      least = low;
      left = 2 * at;
    }
    if (high <= most + 1e-9) {
      most = high;
      right = 2 * at + 1;
    }
  }
  path.push(to);
  dropDetours(corridor, path);
  return path;
}

/** Drops each run of corners that turn one way if the line past them is good enough. */
function dropDetours(corridor: Corridor, path: Corner[]): void {
  for (let first = 1; path.length > 3 && first + 1 < path.length;) {
    const isLeft = turnAt(path[first - 1], path[first], path[first + 1]) > 0;
    let end = first + 1;
    while (end + 1 < path.length && turnAt(path[end - 1], path[end], path[end + 1]) > 0 === isLeft)
      end++;
    if (isInside(corridor, chord(path[first - 1], path[end]))) {
      path.splice(first, end - first);
      first = Math.max(1, first - 1);
    } else first = end;
  }
}
