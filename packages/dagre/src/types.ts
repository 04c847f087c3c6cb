/** A place on an edge. */
export interface Point {
  x: number;
  y: number;
}

/** Names an edge of a graphlib graph. */
export interface Edge {
  v: string;
  w: string;
  name?: string;
}

type Spacings = {
  /** `'TB'`, `'BT'`, `'LR'` or `'RL'`. Default: `'TB'`. */
  rankdir?: string;
  /** `'UL'`, `'UR'`, `'DL'` or `'DR'`. Default: balanced. */
  align?: string;
  /** The gap between nodes in a rank. Default: 50. */
  nodesep?: number;
  /** The gap between ranks. Default: 50. */
  ranksep?: number;
};

/** The graph's label: its options, and after the layout its size. */
export type GraphLabel = Spacings & {
  /** The gap between edges in a rank. Default: 20. */
  edgesep?: number;
  /** The margin on the left and right. Default: 0. */
  marginx?: number;
  /** The margin above and below. Default: 0. */
  marginy?: number;
  /** `'greedy'`. Default: a depth-first search. */
  acyclicer?: string;
  /** `'network-simplex'`, `'tight-tree'` or `'longest-path'`. Default: `'network-simplex'`. */
  ranker?: string;
  /** `'top'`, `'center'` or `'bottom'`: where a low node is in its rank. Default: `'center'`. */
  rankalign?: string;
  width?: number;
  height?: number;
  [own: string]: unknown;
};

/** A node's label. A cluster with a `rankdir` is laid out on its own, with its own spacings. */
export type NodeLabel = Spacings & {
  width: number;
  height: number;
  x?: number;
  y?: number;
  rank?: number;
  order?: number;
  label?: string;
  [own: string]: unknown;
};

/** An edge's label. */
export interface EdgeLabel {
  /** The least number of ranks that it spans. Default: 1. */
  minlen?: number;
  /** Default: 1. */
  weight?: number;
  /** The size of its text. Default: 0. */
  width?: number;
  height?: number;
  /** `'l'`, `'c'` or `'r'`. Default: `'r'`. */
  labelpos?: string;
  /** The gap between the edge and its text. Default: 10. */
  labeloffset?: number;
  points?: Point[];
  x?: number;
  y?: number;
  [own: string]: unknown;
}

/** The second argument of `layout`. */
export interface LayoutOptions {
  /** Keeps the order that a depth-first search gives. Default: false. */
  disableOptimalOrderHeuristic?: boolean;
  /** Pairs of nodes that keep this order if they share a rank. Default: none. */
  constraints?: readonly { left: string; right: string }[];
  [other: string]: unknown;
}

/** What `layout` needs of a graph, and every version of graphlib has. */
export interface DagreGraph {
  graph(): unknown;
  nodes(): string[];
  node(name: string): unknown;
  parent(name: string): unknown;
  edges(): Edge[];
  edge(edge: Edge): unknown;
}
