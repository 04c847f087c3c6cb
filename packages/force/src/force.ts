import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import type { LayoutDefinition } from '@espalier/core/toolkit';
import { defineFull } from './full.js';
import { SHARED_OPTIONS, type SharedForceOptions } from './shared/options.js';
import { layOutParts } from './shared/parts.js';
import { withStart } from './shared/start.js';
import { stressSolver } from './stress/solver.js';

/** The options of `force`. */
export type ForceOptions<N = NodeData, E = EdgeData> = SharedForceOptions<N, E>;

export const FORCE: LayoutDefinition<typeof SHARED_OPTIONS, undefined, Record<never, never>> = {
  name: 'force',
  options: SHARED_OPTIONS,
  refuses: ['direction'],
  handles: { components: true },
  run: (graph, settings) => layOutParts(graph, settings, withStart(stressSolver(settings))),
};

/**
 * Draws any graph so that distances in the picture are like distances along its edges, by stress
 * minimisation. It is the force layout to try first, and needs no options.
 */
export const force: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<ForceOptions<N, E>>,
) => LayoutResult<N, E, Record<never, never>> = /* @__PURE__ */ defineFull(FORCE);
