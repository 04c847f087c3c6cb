// How one route turns.
import type { Point } from '@espalier/core';
import { gap } from '../geometry/lines.js';

const WIGGLE_DEGREES = 10;
const KINK = { degrees: 30, length: 12 };
/** Lets an angle of exactly the limit count, whatever its rounding. */
const SLACK = 1e-6;

/** A point at which a polyline turns: how far along it is, and by how many degrees clockwise. */
export interface Bend {
  along: number;
  degrees: number;
}

/** The angle from one direction to another, clockwise, from -180 to 180 degrees. */
export const angleBetween = (a: Point, b: Point): number =>
  (Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y) * 180) / Math.PI;

/** The step from one point to another. */
export const stepOf = (from: Point, to: Point): Point => ({ x: to.x - from.x, y: to.y - from.y });

/** The bends of a polyline, in order. */
export function bendsOf(line: readonly Point[]): Bend[] {
  const bends: Bend[] = [];
  for (let at = 1, along = 0; at + 1 < line.length; at++) {
    along += gap(line[at - 1], line[at]);
    const degrees = angleBetween(stepOf(line[at - 1], line[at]), stepOf(line[at], line[at + 1]));
    bends.push({ along, degrees });
  }
  return bends;
}

/** How often a swing of 10° or more is followed by one the other way. */
export function countWiggles(bends: readonly Bend[]): number {
  // The heading is followed from extreme to extreme, so that a slight waver ends no swing.
  let [heading, least, most, way, swings] = [0, 0, 0, 0, 0];
  for (const { degrees } of bends) {
    heading += degrees;
    [least, most] = [Math.min(least, heading), Math.max(most, heading)];
    const now = Math.sign(degrees);
    if (now === way || (now > 0 ? heading - least : most - heading) < WIGGLE_DEGREES - SLACK)
      continue;
    way = now;
    least = most = heading;
    swings++;
  }
  return Math.max(0, swings - 1);
}

/** The places where the heading changes by 30° within 12 pixels. One long, tight bend is one. */
export function countKinks(bends: readonly Bend[]): number {
  let [kinks, lastTight] = [0, -1];
  bends.forEach(({ along }, last) => {
    let turned = 0;
    for (let first = last; first >= 0 && along - bends[first].along <= KINK.length; first--) {
      turned += bends[first].degrees;
      if (Math.abs(turned) < KINK.degrees - SLACK) continue;
      if (lastTight < 0 || along - bends[lastTight].along > KINK.length) kinks++;
      lastTight = last;
      break;
    }
  });
  return kinks;
}
