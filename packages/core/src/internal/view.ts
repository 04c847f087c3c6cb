// What the view and the live SVG renderer need before their first picture.
// Bundlers split by file, and load with an entry all that it reaches. This one reaches neither the
// full `defineLayout` nor `createScene`, so what needs those can be loaded later.
export { checkNames, isObject, LayoutError, oneOf, refuse, show } from '../errors.js';
export { partOf } from '../features/part-of.js';
export { readModel } from '../features/read-all.js';
export { flatten, pointAlong } from '../geometry/curves.js';
export {
  advance,
  ahead,
  between,
  center,
  clamp,
  distance,
  heading,
  overlaps,
  rect,
  spanAlong,
  toRect,
  union,
} from '../geometry/helpers.js';
export { polygonOf } from '../geometry/outline.js';
export {
  beyond,
  exitSide,
  leastBy,
  opposite,
  outside,
  OUTWARD,
  pointOnSide,
  SIDES,
} from '../geometry/sides.js';
export { bucket, indices, itemsOf, NONE } from '../graph/graph.js';
export { nesting } from '../graph/nesting.js';
export { subgraph } from '../graph/subgraph.js';
export { READ } from '../input/model.js';
export { mustFind } from '../input/node-index.js';
export { asGiven } from '../layouts/preset-definition.js';
export { refuseOption } from '../options/option.js';
export { isInside } from '../scene/covers.js';
export { MONOSPACE } from '../scene/metrics.js';
export { createPainter, isRich } from '../scene/painter.js';
export { once } from '../steps.js';
