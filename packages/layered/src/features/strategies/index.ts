import { when, type Feature } from '../../steps/index.js';

/** The strategies that no default chooses. */
export const strategies = {
  join: when(() => true),
} satisfies Feature;
