import { when, type Feature } from '../../steps/index.js';
import { CONSTRAINT_OPTIONS } from './options.js';
import { placeBands } from './bands.js';
import { leftToRight } from './order.js';
import { constrainLayers } from './layers.js';

/** Constraints on layers and order, lanes and phases. */
export const constraints = {
  options: CONSTRAINT_OPTIONS,
  join: when(
    ({ settings }) => settings.rules ?? settings.affectsLayering,
    placeBands,
    leftToRight,
    constrainLayers,
  ),
} satisfies Feature;
