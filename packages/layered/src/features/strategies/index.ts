import { when, type Feature } from '../../steps/index.js';
import { otherPlacements } from './place.js';

/** The strategies that no default chooses. */
export const strategies = {
  join: when(() => true, otherPlacements),
} satisfies Feature;
