import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import { defineLayout, stage } from '@espalier/core/toolkit';
import { spanningForest } from './hierarchy/forest.js';
import { recall } from './hierarchy/recall.js';
import { measureBreadths } from './tidy/breadths.js';
import { drawExtraEdges, planExtraEdges } from './tidy/extra-edges.js';
import { treeInfo, type TreeInfo } from './tidy/info.js';
import { stackLayers } from './tidy/layers.js';
import { TREE_OPTIONS, type TreeOptions } from './tidy/options.js';
import { drawTreeEdges } from './tidy/tree-edges.js';
import { placeAcross } from './tidy/walker.js';
import { reserveRoom } from './tidy/room.js';

/**
 * A tidy tree in linear time: parents centred over their children, each depth aligned, subtrees as
 * close as their outlines allow. Any graph will do; edges beyond a spanning tree are drawn too.
 */
export const tree: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<TreeOptions<N, E>>,
) => LayoutResult<N, E, TreeInfo> = /* @__PURE__ */ defineLayout({
  name: 'tree',
  options: TREE_OPTIONS,
  routing: 'orthogonal',
  flows: true,
  *run(graph, settings) {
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
  },
  info: treeInfo,
});
