export type { RouteOptions } from './options.js';
export { route, type RouteInfo } from './route.js';
