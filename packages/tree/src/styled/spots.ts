// The ends that a style's `parentSpot` and `childSpot` ask for, in the parent's frame.
import type { Direction, Point } from '@espalier/core';
import { pullIn, spotPoint } from '@espalier/core/internal/features';
import { isSideways, OUTWARD, turn, unturn } from '@espalier/core/internal/geometry';
import type { End } from '@espalier/core/toolkit';
import { sideOf, WAYS_OUT } from './approach.js';
import { RING, type Plan } from './plan.js';

/** The side of the frame that a spot is left by: `natural`, if it is on that one. */
export function spotSide(spot: End | undefined, way: Direction, natural: number): number {
  if (spot?.kind === 'sides') {
    const sides = spot.sides.map((side) => sideOf(unturn(OUTWARD[side], way)));
    return sides.includes(natural) ? natural : sides[0];
  }
  if (spot?.kind !== 'point') return natural;
  const { x, y } = unturn({ x: spot.x - 0.5, y: spot.y - 0.5 }, way);
  const reach = (side: number): number => WAYS_OUT[side].x * x + WAYS_OUT[side].y * y;
  return [0, 1, 2, 3].reduce((best, side) => (reach(side) > reach(best) ? side : best), natural);
}

/** From a node's centre: its spot, or the point of `side` at `share` of its length. */
export function spotAt(
  plan: Plan,
  place: number,
  spot: End | undefined,
  way: Direction,
  side: number,
  share: number,
): Point {
  const [across, along] = [plan.ownHalf(place, false, way), plan.ownHalf(place, true, way)];
  const out = WAYS_OUT[side];
  const shift = spot?.kind === 'sides' ? 2 * share - 1 : 0;
  const point = { x: (out.x || shift) * across, y: (out.y || shift) * along };
  const shape = plan.family.graph.shape?.[plan.family.forest.nodeAt[place]];
  if (!shape && spot?.kind !== 'point') return point;
  const box = {
    x: 0,
    y: 0,
    width: 2 * (isSideways(way) ? along : across),
    height: 2 * (isSideways(way) ? across : along),
  };
  return unturn(
    spot?.kind === 'point'
      ? spotPoint(spot, box, shape)
      : pullIn(turn(point, way), turn(out, way), box, shape),
    way,
  );
}

/** From a point on side `from` of a node, round it the short way, to beyond the middle of side `to`. */
export function roundNode(
  plan: Plan,
  place: number,
  way: Direction,
  point: Point,
  from: number,
  to: number,
): Point[] {
  const [across, along] = [false, true].map(
    (isDepth) => plan.half(place, isDepth, way) - 2 + (plan.flags[place] & 2 ? 0 : RING / 2),
  );
  const beyond = (side: number, { x, y }: Point): Point => ({
    x: WAYS_OUT[side].x * across || x,
    y: WAYS_OUT[side].y * along || y,
  });
  const points = [point, beyond(from, point)];
  // For half a turn, the way that the point leans to.
  const lean = WAYS_OUT[(from + 1) % 4];
  const step =
    (to - from + 4) % 4 === 1 ||
    ((to - from + 4) % 4 === 2 && point.x * lean.x + point.y * lean.y >= 0)
      ? 1
      : 3;
  for (let side = from; side !== to;)
    points.push(beyond((side = (side + step) % 4), points[points.length - 1]));
  return [...points, beyond(to, { x: 0, y: 0 })];
}
