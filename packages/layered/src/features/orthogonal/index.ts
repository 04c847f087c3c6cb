import { when, type Feature } from '../../steps/index.js';

/** Routes of right angles. */
export const orthogonal = {
  join: when(({ settings }) => settings.routing === 'orthogonal'),
} satisfies Feature;
