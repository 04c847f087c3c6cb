import { when, type Feature } from '../../steps/index.js';
import { routeSquarely } from './place.js';

/** Routes of right angles. */
export const orthogonal = {
  join: when(({ settings }) => settings.routing === 'orthogonal', routeSquarely),
} satisfies Feature;
