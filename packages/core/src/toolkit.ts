export { nearestName, oneOf, show } from './errors.js';
export { flatten, roundCorners, simplify } from './geometry/curves.js';
export { clamp, rect } from './geometry/helpers.js';
export { polygonOf } from './geometry/outline.js';
export { components, disjointSets } from './graph/components.js';
export { allocate, bucket, indices, itemsOf, NONE, ownSize, sparse } from './graph/graph.js';
export type { Buckets, Graph, Path, Sparse } from './graph/graph.js';
export { createHeap, type Heap } from './heap.js';
export { defineLayout } from './layout/define-layout.js';
export { pack } from './layout/pack.js';
export type { Layout, LayoutDefinition, PartFacts, Placement, Settings } from './layout/types.js';
export {
  compareOption,
  nodesOption,
  previousOption,
  sortingOption,
} from './options/node-options.js';
export { booleanOption, choiceOption, numberOption, perEdge, perNode } from './options/option.js';
export type { Option } from './options/option.js';
export {
  layerSpacingOption,
  nodeSpacingOption,
  seedOption,
  spacingOption,
} from './options/shared.js';
export { createRandom, shuffle } from './random.js';
export { inRanges, inSlices, once, stage, type Steps } from './steps.js';
export { measureText, TITLE_FONT, TITLE_MARGIN } from './text/measure.js';
