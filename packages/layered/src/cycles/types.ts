/** The edges that take part in layering. */
export interface Digraph {
  nodeCount: number;
  /** By edge. */
  source: Int32Array;
  target: Int32Array;
  weight?: Float64Array;
}
