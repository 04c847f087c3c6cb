import type {
  EdgeData,
  Id,
  LayoutOptions,
  NodeData,
  NodeSelection,
  PackingOptions,
  PreviousOptions,
} from '@espalier/core';
import { refuseOption } from '@espalier/core/internal';
import {
  booleanOption,
  choiceOption,
  layerSpacingOption,
  nodeSpacingOption,
  numberOption,
  perEdge,
  seedOption,
  type Option,
  type Settings,
} from '@espalier/core/toolkit';

import { whenGiven } from './when-given.js';

/** The options of `layered`. Its `routing` is `'spline'` by default. */
export interface LayeredOptions<N = NodeData, E = EdgeData>
  extends LayoutOptions<N, E>, PackingOptions, PreviousOptions {
  /** The clear gap between nodes in a layer. Default: 20. */
  nodeSpacing?: number;
  /** The least clear gap between layers. Labels and tracks add to it. Default: 50. */
  layerSpacing?: number;
  /** The gap between edges that run side by side. Default: 10. */
  edgeSpacing?: number;
  /** The gap between an edge and a node that it passes. Default: halfway between `nodeSpacing` and `edgeSpacing`. */
  edgeNodeSpacing?: number;
  /** Where a node sits in a deeper layer: in its middle, or at its start. Default: `'center'`. */
  layerAlign?: 'center' | 'start';
  /**
   * Which edges of cycles point back: those that return, for a reader who begins where a cycle is
   * entered; as few as a greedy search finds; or those that close a cycle when edges are followed in
   * the order given. `'as-written'` is `'from-start'`, but may find the start from the order of the
   * edges. Default: `'from-start'`.
   */
  cycleRemoval?: 'from-start' | 'as-written' | 'greedy' | 'depth-first';
  /**
   * How nodes get their layers: so that edges are shortest, as near to the sources or to the sinks
   * as can be, or from a function that gives a whole number from 0. Default: `'network-simplex'`.
   */
  layering?:
    'network-simplex' | 'longest-path-source' | 'longest-path-sink' | ((node: N) => number);
  /** Splits a layer into several if its nodes and their gaps would be broader than this. Default: none. */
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
  /**
   * With `true`, edges fan out along the sides that face along `direction`; with `false` they aim at
   * the centres. Default: they fan out, and use the other two sides where that saves a bend or a crowd.
   */
  setsSpots?: boolean;
  /** Whether edges with a common end share a trunk. Default: false. */
  mergeEdges?: boolean | ((edge: E) => boolean | undefined);
  /**
   * Whether the edges between two nodes are one line, whichever way each points. Those with a label,
   * a port or a spot stay apart. Default: false.
   */
  mergeParallel?: boolean;
  /**
   * The side of its edge that a label is on, as seen flowing down: `'outside'` is away from the other
   * edges of a fork or join, and `'center'` is on the edge. Default: `'outside'`.
   */
  labelSide?: LabelSide | ((edge: E) => LabelSide | undefined);
  /** The gap between an edge and a label beside it. Default: 4. */
  labelSpacing?: number | ((edge: E) => number | undefined);
  /** `false` lays separate parts out side by side in the same layers, `nodeSpacing` apart. Default: true. */
  packComponents?: boolean;
  /** Cuts a long flow into rows, or columns if it runs down or up, to approach `aspectRatio`, which is then 1.6 by default. Default: false. */
  wrap?: boolean;
  /** Whether the ports on a side may be reordered to avoid crossings. One with an `offset` stays there. Default: `'free'`. */
  portOrder?: PortOrder | ((node: N) => PortOrder | undefined);
  /**
   * Whether a node's `'outgoing'` or `'incoming'` edges run from left to right in the order given,
   * even at the cost of crossings: from the top when the flow is sideways. Default: `'free'`.
   */
  edgeOrder?: EdgeOrder | ((node: N) => EdgeOrder | undefined);
  /** Lists of nodes that each share a layer. Default: none. */
  sameLayer?: readonly (readonly (object | Id)[])[];
  /** Lists of nodes that each share a layer, in this order: from the top when the flow is sideways. Default: none. */
  leftToRight?: readonly (readonly (object | Id)[])[];
  /** Nodes that must be in the first layer. Default: none. */
  firstLayer?: NodeSelection<N>;
  /** Nodes that must be in the last layer. Default: none. */
  lastLayer?: NodeSelection<N>;
  /** False for an edge that is drawn, but has no say in its nodes' layers. Default: true. */
  affectsLayering?: boolean | ((edge: E) => boolean | undefined);
  /** A node's swimlane, which runs along the flow. Members take their group's. Default: none. */
  lane?: (node: N) => Id | null | undefined;
  /** All the lanes, in order. Default: those named, numbers ascending and others as first met. */
  lanes?: readonly Id[];
  /** A node's phase, which runs across the flow. Members take their group's. Default: none. */
  phase?: (node: N) => Id | null | undefined;
  /** All the phases, in order. Default: those named, numbers ascending and others as first met. */
  phases?: readonly Id[];
  /** For the random choices of crossing reduction. Default: 1. */
  seed?: number;
}

type LabelSide = 'outside' | 'right' | 'left' | 'center';
type EdgeOrder = 'free' | 'outgoing' | 'incoming';
type PortOrder = 'free' | 'fixed';

const iterations: Option<number, number | undefined> = {
  resolve: (given, name, model, others) =>
    given !== undefined && others.effort
      ? refuseOption(name, given, 'either it or effort')
      : numberOption(undefined, { whole: true }).resolve(given, name, model, others),
};

export const KERNEL_OPTIONS = {
  nodeSpacing: nodeSpacingOption,
  layerSpacing: layerSpacingOption,
  edgeSpacing: numberOption(10),
  edgeNodeSpacing: numberOption(undefined),
  layerAlign: choiceOption('center', 'start'),
  initialOrder: choiceOption('depth-first-out', 'depth-first-in', 'input'),
  effort: choiceOption('normal', 'none', 'fast', 'thorough'),
  iterations,
  labelSide: whenGiven(perEdge(choiceOption('outside', 'right', 'left', 'center'))),
  labelSpacing: whenGiven(perEdge(numberOption(4))),
  packComponents: booleanOption(true),
  seed: seedOption,
};

/** Each feature declares its options here too. In the slim layout they are all undefined. */
export interface FeatureOptions {}

export type AllOptions = typeof KERNEL_OPTIONS & {
  [Name in keyof FeatureOptions]: FeatureOptions[Name];
};

export type LayeredSettings = Settings<AllOptions>;
