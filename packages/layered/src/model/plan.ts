import type { Graph } from '@espalier/core/toolkit';
import type { Floors } from './floors.js';
import type { Flow } from './flow.js';
import type { Regions } from './regions.js';
import type { Sockets } from './sockets.js';

/** A graph in layers, with all that the caller has asked of it. */
export interface Plan {
  graph: Graph;
  regions: Regions;
  sockets: Sockets;
  layerOf: Int32Array;
  floors: Floors;
  /** By node: its place in the order written, which siblings keep where that costs no crossing. */
  written: Int32Array;
  flow: Flow;
}
