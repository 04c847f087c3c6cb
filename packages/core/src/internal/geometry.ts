// Points, boxes, sides, curves and outlines.
export {
  EPSILON,
  flatten,
  pierces,
  roundCorners,
  simplify,
  splitCubic,
  straightCubic,
} from '../geometry/curves.js';
export { Grid } from '../geometry/grid.js';
export { advance, between, clamp, heading, rect, toPoint, toRect } from '../geometry/helpers.js';
export { polygonOf } from '../geometry/outline.js';
export { DEGREE, ringRadius } from '../geometry/rings.js';
export { DIRECTIONS, isSideways, leastBy, opposite, OUTWARD, SIDES } from '../geometry/sides.js';
export { boundsOfBoxes, boxOf } from '../graph/boxes.js';
export { turn, unturn } from '../layout/turn.js';
