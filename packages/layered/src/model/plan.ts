import type { Graph } from '@espalier/core/toolkit';
import type { BaseLevels } from './base-levels.js';
import type { Flow } from './flow.js';
import type { Clusters } from './clusters.js';
import type { Ports } from './ports.js';

/** A graph in layers, with all that the caller has asked of it. */
export interface Plan {
  graph: Graph;
  clusters: Clusters;
  ports: Ports;
  layerOf: Int32Array;
  baseLevels: BaseLevels;
  /** By node: its place in the order written, which siblings keep where that costs no crossing. */
  written: Int32Array;
  flow: Flow;
  /** By edge: 1 if its label has a level of its own, next to its source. */
  isLabelEarly?: Uint8Array;
}
