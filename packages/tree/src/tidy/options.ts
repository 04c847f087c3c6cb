import type { LayoutOptions, NodeSelection, PreviousOptions, SortingOptions } from '@espalier/core';
import {
  booleanOption,
  choiceOption,
  compareOption,
  layerSpacingOption,
  nodeSpacingOption,
  nodesOption,
  sortingOption,
  spacingOption,
  type Settings,
} from '@espalier/core/toolkit';
import { earlierTreeOption } from '../hierarchy/recall.js';

/** The options of `tree`. Its `routing` is `'orthogonal'` by default. */
export interface TreeOptions<N, E> extends LayoutOptions<N, E>, SortingOptions<N>, PreviousOptions {
  /** The clear gap between siblings. Default: 20. */
  nodeSpacing?: number;
  /** The clear gap between cousins. Default: `nodeSpacing`. */
  subtreeSpacing?: number;
  /** The clear gap between one depth and the next, besides room for labels. Default: 50. */
  layerSpacing?: number;
  /**
   * Where a node sits in a layer that is deeper than it is. `'start'` is towards its parent, which
   * lines up the labels of a sideways tree. Default: `'center'`.
   */
  layerAlign?: 'center' | 'start';
  /**
   * The roots. Everything connected to them hangs under them, whichever way its edges point.
   * Default: the nodes without a parent.
   */
  roots?: NodeSelection<N>;
  /** What edges point to. Default: `'children'`. */
  path?: 'children' | 'parents';
  /**
   * Whether edges leave and enter nodes at the middle of the sides that face along `direction`. If
   * false, an end without a spot or port aims at its node's centre. Default: true.
   */
  setsSpots?: boolean;
}

export const TREE_OPTIONS = {
  nodeSpacing: nodeSpacingOption,
  subtreeSpacing: /* @__PURE__ */ spacingOption(undefined),
  layerSpacing: layerSpacingOption,
  layerAlign: /* @__PURE__ */ choiceOption('center', 'start'),
  roots: nodesOption,
  path: /* @__PURE__ */ choiceOption('children', 'parents'),
  setsSpots: /* @__PURE__ */ booleanOption(true),
  sorting: sortingOption,
  compare: compareOption,
  previous: earlierTreeOption,
};

export type TreeSettings = Settings<typeof TREE_OPTIONS>;
