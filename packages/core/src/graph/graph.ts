import type {
  Curve,
  Direction,
  Insets,
  Point,
  Rect,
  Shape,
  Side,
  Size,
} from '../geometry/types.js';
import { inRanges } from '../steps.js';

/** The index of nothing. */
export const NONE = -1;

/** A value for those nodes or edges that have one. */
export type Sparse<T> = (T | undefined)[];

/** What makes a node a group. Its `width` and `height` in the graph are its least size. */
export interface Group {
  /** From the border to the members, with the title's room. */
  padding: Insets;
  /** The size of the text in its top left corner. */
  title?: Size;
  direction?: Direction;
}

export interface Port {
  id: string;
  side: Side;
  /** From the side's top or left end, when the caller has set it. */
  offset?: number;
  /** Where it is otherwise, as a fraction of the side from the same end. */
  fraction: number;
  /** Where a stored drawing has it, from the node's centre. */
  stored?: Point;
}

/** Where the caller wants one end of an edge. */
export type End =
  /** If several ports share the id, `offered` has them all and `port` is the first. */
  | { kind: 'port'; port: number; offered?: number[] }
  | { kind: 'point'; x: number; y: number; offset: Point; onOutline: boolean }
  | { kind: 'sides'; sides: Side[] }
  /** For an end that a closed group stands in for, `towards` is its node's place from the group's centre. */
  | { kind: 'outline'; towards?: Point };

/**
 * An edge's course from source to target. It may start and end anywhere in or on its nodes' boxes:
 * each end is then cut or carried on to the outline.
 */
export interface Path {
  curve: Curve;
  points: Point[];
  /** The centre of its label. Default: beside its middle. */
  label?: Point;
  /** The points where it parts from other edges that share its port. */
  junctions?: Point[];
  /** Its ends are already on the spots and ports that the caller asked for. */
  attached?: boolean;
  /** It may pass through a node or lie on another edge, and is to be led another way if it does. */
  tentative?: boolean;
}

/** A label at an end of an edge, or outside a node. It has a place if it has been drawn. */
export interface SideLabel extends Size, Partial<Point> {
  text?: string;
  angle?: number;
}

/** By edge, by edge and by node. */
export type SideLabels = Partial<
  Record<'sourceLabel' | 'targetLabel' | 'outsideLabel', Sparse<SideLabel>>
>;

/** A node with self-loops or labels beside it: its own size, and its room, from its centre. */
export interface Looped {
  size: Size;
  room: Rect;
  /** How far apart, across the flow, the ends of its edges should be for their labels. */
  endGap?: number;
  /** For a leaf whose outside label runs on along the flow: its reach the other way. */
  back?: number;
}

/** A graph as algorithms see it: nodes and edges are indices. Never write to its arrays. */
export interface Graph {
  nodeCount: number;
  edgeCount: number;

  /** By node: the room that it needs, which is its size unless it has self-loops or labels beside it. */
  width: Float64Array;
  height: Float64Array;
  /** By node: the centre that the caller gave, or NaN. */
  x?: Float64Array;
  y?: Float64Array;
  /** By node: 1 if it must stay at `x`, `y`. */
  fixed?: Uint8Array;
  /** By node: its group, or `NONE`. Only layouts that handle groups see any. */
  parent?: Int32Array;
  group?: Sparse<Group>;
  shape?: Sparse<Shape>;
  ports?: Sparse<Port[]>;
  looped?: Sparse<Looped>;
  /** By node: its index in the whole input. Absent when that is its index here. */
  inputNode?: Int32Array;

  /** By edge: its nodes. */
  source: Int32Array;
  target: Int32Array;
  label?: Sparse<Size>;
  weight?: Float64Array;
  minLength?: Float64Array;
  sourceEnd?: Sparse<End>;
  targetEnd?: Sparse<End>;
  /** By edge: its route in the stored drawing that is the input. */
  stored?: Sparse<Path>;
  /** By edge: its index in the whole input. Absent when that is its index here. */
  inputEdge?: Int32Array;

  /** A subgraph has none. An algorithm sees the outside ones, not turned. */
  sideLabels?: SideLabels;

  /** It is one tree with its nodes in preorder, and edge i leads from a parent to node i + 1. */
  isPreorderTree?: boolean;
}

/** A node's own size, without the room for its loops. */
export const ownSize = (graph: Graph, node: number, size: keyof Size): number =>
  graph.looped?.[node]?.size[size] ?? graph[size][node];

/** Items grouped by key: those of key k are `items[start[k]]` up to `items[start[k + 1]]`. */
export interface Buckets {
  start: Int32Array;
  items: Int32Array;
}

/**
 * Groups the indices of `keyOf` by their value, keeping their order and leaving out `NONE`.
 * `bucket(graph.source, graph.nodeCount)` lists each node's outgoing edges.
 */
export function bucket(keyOf: ArrayLike<number>, keyCount: number): Buckets {
  const start = new Int32Array(keyCount + 1);
  const count = keyOf.length;
  inRanges(count, (from, to) => {
    for (let item = from; item < to; item++) if (keyOf[item] >= 0) start[keyOf[item]]++;
  });
  inRanges(keyCount, (from, to) => {
    for (let key = from; key < to; key++) start[key + 1] += start[key];
  });
  const items = new Int32Array(start[keyCount]);
  inRanges(count, (from, to) => {
    for (let item = count - 1 - from; item >= count - to; item--) {
      if (keyOf[item] >= 0) items[--start[keyOf[item]]] = item;
    }
  });
  return { start, items };
}

/** The items of one key. */
export const itemsOf = ({ start, items }: Buckets, key: number): Int32Array =>
  items.subarray(start[key], start[key + 1]);

/** 0, 1, … count − 1. */
export function indices(count: number): Int32Array {
  const all = new Int32Array(count);
  for (let index = 0; index < count; index++) all[index] = index;
  return all;
}

/** A column with no values yet. Filling it keeps the engine from storing it as a hash table. */
export const sparse = <T>(count: number): Sparse<T> =>
  new Array<T | undefined>(count).fill(undefined);

/**
 * Several arrays of one length in one buffer. V8 collects the caller's whole heap for every array
 * that takes the total past another 64 MB, which for millions of nodes costs more than the layout.
 */
export function allocate(
  length: number,
  floats: number,
  integers: number,
): [Float64Array[], Int32Array[]] {
  const buffer = new ArrayBuffer(length * (8 * floats + 4 * integers));
  const arrays: [Float64Array[], Int32Array[]] = [[], []];
  for (let at = 0; at < floats + integers; at++) {
    if (at < floats) arrays[0].push(new Float64Array(buffer, 8 * length * at, length));
    else arrays[1].push(new Int32Array(buffer, 4 * length * (floats + at), length));
  }
  return arrays;
}
