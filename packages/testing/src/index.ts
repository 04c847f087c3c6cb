export { anyCases, type AnyCase, type CaseLayout } from './any-cases.js';
export { checkDrawing, findFaults } from './check/check.js';
export type { CheckOptions, Fault, FaultKind } from './check/types.js';
export { forAll, type ForAllOptions } from './for-all.js';
export { deepFreeze } from './freeze.js';
export {
  arbitraryGraph,
  arbitraryTree,
  type ArbitraryGraphOptions,
  type ArbitraryOptions,
  type ArbitraryTreeOptions,
} from './generate/arbitraries.js';
export { nestedGroups, separateTrees } from './generate/awkward.js';
export { grownFamily, type Customs, type People } from './generate/families.js';
export { flowchart } from './generate/flowcharts.js';
export {
  dependencyDag,
  groupedGraph,
  linkedGroups,
  mesh,
  nearPlanarGraph,
  randomDag,
  type TestGraph,
} from './generate/graphs.js';
export type { GenerateOptions } from './generate/random.js';
export {
  bushyTree,
  chain,
  nestedBushyTree,
  nestedChain,
  nestedStar,
  star,
  type NestedNode,
} from './generate/trees.js';
export { legibility, type Legibility } from './legibility/legibility.js';
export { measure, type Measures } from './measure.js';
export { optionNames } from './option-names.js';
