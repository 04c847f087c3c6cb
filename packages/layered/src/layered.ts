import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import { defineLayout, stage } from '@espalier/core/toolkit';
import { layeredInfo, type LayeredInfo } from './info.js';
import { assignLayers } from './layers/layers.js';
import { buildSkeleton } from './model/skeleton.js';
import { LAYERED_OPTIONS, type LayeredOptions } from './options.js';
import { reduceCrossings } from './order/order.js';
import { fanOut } from './place/pins.js';
import { placePieces } from './place/place.js';
import { findSpacing } from './place/spacing.js';
import { routeEdges } from './route/route.js';

/**
 * Draws a directed graph in layers, after Sugiyama, Tagawa and Toda: edges flow one way, are short
 * and straight, and cross little.
 */
export const layered: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<LayeredOptions<N, E>>,
) => LayoutResult<N, E, LayeredInfo> = /* @__PURE__ */ defineLayout({
  name: 'layered',
  options: LAYERED_OPTIONS,
  routing: 'spline',
  flows: true,
  *run(graph, settings) {
    const layerOf = yield* stage(assignLayers(graph, settings), 0, 0.1);
    const skeleton = buildSkeleton(graph, layerOf);
    const ordered = yield* stage(reduceCrossings(graph, skeleton, settings), 0.1, 0.75);
    const pins = fanOut(graph, ordered);
    const spacing = findSpacing(graph, skeleton, ordered, settings);
    const x = yield* stage(placePieces(skeleton, ordered, pins, spacing, settings), 0.75, 0.95);
    const placed = { graph, skeleton, ordered, pins, spacing, x };
    const { y, paths, levels } = yield* stage(routeEdges(placed, settings), 0.95, 1);
    return { x: x.subarray(0, graph.nodeCount), y, paths, facts: { ...placed, layerOf, levels } };
  },
  info: layeredInfo,
});
