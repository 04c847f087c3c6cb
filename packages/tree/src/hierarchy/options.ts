import type { NodeSelection, SortingOptions } from '@espalier/core';
import { choiceOption, compareOption, nodesOption, sortingOption } from '@espalier/core/toolkit';

/** What decides the tree that a layout finds in a graph. */
export interface HierarchyOptions<N> extends SortingOptions<N> {
  /**
   * The roots. Everything connected to them hangs under them, whichever way its edges point.
   * Default: the nodes without a parent.
   */
  roots?: NodeSelection<N>;
  /** What edges point to. Default: `'children'`. */
  path?: 'children' | 'parents';
}

export const HIERARCHY_OPTIONS = {
  roots: nodesOption,
  path: /* @__PURE__ */ choiceOption('children', 'parents'),
  sorting: sortingOption,
  compare: compareOption,
};
