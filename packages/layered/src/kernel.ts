import type { LayoutDefinition } from '@espalier/core/toolkit';
import { layeredInfo, type LayeredInfo } from './info.js';
import { oneCluster } from './model/clusters.js';
import { KERNEL_OPTIONS, type LayeredSettings } from './options.js';
import { runPhases, type Facts } from './pipeline.js';

/** The layout without any feature. */
export const KERNEL: LayoutDefinition<typeof KERNEL_OPTIONS, Facts, LayeredInfo> = {
  name: 'layered',
  options: KERNEL_OPTIONS,
  routing: 'spline',
  flows: true,
  handles: { components: ({ packComponents }) => !packComponents },
  run: (graph, settings) =>
    runPhases(
      { graph, settings: settings as LayeredSettings, clusters: oneCluster(graph.nodeCount) },
      [],
    ),
  info: layeredInfo,
};
