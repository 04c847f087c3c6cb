import { stage, type Graph, type Placement, type Steps } from '@espalier/core/toolkit';
import { spanningForest } from '../hierarchy/forest.js';
import { recall } from '../hierarchy/recall.js';
import { reserveRoom } from '../hierarchy/room.js';
import type { TreeFacts } from '../info.js';
import type { TreeSettings } from '../options.js';
import { measureBreadths } from './breadths.js';
import { drawExtraEdges, planExtraEdges } from './extra-edges.js';
import { stackLayers } from './layers.js';
import { drawTreeEdges } from './tree-edges.js';
import { placeAcross } from './walker.js';

/** A tree in the default style, in which each depth is one row. */
export function* tidyTree(graph: Graph, settings: TreeSettings): Steps<Placement<TreeFacts>> {
  const room = reserveRoom(graph.nodeCount);
  const earlier = recall(graph, settings);
  const forest = yield* stage(spanningForest(graph, settings, room, earlier), 0, 0.3);
  const breadths = measureBreadths(graph, forest, room.thickness);
  const x = yield* stage(placeAcross(forest, breadths, settings, room), 0.3, 0.9);
  const extras = planExtraEdges(graph, forest, breadths, x, settings.routing);
  const layers = stackLayers(graph, forest, extras.tracks, settings, room);
  const { y } = room;
  const placed = {
    graph,
    forest,
    layers,
    x,
    y,
    labelSide: breadths.labelSide,
    setsSpots: settings.setsSpots,
  };
  const { paths, lazyPath } = drawTreeEdges(placed, settings.routing);
  return {
    x,
    y,
    paths: drawExtraEdges(placed, extras, settings.routing, paths),
    lazyPath,
    facts: placed,
  };
}
