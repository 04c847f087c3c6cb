import type { EdgeData, NodeData, Point } from '@espalier/core';

/** The two ends of an edge. */
export interface Connection<N = NodeData> {
  source: N;
  target: N;
  sourcePort?: string;
  targetPort?: string;
}

/** Join two nodes by a new edge. */
export interface ConnectEdit<N = NodeData> extends Connection<N> {
  type: 'connect';
}

/** Give an edge these ends. One of them is as it was. */
export interface ReconnectEdit<N = NodeData, E = EdgeData> extends Connection<N> {
  type: 'reconnect';
  edge: E;
}

/** Make a new node, with an edge from `source` or to `target` if one of them is given. */
export interface AddEdit<N = NodeData> extends Partial<Connection<N>> {
  type: 'add';
  /** The group in which it was asked for. */
  group?: N;
  /** Where it was asked for, in the drawing. */
  position?: Point;
  /** Whether it is to stay there, as no layout will place it. */
  keepsPosition?: boolean;
}

/** Put nodes elsewhere. What is left out stays as it is. */
export interface MoveEdit<N = NodeData> {
  type: 'move';
  nodes: N[];
  /** Their new parent in a tree: the edge that enters each is to come from this node. */
  parent?: N;
  /** Their new group, or `null` for none. */
  group?: N | null;
  /** These nodes and their siblings, in their new order. */
  order?: N[];
  /** The new centre of each of `nodes`, where no layout places them. */
  positions?: Point[];
}

/** Remove nodes and edges. `edges` has all that end on one of the nodes. */
export interface DeleteEdit<N = NodeData, E = EdgeData> {
  type: 'delete';
  nodes: N[];
  edges: E[];
}

/** Change the text of a node, a group or an edge. */
export type RenameEdit<N = NodeData, E = EdgeData> = { type: 'rename'; label: string } & (
  { node: N; edge?: undefined } | { edge: E; node?: undefined }
);

/** What the user asks of the graph. Nodes and edges are the caller's own objects. */
export type Edit<N = NodeData, E = EdgeData> =
  | ConnectEdit<N>
  | ReconnectEdit<N, E>
  | AddEdit<N>
  | MoveEdit<N>
  | DeleteEdit<N, E>
  | RenameEdit<N, E>
  | { type: 'undo' }
  | { type: 'redo' };
