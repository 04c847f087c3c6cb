import type { LayoutOptions, NodeSelection, SortingOptions } from '@espalier/core';
import {
  choiceOption,
  compareOption,
  layerSpacingOption,
  nodeSpacingOption,
  nodesOption,
  sortingOption,
  spacingOption,
  type Settings,
} from '@espalier/core/toolkit';

/** The options of `tree`. Its `routing` is `'orthogonal'` by default. */
export interface TreeOptions<N, E> extends LayoutOptions<N, E>, SortingOptions<N> {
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
}

export const TREE_OPTIONS = {
  nodeSpacing: nodeSpacingOption,
  subtreeSpacing: /* @__PURE__ */ spacingOption(undefined),
  layerSpacing: layerSpacingOption,
  layerAlign: /* @__PURE__ */ choiceOption('center', 'start'),
  roots: nodesOption,
  path: /* @__PURE__ */ choiceOption('children', 'parents'),
  sorting: sortingOption,
  compare: compareOption,
};

export type TreeSettings = Settings<typeof TREE_OPTIONS>;
