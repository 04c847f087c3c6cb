import { defineLayout } from '@espalier/core/toolkit';
import { layeredInfo } from './info.js';
import { findRegions } from './model/regions.js';
import { KERNEL_OPTIONS, type LayeredSettings } from './options.js';
import { runPhases } from './pipeline.js';

/** `layered` without its features. */
export const layered = /* @__PURE__ */ defineLayout({
  name: 'layered',
  options: KERNEL_OPTIONS,
  routing: 'spline',
  flows: true,
  handles: { components: ({ packComponents }) => !packComponents },
  run(graph, own) {
    const settings = own as LayeredSettings;
    return runPhases(
      { graph, settings, regions: findRegions(graph, settings), memory: undefined },
      [],
    );
  },
  info: layeredInfo,
});
