import type { Spacing } from './spacing.js';

/** Moves pieces right, as little as it can, until every pair is far enough apart. */
export function pushApart(
  { order, toLeft, left, distance }: Spacing,
  x: Float64Array,
): Float64Array {
  for (const piece of order) {
    for (let slot = toLeft.start[piece]; slot < toLeft.start[piece + 1]; slot++) {
      const pair = toLeft.items[slot];
      x[piece] = Math.max(x[piece], x[left[pair]] + distance[pair]);
    }
  }
  return x;
}

/** The same spacing seen in a mirror. */
export function mirror(spacing: Spacing): Spacing {
  const { left, right, toLeft, toRight, reachLeft, reachRight, order } = spacing;
  return {
    ...spacing,
    left: right,
    right: left,
    toLeft: toRight,
    toRight: toLeft,
    reachLeft: reachRight,
    reachRight: reachLeft,
    order: order.toReversed(),
  };
}

/** The narrowest drawing: halfway between everything pushed to the left and to the right. */
export function packedPlaces(spacing: Spacing): Float64Array {
  const fromLeft = pushApart(spacing, spacing.reachLeft.slice());
  const fromRight = pushApart(mirror(spacing), spacing.reachRight.slice());
  return fromLeft.map((x, piece) => (x - fromRight[piece]) / 2);
}
