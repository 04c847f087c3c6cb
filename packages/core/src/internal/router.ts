// Routes with right angles round obstacles.
export { gatesOf, inLine, pointAt, type Gate } from '../router/gates.js';
export { Obstacles, type Index, type Request } from '../router/obstacles.js';
export { findNets, routeOrthogonally, type RouterSettings } from '../router/orthogonal-router.js';
export { separate } from '../router/separate.js';
export { Traffic, type Piece } from '../router/traffic.js';
export { axisOf, pathOfKind, pointsOf, wireOf, wiresAlong, type Wire } from '../router/wire.js';
export { createWorld, findWire, shortWire, THIN_MARGIN, type World } from '../router/world.js';
