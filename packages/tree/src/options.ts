import type {
  EdgeData,
  LayoutOptions,
  NodeData,
  NodeSelection,
  PackingOptions,
  PreviousOptions,
} from '@espalier/core';
import { aspectRatioOption, gapsOption } from '@espalier/core/internal/features';
import {
  booleanOption,
  choiceOption,
  nodesOption,
  perNode,
  type Option,
  type Settings,
} from '@espalier/core/toolkit';
import type { HierarchyOptions } from './hierarchy/options.js';
import { earlierTreeOption } from './hierarchy/earlier.js';
import {
  readByStyles,
  STYLE_OPTIONS,
  stylesOption,
  type SubtreeFacts,
  type TreeStyle,
} from './styled/style.js';
import { TIDY_OPTIONS } from './tidy/options.js';

/** The options of `tree`. Its `routing` is `'orthogonal'` by default. */
export interface TreeOptions<N = NodeData, E = EdgeData>
  extends LayoutOptions<N, E>, HierarchyOptions<N>, TreeStyle<N>, PackingOptions, PreviousOptions {
  /**
   * How deep a node counts as: like the deepest of its depth, like the deepest of its siblings, or
   * only as it is, which the children on a bus always do. Default: `'uniform'`.
   */
  layerStyle?: 'uniform' | 'siblings' | 'individual';
  /** How separate trees are arranged. With `'fixed-roots'` each root keeps its `x` and `y`. Default: `'packed'`. */
  arrangement?: 'packed' | 'horizontal' | 'vertical' | 'fixed-roots';
  /**
   * Which parents take the `alternate` style: none, those at odd depths, those without
   * grandchildren, or all but the root. Default: `'alternating'` with an `alternate`, and else
   * `'layered'`, which is none.
   */
  treeStyle?: 'layered' | 'alternating' | 'last-parents' | 'root-only';
  /** What differs from the main style. Default: `{ alignment: 'bottom-right-bus' }`, a list under the parent. */
  alternate?: TreeStyle<N>;
  /** What differs for one parent from the style that it would have. Default: nothing. */
  nodeStyle?: (node: N, facts: SubtreeFacts) => TreeStyle<N> | null | undefined;
  /**
   * Stacks a parent's childless children in one block, while its other children stay in a row. A
   * function is asked about each parent. Default: false.
   */
  stackLeaves?: boolean | ((parent: N) => boolean | null | undefined);
  /**
   * The shape to fit, as width over height, from 0.01 to 100. A tree that is too broad for it has
   * children stacked or set in several rows, and separate trees are packed towards it. Default: none.
   */
  aspectRatio?: number;
  /** Notes. Each stands beside the node that its edge joins it to, in either direction. Default: none. */
  comments?: NodeSelection<N>;
  /** Children that hang off the stem between their parent and its other children. Default: none. */
  assistants?: NodeSelection<N>;
  /**
   * Whether edges leave and enter nodes at the middle of a side. If false, an end without a spot or
   * port aims at its node's centre. Default: true.
   */
  setsSpots?: boolean;
}

/** Nothing unless it is given, so that a plain tree is spared the column. */
const stackLeaves: Option<boolean, boolean[] | undefined, 'node'> = {
  column: 'node',
  resolve: (given, ...rest) =>
    given === undefined ? given : perNode(booleanOption(false)).resolve(given, ...rest),
};

export const TREE_OPTIONS = /* @__PURE__ */ (() => ({
  ...TIDY_OPTIONS,
  ...STYLE_OPTIONS,
  setsSpots: booleanOption(true),
  componentGaps: gapsOption,
  layerStyle: choiceOption('uniform', 'siblings', 'individual'),
  arrangement: choiceOption('packed', 'horizontal', 'vertical', 'fixed-roots'),
  treeStyle: choiceOption('layered', 'alternating', 'last-parents', 'root-only'),
  alternate: readByStyles,
  nodeStyle: readByStyles,
  stackLeaves,
  aspectRatio: aspectRatioOption,
  comments: nodesOption,
  assistants: nodesOption,
  styles: stylesOption,
  previous: earlierTreeOption,
}))();

export type TreeSettings = Settings<typeof TREE_OPTIONS>;
