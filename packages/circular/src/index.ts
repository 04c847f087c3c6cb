export { circular, type CircularInfo, type CircularOptions } from './circular.js';
export {
  concentric,
  type ConcentricInfo,
  type ConcentricOptions,
  type ConcentricRing,
} from './concentric.js';
export type { Winding } from './options.js';
