import { isObject, LayoutError } from '../errors.js';
import type { Band, Size } from '../geometry/types.js';
import type { Graph, Sparse } from '../graph/graph.js';
import type { Steps } from '../steps.js';
import type { NodeIndex } from './node-index.js';
import type { EdgeData, GraphData, NodeData } from './types.js';

/** The most that a layout takes on. More is refused at once. */
export interface Limits {
  /** Default: 10,000,000. */
  nodes?: number;
  /** Default: 20,000,000. */
  edges?: number;
}

/** The options that reading needs. */
export interface ReadSettings<N> {
  nodeSize: Size | ((node: N) => Size);
  limits: Required<Limits>;
  fields: readonly Fields[];
}

/** Throws an error that says whose field is wrong. */
export type Refuse = (field: string, value: unknown, wanted: string) => never;

/** One field of a node or edge, which has a value. */
export interface Field {
  model: Model<unknown, unknown>;
  /** The node's or edge's index, and all that it has. */
  index: number;
  item: Record<string, unknown>;
  name: string;
  refuse: Refuse;
}

/** By field: what checks its value and writes it into the model. */
export type FieldReaders = Record<string, (value: unknown, field: Field) => void>;

/** The input that a feature owns. */
export interface Fields {
  node?: FieldReaders;
  edge?: FieldReaders;
  /** Called before nodes without a size are given one. */
  afterNodes?(model: Model<unknown, unknown>): void;
  /** `drawing` is the input, if that is a stored drawing. */
  afterEdges?(model: Model<unknown, unknown>, drawing?: Record<string, unknown>): void;
}

/** The caller's objects beside the graph that was read from them. */
export interface Model<N, E> extends NodeIndex {
  graph: Graph;
  nodes: readonly N[];
  edges(): readonly E[];
  /** By node. */
  labels?: Sparse<string>;
  /** The rarer fields as the caller gave them, for the drawing. */
  nodeFields?: Sparse<Partial<NodeData>>;
  edgeFields?: Sparse<Partial<EdgeData>>;
  /** Those of the stored drawing or the result that is the input. */
  bands?: Band[];
}

/** The key under which a source keeps its reader; shared by every copy of this package. */
export const READ: unique symbol = Symbol.for('espalier.read');

/** What the adapters return. It is read anew by each layout that it is given to. */
export interface GraphSource<N, E> {
  [READ](settings: ReadSettings<unknown>): Steps<Model<N, E>>;
}

export const isSource = <N, E>(input: unknown): input is GraphSource<N, E> =>
  isObject(input) && READ in input;

/** What a layout takes: plain data, a drawing, an adapter's source or an earlier result. */
export type LayoutInput<N = NodeData, E = EdgeData> = GraphSource<N, E> | GraphData<N, E>;

export function checkLimit(kind: keyof Limits, count: number, limits: Required<Limits>): void {
  if (count > limits[kind]) {
    throw new LayoutError(
      'limit-exceeded',
      `The input has more than ${limits[kind]} ${kind}; raise limits.${kind} to allow it.`,
    );
  }
}
