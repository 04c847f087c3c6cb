// Reading a graph without laying it out.
export { readModel } from '../features/read-all.js';
export { READ, type Model } from '../input/model.js';
export { mustFind } from '../input/node-index.js';
