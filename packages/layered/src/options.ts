import type { LayoutOptions } from '@espalier/core';
import {
  choiceOption,
  layerSpacingOption,
  nodeSpacingOption,
  numberOption,
  perNode,
  seedOption,
  type Option,
  type Settings,
} from '@espalier/core/toolkit';

/** The options of `layered`. Its `routing` is `'spline'` by default. */
export interface LayeredOptions<N, E> extends LayoutOptions<N, E> {
  /** The clear gap between nodes in a layer. Default: 20. */
  nodeSpacing?: number;
  /** The least clear gap between layers. Labels and tracks add to it. Default: 50. */
  layerSpacing?: number;
  /** The gap between edges that run side by side. Default: 10. */
  edgeSpacing?: number;
  /**
   * Which edges of cycles point back: as few as a greedy search finds, or those that close a cycle
   * when edges are followed in the order given. Default: `'greedy'`.
   */
  cycleRemoval?: 'greedy' | 'depth-first';
  /**
   * How nodes get their layers: so that edges are shortest, as near to the sources or to the sinks
   * as can be, or from a function that gives a whole number from 0. Default: `'network-simplex'`.
   */
  layering?:
    'network-simplex' | 'longest-path-source' | 'longest-path-sink' | ((node: N) => number);
  /** Wraps a layer whose nodes and their gaps would be broader than this. Default: none. */
  maxLayerWidth?: number;
  /**
   * The order that crossing reduction starts from: a search along the edges, one against them, or
   * the order of the nodes. Default: `'depth-first-out'`.
   */
  initialOrder?: 'depth-first-out' | 'depth-first-in' | 'input';
  /** How hard to reduce crossings. Default: `'normal'`. */
  effort?: 'none' | 'fast' | 'normal' | 'thorough';
  /** Sets the number of sweeps outright, in place of `effort`. Default: none. */
  iterations?: number;
  /**
   * How nodes are placed within layers: for the shortest edges, by aligning them into blocks, or as
   * narrowly as can be. Default: `'network-simplex'`, or `'brandes-koepf'` when `align` is given.
   */
  placement?: 'network-simplex' | 'brandes-koepf' | 'packed';
  /** The corner that `'brandes-koepf'` aligns towards, as seen flowing down. Default: `'balanced'`. */
  align?: 'balanced' | 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';
  /** For the random choices of crossing reduction. Default: 1. */
  seed?: number;
}

const LAYERINGS = choiceOption('network-simplex', 'longest-path-source', 'longest-path-sink');
const PLACEMENTS = choiceOption('network-simplex', 'brandes-koepf', 'packed');

const layering: Option<unknown, ReturnType<typeof LAYERINGS.resolve>> = {
  resolve: (given, ...rest) =>
    LAYERINGS.resolve(typeof given === 'function' ? undefined : given, ...rest),
};

/** By node: the layer that a `layering` function gives it. */
const givenLayers: Option<never, number[] | undefined> = {
  isDerived: true,
  column: 'node',
  resolve(_given, _name, model, others) {
    const layerOf = others.layering;
    if (typeof layerOf !== 'function') return undefined;
    const required = (node: unknown): unknown => layerOf(node) ?? NaN;
    return perNode(numberOption(0, { whole: true })).resolve(required, 'layering', model, others);
  },
};

const placement: typeof PLACEMENTS = {
  resolve(given, name, model, others) {
    const choices = others.align === undefined ? PLACEMENTS : choiceOption('brandes-koepf');
    return choices.resolve(given, others.align ? `${name}, with align,` : name, model, others);
  },
};

export const LAYERED_OPTIONS = {
  nodeSpacing: nodeSpacingOption,
  layerSpacing: layerSpacingOption,
  edgeSpacing: numberOption(10),
  cycleRemoval: choiceOption('greedy', 'depth-first'),
  layering,
  givenLayers,
  maxLayerWidth: numberOption(undefined),
  initialOrder: choiceOption('depth-first-out', 'depth-first-in', 'input'),
  effort: choiceOption('normal', 'none', 'fast', 'thorough'),
  iterations: numberOption(undefined, { whole: true }),
  align: choiceOption('balanced', 'top-left', 'top-right', 'bottom-left', 'bottom-right'),
  placement,
  seed: seedOption,
};

export type LayeredSettings = Settings<typeof LAYERED_OPTIONS>;
