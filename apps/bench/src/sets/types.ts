import type { Size } from '@espalier/core';

/** A graph cut down to what every engine takes. Edges name their nodes by index. */
export interface SetGraph {
  name: string;
  nodes: Size[];
  edges: { source: number; target: number; label?: Size }[];
  /** The nodes that are diamonds. Only generated graphs have these, or groups. */
  diamonds?: number[];
  /** The members of each group. No group is inside another. */
  groups?: number[][];
}

/** Graphs whose figures are added up. */
export interface GraphSet {
  name: string;
  graphs: SetGraph[];
  /** The calls on each graph, whose median is its time. Default: 1. */
  runs?: number;
}
