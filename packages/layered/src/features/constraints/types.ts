/** Nodes are named by their indices in the whole input. */
export interface Rule {
  /** The first of the nodes that it must share a layer with. */
  layerOf: number;
  isFirst: boolean;
  isLast: boolean;
  /** The nodes that must lie to its right. */
  leftOf: number[];
  /** Indices among the bands, or `NONE`. Only a node that is in no group has a lane. */
  lane: number;
  phase: number;
}
