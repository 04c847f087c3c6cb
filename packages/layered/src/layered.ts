import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import type { ScopeHooks } from '@espalier/core/internal';
import {
  defineLayout,
  stage,
  type LayoutDefinition,
  type Placement,
  type Steps,
} from '@espalier/core/toolkit';
import { FEATURES, LAYERED_OPTIONS } from './features/index.js';
import { layeredInfo, type LayeredInfo } from './info.js';
import { countAsDrawn } from './features/groups/inside/count.js';
import { scopeHooks } from './features/groups/inside/hooks.js';
import { leadInside } from './features/groups/inside/lead.js';
import { findRegions } from './model/regions.js';
import { routedLoops } from './model/sockets.js';
import type { LayeredOptions } from './options.js';
import { runPhases, type Facts } from './pipeline.js';
import { keepEarlier, stillHolds } from './features/previous/keep.js';
import { earlierDirection, isSameDrawing, remember } from './features/previous/memory.js';

const definition: LayoutDefinition<typeof LAYERED_OPTIONS, Facts, LayeredInfo> & {
  scopeHooks: ScopeHooks;
} = {
  name: 'layered',
  options: LAYERED_OPTIONS,
  routing: 'spline',
  flows: true,
  // Constraints tie together what edges do not.
  handles: {
    groups: true,
    components: ({ rules, packComponents }) => !!rules || !packComponents,
    loops: routedLoops,
  },
  *run(graph, settings): Steps<Placement<Facts>> {
    const regions = findRegions(graph, settings);
    const direction = earlierDirection(graph, settings);
    const memory = remember(graph, regions, settings, direction);
    const part = { graph, regions, settings, memory };
    if (!memory?.isUnchanged) return yield* runPhases(part, FEATURES);
    // A drawing that was made afresh comes out the same, to the last point, when it is made so again.
    const fresh = yield* stage(runPhases({ ...part, memory: undefined }, FEATURES), 0, 0.7);
    if (isSameDrawing(fresh, remember(graph, regions, settings) ?? memory))
      return { ...fresh, facts: { ...fresh.facts, holds: true } };
    const guided = yield* stage(runPhases(part, FEATURES), 0.7, 1);
    guided.facts.holds =
      direction === settings.direction && stillHolds(guided.facts, memory, settings);
    return guided;
  },
  finish(drawn, settings) {
    const led = leadInside(drawn, settings);
    return countAsDrawn(keepEarlier(led, settings) ?? led, settings);
  },
  info: layeredInfo,
  scopeHooks,
};

/**
 * Draws a directed graph in layers, after Sugiyama, Tagawa and Toda: edges flow one way, are short
 * and straight, and cross little.
 */
export const layered: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<LayeredOptions<N, E>>,
) => LayoutResult<N, E, LayeredInfo> = /* @__PURE__ */ defineLayout(definition);
