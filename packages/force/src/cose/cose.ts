import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import { openGroups } from '@espalier/core/internal/features';
import type { LayoutDefinition } from '@espalier/core/toolkit';
import { defineFull } from '../full.js';
import { layOutNested } from './nested.js';
import { COSE_OPTIONS, type CoseOptions } from './options.js';

export const COSE: LayoutDefinition<typeof COSE_OPTIONS, undefined, Record<never, never>> = {
  name: 'cose',
  options: COSE_OPTIONS,
  refuses: ['direction'],
  handles: { groups: true, components: true },
  run: layOutNested,
};

/**
 * A force layout for nested groups, which feel the forces together with their members, after the
 * compound spring embedder of Dogrusoz, Giral, Cetintas, Civril and Demir.
 */
export const cose: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<CoseOptions<N, E>>,
) => LayoutResult<N, E, Record<never, never>> = /* @__PURE__ */ defineFull(COSE, { openGroups });
