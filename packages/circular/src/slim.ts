import type { EdgeData, LayoutInput, LayoutResult, NodeData, SlimOptions } from '@espalier/core';
import { defineSlimLayout, straightEdges } from '@espalier/core/internal/slim';
import { CIRCULAR, type CircularInfo, type CircularOptions } from './circular.js';
import { CONCENTRIC, type ConcentricInfo, type ConcentricOptions } from './concentric.js';

export type { CircularInfo, CircularOptions } from './circular.js';
export type { ConcentricInfo, ConcentricOptions, ConcentricRing } from './concentric.js';
export type { Winding } from './options.js';

const SLIM = { full: 'circular', features: [straightEdges], lacks: ['previous'] };

/** `circular` for flat graphs of boxes, with straight edges. */
export const circular: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<SlimOptions<CircularOptions<N, E>>>,
) => LayoutResult<N, E, CircularInfo> = /* @__PURE__ */ defineSlimLayout(CIRCULAR, SLIM);

/** `concentric` for flat graphs of boxes, with straight edges. */
export const concentric: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<SlimOptions<ConcentricOptions<N, E>>>,
) => LayoutResult<N, E, ConcentricInfo> = /* @__PURE__ */ defineSlimLayout(CONCENTRIC, SLIM);
