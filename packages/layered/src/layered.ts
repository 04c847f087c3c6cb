import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import {
  defineWith,
  finish,
  openGroups,
  ownBands,
  packParts,
  type ClearByDesign,
} from '@espalier/core/internal/features';
import type { LayoutDefinition } from '@espalier/core/toolkit';
import { countAsDrawn } from './features/groups/inside/count.js';
import { scopeHooks } from './features/groups/inside/hooks.js';
import { leadInside } from './features/groups/inside/lead.js';
import { findClusters } from './features/groups/clusters.js';
import { FEATURES, HANDLES, LAYERED_OPTIONS } from './features/index.js';
import { keepEarlier } from './features/previous/keep.js';
import { runWithMemory } from './features/previous/run.js';
import type { LayeredInfo } from './info.js';
import { KERNEL } from './kernel.js';
import type { LayeredOptions } from './options.js';
import { PEER_NAMES } from './peer-names.js';
import { runPhases, type Facts } from './pipeline.js';

// In a function, so that a bundler can drop it.
const define = (): LayoutDefinition<typeof LAYERED_OPTIONS, Facts, LayeredInfo> &
  ClearByDesign => ({
  ...KERNEL,
  options: LAYERED_OPTIONS,
  handles: HANDLES,
  run(graph, settings) {
    const part = { graph, settings, clusters: findClusters(graph, settings) };
    return settings.previous
      ? runWithMemory(part, (own) => runPhases(own, FEATURES))
      : runPhases(part, FEATURES);
  },
  *finish(drawn, settings) {
    const led = yield* leadInside(drawn, settings);
    return countAsDrawn(keepEarlier(led, settings) ?? led, settings);
  },
  isClear: ({ routing }) => routing === 'spline',
});

/**
 * Draws a directed graph in layers, after Sugiyama, Tagawa and Toda: edges flow one way, are short
 * and straight, and cross little.
 */
export const layered: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<LayeredOptions<N, E>>,
) => LayoutResult<N, E, LayeredInfo> = /* @__PURE__ */ defineWith(
  { packParts, openGroups, ownBands, finish, scopeHooks },
  /* @__PURE__ */ define(),
  PEER_NAMES,
);
