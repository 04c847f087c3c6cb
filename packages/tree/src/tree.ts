import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import { defineLayout } from '@espalier/core/toolkit';
import { treeInfo, type TreeInfo } from './info.js';
import { TREE_OPTIONS, type TreeOptions } from './options.js';
import { styledTree } from './styled/styled.js';
import { tidyTree } from './tidy/tidy.js';

/**
 * A tidy tree in linear time: parents centred over their children, each depth aligned, subtrees as
 * close as their outlines allow. Styles give buses, rows, outlines and turns. Any graph will do; edges beyond a spanning tree are drawn too.
 */
export const tree: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<TreeOptions<N, E>>,
) => LayoutResult<N, E, TreeInfo> = /* @__PURE__ */ defineLayout({
  name: 'tree',
  options: TREE_OPTIONS,
  routing: 'orthogonal',
  flows: true,
  handles: {
    components: ({ arrangement }) => arrangement !== 'packed',
    origin: ({ arrangement }) => arrangement === 'fixed-roots',
  },
  run: (graph, settings) =>
    settings.styles ? styledTree(graph, settings, settings.styles) : tidyTree(graph, settings),
  info: treeInfo,
});
