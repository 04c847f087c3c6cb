export {
  springElectrical,
  type SpringElectricalInfo,
  type SpringElectricalOptions,
} from './electrical/spring-electrical.js';
export { force, type ForceOptions } from './force.js';
export { fruchtermanReingold, type FruchtermanReingoldOptions } from './fruchterman-reingold.js';
export type { Amount, SharedForceOptions } from './shared/options.js';
export { cose } from './cose/cose.js';
export type { CoseOptions } from './cose/options.js';
export { createSimulation } from './simulation/simulation.js';
export type { Simulation, SimulationOptions } from './simulation/types.js';
