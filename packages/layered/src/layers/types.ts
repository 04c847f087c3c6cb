import type { Digraph } from '../cycles/types.js';

/** A graph without cycles: every edge leads from `source` down to `target`. */
export interface Dag extends Digraph {
  minLength?: Float64Array;
  /** The nodes, each after its predecessors. */
  order: Int32Array;
}
