// What Espalier's own packages share. It is no part of the API, and may change in any release.
export { checkNames, isObject, nearestName, oneOf, refuse, show } from './errors.js';
export { atBothEnds } from './edges/ends.js';
export { clipStart, pullIn } from './features/clipping/clip.js';
export { directPaths } from './features/all.js';
export { boxOf } from './graph/boxes.js';
export { createTerminals, spotPoint } from './features/ports/terminals.js';
export { type Terminal } from './edges/types.js';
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
export { checkSpot } from './features/ports/read.js';
export { READ, type Model } from './input/model.js';
export { readModel } from './features/read-all.js';
export { mustFind } from './input/node-index.js';
export { placeAsGiven, storedPorts } from './layouts/as-given.js';
export type { Arrangement, Job } from './layout/pipeline.js';
export { settingsFor } from './layout/parts.js';
export type { ScopedGraph, ScopeFitter, ScopeHooks } from './features/closed-groups/scopes.js';
export { turn, unturn } from './layout/turn.js';
export { comparerOf } from './options/node-options.js';
export { checkedOption, refuseOption } from './options/option.js';
export { spacingOption } from './options/shared.js';
export { gatesOf, pointAt } from './router/gates.js';
export { Obstacles, type Request } from './router/obstacles.js';
export { routeOrthogonally, THIN_MARGIN, type RouterSettings } from './router/orthogonal-router.js';
export { placeLabels } from './router/place-labels.js';
export { Traffic, type Piece } from './router/traffic.js';
export { pathOfKind, pointsOf, wireOf, wiresAlong } from './router/wire.js';
export { isInside } from './scene/covers.js';
export { createPainter, type Painter } from './scene/painter.js';
export { drain, inRanges, once } from './steps.js';
export { measureText, TITLE_FONT, TITLE_MARGIN } from './text/measure.js';
export { defineSlimLayout } from './features/slim/slim.js';
export { clipping } from './features/clipping/clipping.js';
export { packing } from './features/packing/packing.js';
export { directEdges } from './features/direct-edges/direct-edges.js';
export { edgeLabels } from './features/edge-labels/edge-labels.js';
export { loops } from './features/loops/loops.js';
export { straightEdges } from './features/straight-edges/straight-edges.js';
