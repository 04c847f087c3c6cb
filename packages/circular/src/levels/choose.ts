// Gives every node of `concentric` its angle.
import { bucket, itemsOf, stage, type Steps } from '@espalier/core/toolkit';
import { createRing } from '../ring/ring.js';
import { shareOf, spreadRings, wishesOf } from './angles.js';
import { centreParents, spreadBranches } from './branches.js';
import type { Target } from './target.js';
import { tourOf } from './tour.js';
import { untangle } from './untangle.js';

/** Angles are rounded to this, so that those read from a drawing are the very ones that made it. */
const GRAIN = 2 ** -22;

/** By node: equal angles on each ring, in this order. */
export function evenAngles({ ringOf, least, settings }: Target, order: Int32Array): Float64Array {
  const { winding, sweepAngle } = settings;
  const places = bucket(
    order.map((node) => ringOf[node]),
    least.length,
  );
  const angleOf = new Float64Array(order.length);
  least.forEach((_, ring) => {
    const own = itemsOf(places, ring).map((place) => order[place]);
    const { nodes, gapCount } = createRing(own, winding, sweepAngle === 360);
    nodes.forEach((node, place) => (angleOf[node] = (sweepAngle * place) / (gapCount || 1)));
  });
  return angleOf;
}

/** By node: an angle that makes for few crossings. */
export function* optimizedAngles(target: Target): Steps<Float64Array> {
  const { parentOf, settings, members, ringOf, endsOn } = target;
  let tour = yield* stage(tourOf(target), 0, 0.5);
  if (!parentOf) tour = yield* stage(untangle(target, tour), 0.5, 0.9);
  const wishes = wishesOf(target, tour);
  if (parentOf) centreParents(target, parentOf, wishes);
  const angleOf = yield* stage(grantWishes(target, wishes), 0.9, 0.9);
  // In a full turn, the first node of the fullest ring goes to the start.
  const weightOf = (node: number): number =>
    Math.sign(shareOf(target, node)) * itemsOf(members, ringOf[node]).length;
  const first = tour.reduce((a, b) => (weightOf(b) > weightOf(a) ? b : a));
  const start = settings.sweepAngle < 360 ? 0 : angleOf[first];
  return angleOf.map((angle, node) => rounded(endsOn[ringOf[node]] ? angle - start : wishes[node]));
}

/** By node: an angle as near to its wish as the other nodes allow. */
export function* grantWishes(target: Target, wishes: Float64Array): Steps<Float64Array> {
  const { parentOf } = target;
  const angles = yield* parentOf
    ? spreadBranches(target, parentOf, wishes)
    : spreadRings(target, wishes);
  return angles.map(rounded);
}

/** From 0 and below 360. */
export const rounded = (angle: number): number =>
  (((Math.round(angle / GRAIN) * GRAIN) % 360) + 360) % 360;
