// What a DOT file says, once its statements have run and before any attribute has a meaning.

/** A name or an attribute's value, with its place in the text. */
export interface Value {
  text: string;
  isHtml: boolean;
  place: number;
}

/** Never changed once made, so that all the items under one default share it. */
export type Values = ReadonlyMap<string, Value>;

export interface DotNode {
  index: number;
  name: string;
  /** Where it is first named. */
  place: number;
  values: Values;
}

export interface DotEdge {
  tail: DotNode;
  head: DotNode;
  /** With `tailport` and `headport`, however they were written. */
  values: Values;
}

/** The graph itself, or one within it. */
export interface Subgraph {
  name: string | undefined;
  place: number;
  parent: Subgraph | undefined;
  children: Subgraph[];
  /** The children that have names. Naming one again opens it again. */
  named?: Map<string, Subgraph>;
  /** Its nodes, with those of its children. The graph itself does not list them. */
  members: Set<DotNode>;
  /** What its `graph`, `node` and `edge` statements have set. */
  own: Record<'graph' | 'node' | 'edge', Values>;
  /** The graph attributes that were in force when it was first opened. */
  inherited: Values;
}

export interface DotFile {
  isDirected: boolean;
  root: Subgraph;
  nodes: DotNode[];
  edges: DotEdge[];
}
