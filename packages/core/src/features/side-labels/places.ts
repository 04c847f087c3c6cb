// The places that a side label may take.
import { EPSILON, lengthOf, pointAlong } from '../../geometry/curves.js';
import { advance, clamp, distance } from '../../geometry/helpers.js';
import type { Box, Point, Size } from '../../geometry/types.js';
import { beside, OUTSIDE_GAP } from './homes.js';

/** How far an arrowhead may reach back from its tip, and aside. */
export const HEAD_LENGTH = 17;
export const HEAD_REACH = 6;
/** Costs: for each pixel from the end of the edge, and for lying on the side that it turns to. */
const OFF_END = 0.6;
const INSIDE = 4;

/** Takes a place, what it costs in an empty drawing, and its gap to its owner. Gives the least cost so far. */
export type Offer = (box: Box, cost: number, gap: number) => number;

/** Offers the places that are `away` further off than the nearest. */
export type Search = (away: number, offer: Offer, isSparse: boolean) => void;

const signOf = (value: number): number => (Math.abs(value) < EPSILON ? 0 : Math.sign(value));

/** On either side of a line, in its first half. */
export const alongEnd =
  (line: Point[], { width, height }: Size): Search =>
  (away, offer, isSparse) => {
    const [length, far] = [lengthOf(line), line[line.length - 1]];
    const isLoop = 2 * distance(line[0], far) < length;
    // Nothing is gained further along, once that alone costs as much as the best place so far.
    for (
      let along = 0, least = Infinity;
      along <= length / 2 && OFF_END * (along - width - height) < least;
      along += 2 + (isSparse ? length / 8 : along / 16)
    ) {
      const [point, way] = pointAlong(line, along / length || 0);
      // To the right, or else above.
      const turn = way.y + way.x / 2 < -EPSILON ? -1 : 1;
      const normal = { x: turn * way.y, y: -turn * way.x };
      for (const side of [1, -1]) {
        const out = { x: side * normal.x, y: side * normal.y };
        // The corner, or the side, that is nearest to the line lies at this point.
        const centre = {
          x: point.x + (signOf(out.x) * width) / 2,
          y: point.y + (signOf(out.y) * height) / 2,
        };
        const isInside = out.x * (far.x - point.x) + out.y * (far.y - point.y) > 5;
        const off = Math.hypot(
          Math.max(0, Math.abs(centre.x - line[0].x) - width / 2),
          Math.max(0, Math.abs(centre.y - line[0].y) - height / 2),
        );
        const cost = OFF_END * off + 0.05 * along + +isInside * INSIDE * (isLoop ? 5 : 1);
        for (const gap of [HEAD_REACH + 1 + away, 2 + away])
          least = offer({ ...advance(centre, out, gap), width, height }, cost, gap);
      }
    }
  };

/** Clockwise round a node from its right: at its sides, its corners, and the places between. */
export const roundNode =
  (node: Box, label: Size): Search =>
  (away, offer) => {
    for (let step = 0; step < 16; step++) {
      const [x, y] = [Math.cos, Math.sin].map((of) =>
        clamp(Math.round(2.9 * of((step * Math.PI) / 8)) / 2, -1, 1),
      );
      const gap = away + (step % 4 === 2 ? 0.5 : OUTSIDE_GAP);
      const place = beside(node, label, { x, y }, gap);
      offer({ ...place, ...advance(place, node) }, 1 + [0, 2, 1, 2][step & 3], gap);
    }
  };
