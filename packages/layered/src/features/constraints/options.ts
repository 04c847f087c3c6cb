import { booleanOption, perEdge, type Option } from '@espalier/core/toolkit';
import { whenGiven } from '../../when-given.js';
import { bandNamesOption, rulesOption } from './rules.js';

/** An option that `rules` reads. */
const constraint: Option<unknown, undefined> = { resolve: () => undefined };

export const CONSTRAINT_OPTIONS = {
  sameLayer: constraint,
  leftToRight: constraint,
  firstLayer: constraint,
  lastLayer: constraint,
  lane: constraint,
  lanes: constraint,
  phase: constraint,
  phases: constraint,
  rules: rulesOption,
  affectsLayering: whenGiven(perEdge(booleanOption(true))),
  bandNames: bandNamesOption,
};

declare module '../../options.js' {
  interface FeatureOptions extends Required<typeof CONSTRAINT_OPTIONS> {}
}
