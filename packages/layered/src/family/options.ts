import type {
  EdgeData,
  Id,
  LayoutOptions,
  NodeData,
  PackingOptions,
  PreviousOptions,
} from '@espalier/core';
import { checkedOption, refuseOption } from '@espalier/core/internal';
import {
  booleanOption,
  numberOption,
  perEdge,
  type Option,
  type Settings,
} from '@espalier/core/toolkit';
import { PREVIOUS_OPTIONS } from '../features/previous/options.js';
import { KERNEL_OPTIONS } from '../options.js';

/** The options of `family`. Its `routing` is `'orthogonal'` by default. */
export interface FamilyOptions<N = NodeData, E = EdgeData>
  extends LayoutOptions<N, E>, PackingOptions, PreviousOptions {
  /** Whether an edge joins partners. Every other edge goes from a parent to a child. Default: none does. */
  partners?: (edge: E) => boolean | null | undefined;
  /** A node or its id. The result then holds only that person and their relatives. Default: none. */
  focus?: N | Id;
  /** How many generations of the ancestors of `focus` are shown. It may be `Infinity`. Default: 3. */
  generationsUp?: number;
  /** How many generations of the descendants of `focus` are shown. It may be `Infinity`. Default: 3. */
  generationsDown?: number;
  /** The clear gap between neighbours who are not partners. Default: 20. */
  nodeSpacing?: number;
  /** The least length of the line between partners. Its label adds to it. Default: 30. */
  partnerSpacing?: number;
  /** The least clear gap between generations. Labels and bars add to it. Default: 50. */
  layerSpacing?: number;
  /** The gap between lines that run side by side. Default: 10. */
  edgeSpacing?: number;
  /** How hard to reduce crossings. Default: `'normal'`. */
  effort?: 'none' | 'fast' | 'normal' | 'thorough';
  /** For the random choices of crossing reduction. Default: 1. */
  seed?: number;
}

export const partnersOption: Option<unknown, boolean[], 'edge'> = {
  column: 'edge',
  resolve: (given, name, model, others) =>
    given === undefined || typeof given === 'function'
      ? perEdge(booleanOption(false)).resolve(given, name, model, others)
      : refuseOption(name, given, 'a function of the edge'),
};

const isCount = (given: unknown): boolean =>
  given === Infinity || (Number.isInteger(given) && (given as number) >= 0);

export const generationsOption: Option<number, number> = {
  resolve: (given, name, model, others) =>
    given !== undefined && others.focus === undefined
      ? refuseOption(name, given, 'it only together with focus')
      : checkedOption<number, number>(isCount, 'a whole number from 0, or Infinity', 3).resolve(
          given,
          name,
          model,
          others,
        ),
};

/** Makes the options. It is a call so that a bundler can drop them. */
export const familyOptions = (): OptionsOfFamily => {
  const { nodeSpacing, layerSpacing, edgeSpacing, effort, seed } = KERNEL_OPTIONS;
  return {
    nodeSpacing,
    layerSpacing,
    edgeSpacing,
    effort,
    seed,
    partnerSpacing: numberOption(30),
    partners: partnersOption,
    // It is used up as the input is read.
    focus: { resolve: () => undefined },
    generationsUp: generationsOption,
    generationsDown: generationsOption,
    previous: PREVIOUS_OPTIONS.previous,
  };
};

export type OptionsOfFamily = Pick<
  typeof KERNEL_OPTIONS,
  'nodeSpacing' | 'layerSpacing' | 'edgeSpacing' | 'effort' | 'seed'
> &
  typeof PREVIOUS_OPTIONS & {
    partnerSpacing: Option<number, number>;
    partners: typeof partnersOption;
    focus: Option<unknown, undefined>;
    generationsUp: typeof generationsOption;
    generationsDown: typeof generationsOption;
  };

export type FamilySettings = Settings<OptionsOfFamily>;
