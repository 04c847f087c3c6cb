import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import { defineWith, detours, packParts, withLabelling } from '@espalier/core/internal/features';
import type { Graph, Placement, Steps } from '@espalier/core/toolkit';
import { fitting } from './fitted/fitting.js';
import type { Goal } from './fitted/fold.js';
import { recall } from './hierarchy/recall.js';
import type { TreeFacts, TreeInfo } from './info.js';
import { TREE_OPTIONS, type TreeOptions, type TreeSettings } from './options.js';
import { PEER_NAMES } from './peer-names.js';
import { styledTree } from './styled/styled.js';
import { betweenCentres } from './tidy/between-centres.js';
import { labelledPaths, widenForLabels } from './tidy/labels.js';
import { tightenLayers } from './tidy/outside-labels.js';
import { TIDY_TREE, tidyTree } from './tidy/tidy.js';

/**
 * A tidy tree in linear time: parents centred over their children, each depth aligned, subtrees as
 * close as their outlines allow. Styles give buses, rows, outlines and turns. Any graph will do; edges beyond a spanning tree are drawn too.
 */
export const tree: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<TreeOptions<N, E>>,
) => LayoutResult<N, E, TreeInfo> = /* @__PURE__ */ (() =>
  defineWith<typeof TREE_OPTIONS, TreeFacts, TreeInfo>(
    { detours, packParts: [...packParts, fitting] },
    {
      ...withLabelling(TIDY_TREE, {}),
      options: TREE_OPTIONS,
      handles: {
        components: ({ arrangement }) => arrangement !== 'packed',
        origin: ({ arrangement }) => arrangement === 'fixed-roots',
      },
      run,
    },
    PEER_NAMES,
  ))();

function run(graph: Graph, settings: TreeSettings & { goal?: Goal }): Steps<Placement<TreeFacts>> {
  const { styles, goal } = settings;
  if (styles && (goal || !styles.isPlain)) return styledTree(graph, settings, styles, goal);
  const aimsAtCentres = !settings.setsSpots && settings.routing !== 'orthogonal';
  return tidyTree(graph, settings, {
    earlier: recall(graph, settings),
    widen: widenForLabels,
    tighten: tightenLayers,
    drawEdge: aimsAtCentres ? betweenCentres : undefined,
    drawLabelled: labelledPaths,
  });
}
