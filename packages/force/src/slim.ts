import type { EdgeData, LayoutInput, LayoutResult, NodeData, SlimOptions } from '@espalier/core';
import { defineSlimLayout, straightEdges } from '@espalier/core/internal/slim';
import type { Layout, LayoutDefinition } from '@espalier/core/toolkit';
import { COSE } from './cose/cose.js';
import type { CoseOptions } from './cose/options.js';
import {
  SPRING_ELECTRICAL,
  type SpringElectricalInfo,
  type SpringElectricalOptions,
} from './electrical/spring-electrical.js';
import { FORCE, type ForceOptions } from './force.js';
import { FRUCHTERMAN_REINGOLD, type FruchtermanReingoldOptions } from './fruchterman-reingold.js';
import { withMarks } from './previous/marks.js';
import type { SHARED_OPTIONS } from './shared/options.js';

export type {
  SpringElectricalInfo,
  SpringElectricalOptions,
} from './electrical/spring-electrical.js';
export type { ForceOptions } from './force.js';
export type { FruchtermanReingoldOptions } from './fruchterman-reingold.js';
export type { Amount, SharedForceOptions } from './shared/options.js';
export type { CoseOptions } from './cose/options.js';

type Slim<Options> = Omit<SlimOptions<Options>, 'aspectRatio'>;

const defineSlim = <Options extends typeof SHARED_OPTIONS, Facts, Info>(
  definition: LayoutDefinition<Options, Facts, Info>,
): Layout<Options, Info> =>
  defineSlimLayout(withMarks(definition), {
    full: 'force',
    features: [straightEdges],
    lacks: ['previous', 'aspectRatio'],
  });

/** `force` for flat graphs of boxes, with straight edges. */
export const force: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<Slim<ForceOptions<N, E>>>,
) => LayoutResult<N, E, Record<never, never>> = /* @__PURE__ */ defineSlim(FORCE);

/** `springElectrical` for flat graphs of boxes, with straight edges. */
export const springElectrical: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<Slim<SpringElectricalOptions<N, E>>>,
) => LayoutResult<N, E, SpringElectricalInfo> = /* @__PURE__ */ defineSlim(SPRING_ELECTRICAL);

/** `fruchtermanReingold` for flat graphs of boxes, with straight edges. */
export const fruchtermanReingold: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<Slim<FruchtermanReingoldOptions<N, E>>>,
) => LayoutResult<N, E, Record<never, never>> = /* @__PURE__ */ defineSlim(FRUCHTERMAN_REINGOLD);

/** `cose` for flat graphs of boxes, with straight edges. */
export const cose: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<Slim<CoseOptions<N, E>>>,
) => LayoutResult<N, E, Record<never, never>> = /* @__PURE__ */ defineSlim(COSE);
