// Chooses a leg's course and, with that, its place on the border. Seen with the way out downwards,
// it goes straight down from the member, or out of one side and then down along a *track*:
//
//     ╭──[member]──╮
//     │     │      │
//   ──┴─────┴──────┴──  border
import type { Box, Direction, Point } from '@espalier/core';
import { turn, unturn } from '@espalier/core/internal/geometry';
import type { Obstacles, Traffic } from '@espalier/core/internal/router';
import { NONE } from '@espalier/core/toolkit';

/** Between legs that run side by side. */
export const GAP = 10;
/** An arm of this length has room for an arrowhead and a bend that does not look like a kink. */
export const WIDE_ARM = 36;
const SHORT_ARM = 16;
const MARGIN = 7;
/** How many places are tried on each side of a member, and how many tracks beside it. */
const [PLACES, TRACKS] = [9, 40];
/** In pixels of detour. */
const [BEND, KINK, CROSSING, CROWDING, BLOCKED] = [40, 120, 250, 600, 1e5];

/** What is in a closed group. */
export interface Room {
  obstacles: Obstacles;
  traffic: Traffic;
  boxes: Box[];
  isCurved: boolean;
}

export interface Wanted {
  /** The member, among the room's boxes. */
  item: number;
  way: Direction;
  /** How far down the border is. */
  border: number;
  /** How far from the middle of a side the leg would like to start. */
  offset: number;
  /** The side that it would rather leave by: 1 for the right, −1 for the left. */
  hand: number;
  /** The share of each side that it may start on. */
  reach: number;
  /** For a port or a spot: its place from the member's centre, and the way out of it. */
  fixed: [at: Point, out: Point] | undefined;
  /** The places on the border that other legs have. */
  taken: number[];
}

/** The cheapest course to a free place on the border, if there is such a place. */
export function findCourse(
  { obstacles, traffic, boxes, isCurved }: Room,
  { item, way, border, offset, hand, reach, fixed, taken }: Wanted,
): { line: Point[]; isClear: boolean } | undefined {
  const { x, y } = unturn(boxes[item], way);
  const half = unturn({ x: boxes[item].width / 2, y: boxes[item].height / 2 }, way);
  const [across, along] = [half.x, Math.abs(half.y)];
  const own = { source: item, target: item };
  let [best, least]: [Point[] | undefined, number] = [undefined, Infinity];
  const consider = (cost: number, track: number, ...corners: Point[]): void => {
    if (cost >= least || taken.some((other) => Math.abs(other - track) < GAP - 0.01)) return;
    const line = [...corners, { x: track, y: border }].map((point) => turn(point, way));
    if (traffic.passes(line[0], MARGIN)) cost += KINK;
    for (let at = 1; at < line.length && cost < least; at++) {
      const [a, b] = [line[at - 1], line[at]];
      cost +=
        obstacles.blocker(a, b, MARGIN, own, item) !== NONE
          ? BLOCKED
          : CROSSING * traffic.crossed(a, b).length +
            CROWDING * +traffic.runsAlong(a, b, MARGIN, () => true);
    }
    if (cost < least) [best, least] = [line, cost];
  };
  const [at, out] = fixed?.map((point) => unturn(point, way)) ?? [];
  for (let place = 0; place < 2 * PLACES; place++) {
    const slide = ((place % 2 ? place + 1 : -place) * GAP) / 4;
    const cost = Math.abs(slide);
    const from = slide + (at ? (out.x ? at.y : at.x) : offset);
    const fits = (size: number): boolean => Math.abs(from) <= Math.max(0, reach * size - 5);
    if (at ? out.y > 0 : fits(across)) consider(cost, x + from, { x: x + from, y: y + along });
    for (let track = 0; track < 2 * TRACKS && (at || fits(along)); track++) {
      const [sign, arm] = [track % 2 ? -hand : hand, SHORT_ARM + GAP * (track >> 1)];
      if (at && out.x === -sign) continue;
      // From a port on its top or bottom, a leg sets out along that side.
      const height = y + (at && out.y ? out.y * (along + SHORT_ARM) : from);
      consider(
        cost + BEND * (1 + (track % 2)) + arm + KINK * +(isCurved && arm < WIDE_ARM),
        x + sign * (across + arm),
        { x: x + (at && out.y ? from : sign * across), y: height },
        { x: x + sign * (across + arm), y: height },
      );
    }
  }
  return best && { line: best, isClear: least < BLOCKED };
}
