import type { EdgeData, LayoutInput, LayoutResult, NodeData, SlimOptions } from '@espalier/core';
import { defineSlimLayout, straightEdges } from '@espalier/core/internal/slim';
import { GRID, type GridInfo } from './grid.js';
import type { GridOptions } from './options.js';

export type { GridInfo } from './grid.js';
export type { GridCell, GridOptions } from './options.js';

const SLIM = { full: 'grid', features: [straightEdges], lacks: ['previous', 'aspectRatio'] };

/** `grid` for flat graphs of boxes, with straight edges. */
export const grid: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<Omit<SlimOptions<GridOptions<N, E>>, 'aspectRatio'>>,
) => LayoutResult<N, E, GridInfo> = /* @__PURE__ */ defineSlimLayout(GRID, SLIM);
