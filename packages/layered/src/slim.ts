import {
  LayoutError,
  type EdgeData,
  type LayoutInput,
  type LayoutResult,
  type NodeData,
  type SlimOptions,
} from '@espalier/core';
import {
  defineSlimLayout,
  edgeLabels,
  loops,
  packing,
  straightEdges,
} from '@espalier/core/internal/slim';
import type { LayeredInfo } from './info.js';
import { KERNEL } from './kernel.js';
import type { LayeredOptions } from './options.js';

export type { LayeredInfo, LayeredLayer } from './info.js';
export type { LayeredOptions } from './options.js';

/** The options of the features. */
const FULL_ONLY = [
  'cycleRemoval',
  'layering',
  'maxLayerWidth',
  'placement',
  'align',
  'setsSpots',
  'mergeEdges',
  'mergeParallel',
  'portOrder',
  'edgeOrder',
  'sameLayer',
  'leftToRight',
  'firstLayer',
  'lastLayer',
  'affectsLayering',
  'lane',
  'lanes',
  'phase',
  'phases',
  'previous',
  'aspectRatio',
  'wrap',
] as const;

const definition: typeof KERNEL = {
  ...KERNEL,
  run(graph, settings) {
    // An edge within a layer has to turn, or go straight across, and that is a feature.
    if (graph.minLength?.includes(0)) {
      throw new LayoutError(
        'invalid-input',
        'The input has an edge with a minLength of 0; give it to the full layered in "@espalier/layered".',
      );
    }
    return KERNEL.run(graph, settings);
  },
};

/** `layered` for flat graphs of boxes, with labels, loops and parallel edges, and its default strategies. */
export const layered: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<Omit<SlimOptions<LayeredOptions<N, E>>, (typeof FULL_ONLY)[number]>>,
) => LayoutResult<N, E, LayeredInfo> = /* @__PURE__ */ defineSlimLayout(definition, {
  full: 'layered',
  features: [straightEdges, edgeLabels, loops, packing],
  lacks: FULL_ONLY,
  lacksRouting: ['orthogonal'],
  hasLoopsAndLabels: true,
});
