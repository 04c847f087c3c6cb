import { stage, type Steps } from '@espalier/core/toolkit';
import type { Ordered } from '../model/pieces.js';
import type { Skeleton } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import type { Memory } from '../features/previous/memory.js';
import { alignedPlaces } from './brandes-koepf.js';
import { fitBorders } from './fit-borders.js';
import { shortestLinkPlaces } from './network-simplex.js';
import { packedPlaces } from './packed.js';
import type { Pins } from './pins.js';
import type { Spacing } from './spacing.js';
import { TREE_WEIGHT } from './weights.js';

/** From this many pieces on, the simplex may not finish, so it starts from the better of two drawings. */
const LARGE = 10_000;
/** What a unit of width costs, in units that an edge runs sideways. */
const WIDTH_WEIGHT = 1.5;

/** Gives each piece its x, keeping the order and the spacing. */
export function* placePieces(
  skeleton: Skeleton,
  ordered: Ordered,
  pins: Pins,
  spacing: Spacing,
  settings: LayeredSettings,
  memory?: Memory,
): Steps<Float64Array> {
  const x = yield* placeLeaders(skeleton, ordered, pins, spacing, settings, memory);
  fitBorders(skeleton, ordered, spacing, x);
  return x;
}

function* placeLeaders(
  skeleton: Skeleton,
  ordered: Ordered,
  pins: Pins,
  spacing: Spacing,
  settings: LayeredSettings,
  memory: Memory | undefined,
): Steps<Float64Array> {
  const { placement, align } = settings;
  const aligned = alignedPlaces(skeleton, ordered, pins, spacing, align);
  if (placement === 'brandes-koepf') return yield* aligned;

  const isPacked = placement === 'packed';
  let start = packedPlaces(spacing);
  if (!isPacked && ordered.count >= LARGE) {
    const other = yield* stage(aligned, 0, 0.1);
    const sideways = (x: Float64Array): number =>
      ordered.upper.reduce(
        (sum, piece, link) => sum + Math.abs(x[piece] - x[ordered.lower[link]]),
        0,
      );
    if (sideways(other) < sideways(start)) start = other;
  }
  // When width outweighs all links together, none can buy any.
  const widthWeight = isPacked
    ? ordered.linkChain.reduce(
        (sum, chain) => sum + 4 * TREE_WEIGHT * (skeleton.weight[chain] + 1),
        1,
      )
    : WIDTH_WEIGHT;
  return yield* stage(
    shortestLinkPlaces(skeleton, ordered, pins, spacing, start, widthWeight, settings, memory),
    0.1,
    1,
  );
}
