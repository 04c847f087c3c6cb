import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import {
  defineWith,
  finish,
  openGroups,
  ownBands,
  packParts,
} from '@espalier/core/internal/features';
import type { LayoutDefinition } from '@espalier/core/toolkit';
import { findClusters } from '../features/groups/clusters.js';
import { countAsDrawn } from '../features/groups/inside/count.js';
import { scopeHooks } from '../features/groups/inside/hooks.js';
import { leadInside } from '../features/groups/inside/lead.js';
import { HANDLES, LAYERED_OPTIONS } from '../features/index.js';
import { keepEarlier } from '../features/previous/keep.js';
import { runWithMemory } from '../features/previous/run.js';
import { layeredInfo, type LayeredInfo } from '../info.js';
import { PEER_NAMES } from '../peer-names.js';
import type { Facts } from '../pipeline.js';
import { FLOWCHART_OPTIONS, SETTLED, type FlowchartOptions } from './options.js';
import type { Part } from './part.js';
import { drawFlowchart } from './run.js';

type Options = typeof LAYERED_OPTIONS & typeof FLOWCHART_OPTIONS;

const define = (): LayoutDefinition<Options, Facts, LayeredInfo> => ({
  name: 'flowchart',
  options: { ...LAYERED_OPTIONS, ...FLOWCHART_OPTIONS },
  refuses: SETTLED,
  routing: 'orthogonal',
  flows: true,
  handles: {
    ...HANDLES,
    // A decision's own loop goes from a corner to its top, like any other.
    loops(graph, direction) {
      const isRouted = HANDLES.loops(graph, direction);
      return (edge) => isRouted(edge) || graph.shape?.[graph.source[edge]] === 'diamond';
    },
  },
  info: layeredInfo,
  run(graph, settings) {
    const part = { graph, settings, clusters: findClusters(graph, settings) };
    return settings.previous
      ? runWithMemory(part, (own) => drawFlowchart(own as Part))
      : drawFlowchart(part);
  },
  *finish(drawn, settings) {
    const led = yield* leadInside(drawn, settings);
    const mayKeep = !drawn.facts.some(({ isRedrawn }) => isRedrawn);
    return countAsDrawn((mayKeep && keepEarlier(led, settings)) || led, settings);
  },
});

/**
 * Draws a flowchart as one would with a ruler: one straight main line, decisions that are left at
 * their corners, short branches beside them, and loops round the outside.
 */
export const flowchart: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<FlowchartOptions<N, E>>,
) => LayoutResult<N, E, LayeredInfo> = /* @__PURE__ */ defineWith(
  { packParts, openGroups, ownBands, finish, scopeHooks },
  /* @__PURE__ */ define(),
  PEER_NAMES,
);
