// The free room of a curve that only ever goes down: at each of some heights, its *stations*, a wall
// on the left and one on the right. Side 0 is the left and side 1 the right. A wall is the least x
// on the left, and the least −x on the right, so that both sides share their code.
import type { Point } from '@espalier/core';
import { countBelow } from '@espalier/core/internal';
import { clamp } from '@espalier/core/internal/geometry';
import { xAt, type Line } from './line.js';

/** A wall that is not there. */
const OPEN = -1e9;
export const TINY = 1e-6;
/** Where neighbours leave no room, a curve still keeps this far from what is solid. */
const LAST_MARGIN = 3;
/** A curve is checked by its chords, and bulges a little beyond them. */
const CHORD_MARGIN = 1;
/** Where there is room to spare, a curve keeps this much further from a neighbour. */
const AIR = 6;
const AIR_SLOPE = 0.02;
/** The least gap that a good curve leaves to a neighbour, as a share of the one that it would like. */
export const APART = 0.6;
/** Edges with a common end have parted by this far from it. */
const PARTING = 45;

export interface Obstacle {
  side: number;
  top: number;
  bottom: number;
  /** The wall that must not be passed at its top, and its change for each unit down. */
  wall: number;
  slope: number;
  /** How far from that a curve has to stay, and how far it would like to. */
  need: number;
  wish: number;
  /** How far above and below it the wished margin reaches; with any, its corners need clearance too. */
  bevel: number;
}

export const obstacle = (
  side: number,
  top: number,
  bottom: number,
  wall: number,
  need = 0,
  wish = 0,
  bevel = 0,
  slope = 0,
): Obstacle => ({ side, top, bottom, wall, slope, need, wish, bevel });

/** Asks a curve to keep a point on one side, or to miss that by `slack` at most. Nothing is solid there. */
export const post = (side: number, x: number, y: number, slack: number): Obstacle =>
  obstacle(side, y, y, (side ? -x : x) - 2 ** 20, 2 ** 20 - slack, 2 ** 20);

/** A curve that is drawn already, and stays on one side between two heights. */
export interface Neighbour {
  line: Line;
  side: number;
  top: number;
  bottom: number;
  /** How far from it the curve would like to stay. */
  wish: number;
  /** Whether the two curves share their top, and their bottom. */
  sharesTop: boolean;
  sharesBottom: boolean;
}

export interface Corridor {
  /** By station. The first and the last are the curve's ends. */
  y: number[];
  /** By 2 × station + side: the walls that are solid, that a good curve keeps to, and that it aims for. */
  solid: number[];
  need: number[];
  wish: number[];
  /** Likewise, the corners that a good curve passes no nearer than `clearance`. */
  corner: number[];
  clearance: number;
}

/** Whether a straight line is a good curve among these obstacles, which takes no corridor to tell. */
export function isInSight(
  obstacles: Obstacle[],
  clearance: number,
  from: Point,
  to: Point,
): boolean {
  const run = (to.x - from.x) / (to.y - from.y);
  const margin = clearance * Math.sqrt(1 + run * run);
  for (let at = 0; at < 2 * obstacles.length; at++) {
    const { side, top, bottom, wall, slope, need, bevel } = obstacles[at >> 1];
    const y = at & 1 ? bottom : top;
    if (y < from.y + TINY || y > to.y - TINY) continue;
    const room = (1 - 2 * side) * (from.x + run * (y - from.y)) - wall - slope * (y - top) + TINY;
    if (room < need || (bevel > 0 && room < margin)) return false;
  }
  return true;
}

/** `heights` are more stations, from the top. Nothing if solid walls leave no way. */
export function findCorridor(
  from: number,
  to: number,
  obstacles: Obstacle[],
  neighbours: Neighbour[],
  heights: number[],
  clearance: number,
): Corridor | undefined {
  const y = [from];
  let next = 0;
  for (let at = 0; at < obstacles.length; at++) {
    const { top, bottom, bevel } = obstacles[at];
    while (next < heights.length && heights[next] < top) addStation(y, heights[next++], to);
    addStation(y, top - bevel, to);
    addStation(y, top, to);
    addStation(y, bottom, to);
    addStation(y, bottom + bevel, to);
  }
  while (next < heights.length) addStation(y, heights[next++], to);
  y.push(to);
  const solid: number[] = [];
  for (let at = 0; at < y.length; at++) solid.push(OPEN - 0.5, OPEN - 0.5);
  const corridor = {
    y,
    solid,
    need: solid.slice(),
    wish: solid.slice(),
    corner: solid.slice(),
    clearance,
  };
  const airy = solid.slice();
  for (let at = 0; at < obstacles.length; at++) addObstacle(corridor, obstacles[at]);
  for (let at = 0; at < neighbours.length; at++) addNeighbour(corridor, neighbours[at], airy);
  if (!settle(corridor)) return undefined;
  if (neighbours.length > 0) addAir(corridor, airy);
  return corridor;
}

/** Heights come nearly in order, so each is put in its place from the end. */
function addStation(y: number[], height: number, end: number): void {
  if (height > end - TINY) return;
  let place = y.length;
  while (place > 0 && y[place - 1] > height + TINY) place--;
  if (place === 0 || y[place - 1] > height - TINY) return;
  for (let at = y.length; at > place; at--) y[at] = y[at - 1];
  y[place] = height;
}

function addObstacle(corridor: Corridor, obstacle: Obstacle): void {
  const { y, solid, need, wish, corner } = corridor;
  const { side, top, bottom, wall, slope, bevel } = obstacle;
  const end = bottom + bevel + TINY;
  for (let at = countBelow(y, top - bevel - TINY); at < y.length && y[at] <= end; at++) {
    const slot = 2 * at + side;
    const beyond = Math.max(0, top - y[at], y[at] - bottom);
    const here = wall + slope * (y[at] - top);
    wish[slot] = Math.max(wish[slot], here + obstacle.wish - 0.6 * beyond);
    if (beyond > TINY) continue;
    solid[slot] = Math.max(solid[slot], here);
    need[slot] = Math.max(need[slot], here + obstacle.need);
    if (bevel) corner[slot] = Math.max(corner[slot], here);
  }
}

function addNeighbour({ y, need, wish }: Corridor, neighbour: Neighbour, airy: number[]): void {
  const { line, side, sharesTop, sharesBottom } = neighbour;
  const sign = 1 - 2 * side;
  const last = line.y[line.y.length - 1];
  const end = Math.min(neighbour.bottom, last, y[y.length - 1] - TINY);
  let to = clamp(countBelow(line.y, neighbour.top), 1, line.y.length - 1);
  for (let at = countBelow(y, Math.max(neighbour.top, line.y[0])); y[at] <= end; at++) {
    const height = y[at];
    while (line.y[to] < height) to++;
    const slope = (sign * (line.x[to] - line.x[to - 1])) / (line.y[to] - line.y[to - 1] + TINY);
    const here = sign * line.x[to] - slope * (line.y[to] - height);
    const scale = Math.min(
      sharesTop ? (height - y[0]) / PARTING : 1,
      sharesBottom ? (y[y.length - 1] - height) / PARTING : 1,
      1,
    );
    // The line is thickened upwards and downwards too, so that a flat one keeps its gap.
    let gap = neighbour.wish * scale;
    if (Math.abs(slope) > 0.5) {
      const ahead = sign * xAt(line, height + Math.sign(slope) * 0.8 * gap);
      gap = Math.max(gap, 0.5 * gap + ahead - here);
    }
    const slot = 2 * at + side;
    need[slot] = Math.max(need[slot], here + APART * gap);
    wish[slot] = Math.max(wish[slot], here + gap);
    airy[slot] = Math.max(airy[slot], here + gap + AIR * scale);
  }
}

/** Makes walls that have passed each other meet. Returns false if solid ones have. */
function settle({ solid, need, wish }: Corridor): boolean {
  for (let left = 2, right = 3; right + 2 < solid.length; left += 2, right += 2) {
    const room = -solid[left] - solid[right];
    if (room < -TINY) return false;
    if (wish[left] + wish[right] > 0) {
      const margin = Math.min(LAST_MARGIN, room / 2);
      const middle =
        need[left] + need[right] > 0
          ? (need[left] - need[right]) / 2
          : clamp((wish[left] - wish[right]) / 2, need[left], -need[right]);
      wish[left] = clamp(middle, solid[left] + margin, -solid[right] - margin);
      wish[right] = -wish[left];
    }
    for (let slot = left; slot <= right; slot++) {
      solid[slot] += clamp((wish[slot] - solid[slot]) / 2, 0, CHORD_MARGIN);
      need[slot] = clamp(need[slot], solid[slot], wish[slot]);
    }
  }
  return true;
}

/**
 * Takes a little of the spare room, but gives it up slowly before a narrow place, where a notch
 * would form.
 */
function addAir({ y, wish }: Corridor, airy: number[]): void {
  const spare = y.slice();
  let most = -OPEN;
  for (let at = 1; at + 1 < y.length; at++) {
    most += AIR_SLOPE * (y[at] - y[at - 1]);
    spare[at] = most = Math.min(most, (-wish[2 * at] - wish[2 * at + 1]) / 5);
  }
  for (let at = y.length - 2; at > 0; at--) {
    most = Math.min(spare[at], most + AIR_SLOPE * (y[at + 1] - y[at]));
    for (let slot = 2 * at; slot < 2 * at + 2; slot++)
      wish[slot] = Math.max(wish[slot], Math.min(airy[slot], wish[slot] + most));
  }
}

/**
 * Whether a line keeps to the walls that a good curve needs, or unless `isStrict` to the solid ones.
 * Given `faults`, it adds all the heights at which it does not.
 */
export function isInside(
  { y: stations, solid, need, corner, clearance }: Corridor,
  { x, y }: Line,
  isStrict = true,
  faults?: number[],
): boolean {
  const walls = isStrict ? need : solid;
  const last = stations.length - 1;
  let at = Math.max(1, countBelow(stations, y[0] + TINY));
  for (let to = 1; to < y.length; to++) {
    const slope = (x[to] - x[to - 1]) / (y[to] - y[to - 1]) || 0;
    const margin = isStrict ? clearance * Math.sqrt(1 + slope * slope) : OPEN;
    for (; at < last && stations[at] <= y[to]; at++) {
      const here = x[to] - slope * (y[to] - stations[at]);
      if (
        (here + TINY < Math.max(walls[2 * at], corner[2 * at] + margin) ||
          TINY - here < Math.max(walls[2 * at + 1], corner[2 * at + 1] + margin)) &&
        !faults?.push(stations[at])
      )
        return false;
    }
    if (to + 1 === y.length) break;
    // Beside an end only what is solid counts, since the end itself may lie nearer than is good.
    const own = at === 1 || at === last ? solid : walls;
    const share = (stations[at] - y[to]) / (stations[at] - stations[at - 1]);
    const left = own[2 * at] + (own[2 * at - 2] - own[2 * at]) * share;
    const right = own[2 * at + 1] + (own[2 * at - 1] - own[2 * at + 1]) * share;
    if ((x[to] + 1e-3 < left || 1e-3 - x[to] < right) && !faults?.push(y[to])) return false;
  }
  return !faults?.length;
}
