import { inTurn, type Feature } from '../../steps/index.js';
import { otherCycleRemovals, otherLayerings, splitWideLayers } from './layers.js';
import { STRATEGY_OPTIONS } from './options.js';
import { otherPlacements } from './place.js';

/** The strategies that no default chooses. They replace the kernel's, so they join first. */
export const strategies = {
  options: STRATEGY_OPTIONS,
  join: inTurn(otherCycleRemovals, otherPlacements),
} satisfies Feature;

/** Those that have the last word on the layers. */
export const layerings = { join: inTurn(otherLayerings, splitWideLayers) } satisfies Feature;
