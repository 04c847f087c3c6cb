// What Espalier's own packages share. It is no part of the API, and may change in any release.
export { checkNames, isObject, nearestName, oneOf, refuse, show } from './errors.js';
export { atBothEnds, clipStart, pullIn } from './edges/clip.js';
export { directPaths } from './edges/connect.js';
export { boxOf, createTerminals, spotPoint, type Terminal } from './edges/terminals.js';
export {
  EPSILON,
  flatten,
  pierces,
  roundCorners,
  simplify,
  splitCubic,
  straightCubic,
} from './geometry/curves.js';
export { countBelow, Grid } from './geometry/grid.js';
export { advance, between, clamp, heading, rect, toRect } from './geometry/helpers.js';
export { DIRECTIONS, isSideways, opposite, OUTWARD, SIDES } from './geometry/sides.js';
export { DEGREE, ringRadius } from './geometry/rings.js';
export { polygonOf } from './geometry/outline.js';
export { disjointSets } from './graph/components.js';
export { allocate } from './graph/graph.js';
export { pick } from './graph/subgraph.js';
export { nesting } from './graph/nesting.js';
export { createHeap } from './heap.js';
export { checkSpot } from './input/fields.js';
export { READ, type Model } from './input/model.js';
export { readInput } from './input/read-input.js';
export { mustFind } from './input/node-index.js';
export { placeAsGiven, storedPorts } from './layout/as-given.js';
export type { Arrangement, Job } from './layout/job.js';
export { settingsFor } from './layout/run-part.js';
export type { ScopedGraph, ScopeFitter, ScopeHooks } from './layout/scopes.js';
export { turn, unturn } from './layout/turn.js';
export { comparerOf } from './options/node-options.js';
export { checkedOption, refuseOption } from './options/option.js';
export { readSettings, spacingOption } from './options/shared.js';
export { gatesOf, pointAt } from './routing/gates.js';
export { Obstacles, type Request } from './routing/obstacles.js';
export {
  routeOrthogonally,
  THIN_MARGIN,
  type RouterSettings,
} from './routing/orthogonal-router.js';
export { placeLabels } from './routing/place-labels.js';
export { Traffic, type Piece } from './routing/traffic.js';
export { pathOfKind, pointsOf, wireOf, wiresAlong } from './routing/wire.js';
export { isInside } from './scene/covers.js';
export { createPainter, type Painter } from './scene/painter.js';
export { drain, inRanges, once } from './steps.js';
export { measureText, TITLE_FONT, TITLE_MARGIN } from './text/measure.js';
