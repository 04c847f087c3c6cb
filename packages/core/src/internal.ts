// What Espalier's own packages share. Neither this entry nor those in `internal/` are part of the API,
// and they may change in any release. This one has messages, options, collections and steps.
export { checkNames, isObject, nearestName, oneOf, refuse, show } from './errors.js';
export { countBelow } from './geometry/grid.js';
export { disjointSets } from './graph/components.js';
export { allocate } from './graph/graph.js';
export { nesting } from './graph/nesting.js';
export { pick } from './graph/subgraph.js';
export { createHeap } from './heap.js';
export { HINTS } from './options/hints.js';
export { comparerOf } from './options/node-options.js';
export { checkedOption, refuseOption } from './options/option.js';
export { spacingOption } from './options/shared.js';
export { drain, inRanges, once } from './steps.js';
export { Tally } from './tally.js';
