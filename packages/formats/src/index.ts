export { readGraph } from './read-graph.js';
export type * from './types.js';
