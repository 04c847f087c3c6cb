import type { EdgeData, LayoutInput, LayoutResult, NodeData, SlimOptions } from '@espalier/core';
import {
  clipping,
  defineSlimLayout,
  directEdges,
  packing,
  straightEdges,
} from '@espalier/core/internal/slim';
import { BALLOON, type BalloonOptions } from './balloon/balloon.js';
import {
  BREADTH_FIRST,
  type BreadthFirstInfo,
  type BreadthFirstOptions,
} from './breadth-first/breadth-first.js';
import type { HierarchyInfo } from './hierarchy/info.js';
import type { TreeInfo } from './info.js';
import { withOwnDirection } from './mindmap/direction.js';
import { MINDMAP, type MindmapInfo, type MindmapOptions } from './mindmap/mindmap.js';
import type { TreeOptions } from './options.js';
import { RADIAL, type RadialInfo, type RadialOptions } from './radial/radial.js';
import { FULL_ONLY } from './tidy/options.js';
import { TIDY_TREE } from './tidy/tidy.js';

export type { BalloonOptions } from './balloon/balloon.js';
export type { BreadthFirstInfo, BreadthFirstOptions } from './breadth-first/breadth-first.js';
export type { HierarchyInfo } from './hierarchy/info.js';
export type { HierarchyOptions } from './hierarchy/options.js';
export type { TreeInfo, TreeLayer } from './info.js';
export type { MindmapInfo, MindmapOptions } from './mindmap/mindmap.js';
export type { TreeOptions } from './options.js';
export type { RadialInfo, RadialOptions, RadialRing } from './radial/radial.js';

type Slim<Options> = Omit<SlimOptions<Options>, 'aspectRatio'>;

const lacks = ['previous', 'aspectRatio'];
const STRAIGHT = { full: 'tree', features: [straightEdges, packing], lacks };
const CURVED = {
  full: 'tree',
  features: [straightEdges, directEdges, clipping, packing],
  lacks,
  lacksRouting: [],
};

/** The tidy tree without styles, for flat graphs of boxes. */
export const tree: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<Omit<SlimOptions<TreeOptions<N, E>>, (typeof FULL_ONLY)[number]>>,
) => LayoutResult<N, E, TreeInfo> = /* @__PURE__ */ defineSlimLayout(TIDY_TREE, {
  full: 'tree',
  features: [packing],
  lacks: FULL_ONLY,
  lacksRouting: [],
});

/** `radial` for flat graphs of boxes. */
export const radial: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<Slim<RadialOptions<N, E>>>,
) => LayoutResult<N, E, RadialInfo> = /* @__PURE__ */ defineSlimLayout(RADIAL, CURVED);

/** `balloon` for flat graphs of boxes, with straight edges. */
export const balloon: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<Slim<BalloonOptions<N, E>>>,
) => LayoutResult<N, E, HierarchyInfo> = /* @__PURE__ */ defineSlimLayout(BALLOON, STRAIGHT);

/** `mindmap` for flat graphs of boxes. */
export const mindmap: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<Slim<MindmapOptions<N, E>>>,
) => LayoutResult<N, E, MindmapInfo> = /* @__PURE__ */ withOwnDirection(
  /* @__PURE__ */ defineSlimLayout(MINDMAP, CURVED),
);

/** `breadthFirst` for flat graphs of boxes, with straight edges. */
export const breadthFirst: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<Slim<BreadthFirstOptions<N, E>>>,
) => LayoutResult<N, E, BreadthFirstInfo> = /* @__PURE__ */ defineSlimLayout(
  BREADTH_FIRST,
  STRAIGHT,
);
