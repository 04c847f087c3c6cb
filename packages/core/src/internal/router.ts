// Routes with right angles round obstacles.
export { gatesOf, pointAt } from '../router/gates.js';
export { Obstacles, type Request } from '../router/obstacles.js';
export {
  routeOrthogonally,
  THIN_MARGIN,
  type RouterSettings,
} from '../router/orthogonal-router.js';
export { Traffic, type Piece } from '../router/traffic.js';
export { pathOfKind, pointsOf, wireOf, wiresAlong } from '../router/wire.js';
