import { leeway } from './spacing.js';
import type { Spacing } from './types.js';

/**
 * Moves pieces to the right (`sign` 1) or the left, as little as it can, until every pair is far
 * enough apart.
 */
export function pushApart(spacing: Spacing, x: Float64Array, sign: number): Float64Array {
  const { order } = spacing;
  for (let at = 0; at < order.length; at++) {
    const piece = order[sign > 0 ? at : order.length - 1 - at];
    x[piece] -= sign * Math.min(0, leeway(spacing, x, piece, -sign));
  }
  return x;
}

/** The narrowest drawing: halfway between everything pushed to the left and to the right. */
export function packedPlaces(spacing: Spacing): Float64Array {
  const x = pushApart(spacing, spacing.reachLeft.slice(), 1);
  const fromRight = pushApart(
    spacing,
    spacing.reachRight.map((reach) => -reach),
    -1,
  );
  for (let piece = 0; piece < x.length; piece++) x[piece] = (x[piece] + fromRight[piece]) / 2;
  return x;
}
