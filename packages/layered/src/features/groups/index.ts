import { when, type Feature } from '../../steps/index.js';
import { GROUP_OPTIONS } from './options.js';
import { placeRegions } from './place.js';
import { groupWishes } from './wishes.js';

/** Groups, laid out with the whole graph or on their own. */
export const groups = {
  options: GROUP_OPTIONS,
  join: when(({ regions }) => regions.count > 1, placeRegions, groupWishes),
} satisfies Feature;
