import {
  stage,
  type Graph,
  type LayoutDefinition,
  type Placement,
  type Steps,
} from '@espalier/core/toolkit';
import { spanningForest, type Recall } from '../hierarchy/forest.js';
import { alongEdges } from '../hierarchy/queries.js';
import type { Recaller } from '../hierarchy/recall.js';
import { reserveRoom } from '../hierarchy/room.js';
import { treeInfo, type TreeFacts, type TreeInfo } from '../info.js';
import { measureBreadths } from './breadths.js';
import { drawExtraEdges, planExtraEdges } from './extra-edges.js';
import { labelledPaths, widenForLabels } from './labels.js';
import { stackLayers } from './layers.js';
import { TIDY_OPTIONS, type TidySettings } from './options.js';
import type { tightenLayers } from './outside-labels.js';
import { pathDown } from './tree-edges.js';
import { placeAcross } from './walker.js';

/** What the full `tree` adds to the tidy one. */
export interface Additions {
  earlier?: Recaller;
  widen?: typeof widenForLabels;
  tighten?: typeof tightenLayers;
  drawEdge?: typeof pathDown;
  drawLabelled?: typeof labelledPaths;
}

export const TIDY_TREE: LayoutDefinition<typeof TIDY_OPTIONS, TreeFacts, TreeInfo> = {
  name: 'tree',
  options: TIDY_OPTIONS,
  routing: 'orthogonal',
  flows: true,
  run: placeTidily,
  info: treeInfo,
};

/** A tree in the default style, in which each depth is one row. */
export function tidyTree(
  graph: Graph,
  settings: TidySettings,
  additions: Additions,
): Steps<Placement<TreeFacts>> {
  const place = placeTidily.bind(null, graph, settings, additions);
  return additions.earlier?.(place) ?? place();
}

function* placeTidily(
  graph: Graph,
  settings: TidySettings,
  { widen, tighten, drawEdge = pathDown, drawLabelled }: Additions = {},
  earlier?: Recall,
): Steps<Placement<TreeFacts>> {
  const { routing, setsSpots = true } = settings;
  const room = reserveRoom(graph.nodeCount);
  const forest = yield* stage(spanningForest(graph, settings, room, earlier), 0, 0.3);
  const own = measureBreadths(graph, forest, room.thickness);
  const breadths = widen?.(graph, forest, own) ?? own;
  const x = yield* stage(placeAcross(forest, breadths, settings, room), 0.3, 0.9);
  const extras = planExtraEdges(graph, forest, breadths, x, routing);
  const layers = stackLayers(graph, forest, extras.tracks, settings, room);
  const { y } = room;
  tighten?.(graph, forest, layers, y, settings.layerAlign === 'center');
  const placed = { graph, forest, layers, x, y, labelSide: breadths.labelSide, setsSpots };
  const lazyPath = alongEdges(graph, forest, (parent, child) =>
    drawEdge(placed, parent, child, routing),
  );
  const paths = drawExtraEdges(placed, extras, routing, drawLabelled?.(placed, routing, lazyPath));
  return { x, y, paths, lazyPath, facts: placed };
}
