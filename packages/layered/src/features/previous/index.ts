import { when, type Feature } from '../../steps/index.js';
import { PREVIOUS_OPTIONS } from './options.js';
import { holdPlaces } from './place.js';
import { keepOrder } from './order.js';
import { keepLayers } from './layers.js';

/** Stable edits: a drawing that stays near an earlier one. */
export const previous = {
  options: PREVIOUS_OPTIONS,
  join: when(({ memory }) => memory, holdPlaces, keepOrder, keepLayers),
} satisfies Feature;
