export { checkNames, isObject, nearestName, oneOf, refuse, show } from './errors.js';
export { atBothEnds, clipStart, pullIn } from './edges/clip.js';
export { directPaths } from './edges/connect.js';
export { boxOf, createTerminals, spotPoint, type Boxes, type Terminal } from './edges/terminals.js';
export {
  EPSILON,
  flatten,
  pierces,
  roundCorners,
  sharpenCorners,
  simplify,
} from './geometry/curves.js';
export { countBelow, Grid } from './geometry/grid.js';
export { advance, between, clamp, heading, rect, toRect } from './geometry/helpers.js';
export { DIRECTIONS, isSideways, opposite, OUTWARD, SIDES } from './geometry/sides.js';
export { DEGREE, ringRadius } from './geometry/rings.js';
export { polygonOf } from './geometry/outline.js';
export { components, disjointSets } from './graph/components.js';
export { allocate, bucket, indices, itemsOf, NONE, ownSize, sparse } from './graph/graph.js';
export type { Buckets, End, Graph, Group, Path, Port, Sparse } from './graph/graph.js';
export { pick, subgraph } from './graph/subgraph.js';
export { nesting } from './graph/nesting.js';
export { createHeap, type Heap } from './heap.js';
export { checkSpot } from './input/fields.js';
export { READ, type Model } from './input/model.js';
export { readInput } from './input/read-input.js';
export { mustFind } from './input/node-index.js';
export { placeAsGiven, storedPorts } from './layout/as-given.js';
export { defineLayout } from './layout/define-layout.js';
export { pack } from './layout/pack.js';
export { turn, unturn } from './layout/turn.js';
export type {
  Drawn,
  Layout,
  LayoutDefinition,
  PartFacts,
  Placement,
  Settings,
} from './layout/types.js';
export { compareOption, comparerOf, nodesOption, sortingOption } from './options/node-options.js';
export {
  booleanOption,
  checkedOption,
  choiceOption,
  numberOption,
  perEdge,
  perNode,
  refuseOption,
} from './options/option.js';
export type { Option } from './options/option.js';
export { earlierOption, previousOption, type Earlier } from './options/previous.js';
export {
  layerSpacingOption,
  nodeSpacingOption,
  readSettings,
  seedOption,
  spacingOption,
} from './options/shared.js';
export { createRandom, shuffle } from './random.js';
export { gatesOf, pointAt } from './routing/gates.js';
export { Obstacles, type Request } from './routing/obstacles.js';
export {
  routeOrthogonally,
  THIN_MARGIN,
  type RouterSettings,
} from './routing/orthogonal-router.js';
export { placeLabels } from './routing/place-labels.js';
export { Traffic, type Piece } from './routing/traffic.js';
export { pathOfKind, pointsOf, wireOf, wiresAlong, type Wire } from './routing/wire.js';
export { isInside } from './scene/covers.js';
export { createPainter, type Painter } from './scene/painter.js';
export { drain, inRanges, inSlices, once, stage, type Steps } from './steps.js';
export { measureText, TITLE_FONT, TITLE_MARGIN } from './text/measure.js';
