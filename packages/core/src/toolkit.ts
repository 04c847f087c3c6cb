// For authors of layouts.
export type { Boxes } from './graph/boxes.js';
export { components } from './graph/components.js';
export { bucket, indices, itemsOf, NONE, ownSize, sparse } from './graph/graph.js';
export type { Buckets, End, Graph, Group, Path, Port, Sparse } from './graph/graph.js';
export { subgraph } from './graph/subgraph.js';
export { defineLayout } from './features/all.js';
export { pack } from './layout/pack.js';
export type {
  Drawn,
  Layout,
  LayoutDefinition,
  PartFacts,
  Placement,
  Settings,
} from './layout/types.js';
export { compareOption, nodesOption, sortingOption } from './options/node-options.js';
export { booleanOption, choiceOption, numberOption, perEdge, perNode } from './options/option.js';
export type { Option } from './options/option.js';
export { earlierOption, previousOption, type Earlier } from './features/previous/options.js';
export { layerSpacingOption, nodeSpacingOption, seedOption } from './options/shared.js';
export { createRandom, shuffle } from './random.js';
export { inSlices, stage, type Steps } from './steps.js';
