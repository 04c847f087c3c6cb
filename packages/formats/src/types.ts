import type { Direction, EdgeData, Id, NodeData, Routing } from '@espalier/core';
import type { EdgeStyle, NodeStyle } from '@espalier/core/scene';

/** The kinds of file that can be read. `'csv'` takes any of its separators, tabs too. */
export type Format = 'json' | 'csv' | 'dot' | 'graphml' | 'gexf';

/** A node of a file. */
export interface FileNode extends NodeData {
  /** Its colours and the like, for a renderer's `nodeStyle` or `groupStyle`. */
  style?: NodeStyle;
  /** The file's other columns or attributes, under their own names. */
  data?: Record<string, unknown>;
}

/** An edge of a file. */
export interface FileEdge extends EdgeData {
  /** Its colours and arrowheads, for a renderer's `edgeStyle`. */
  style?: EdgeStyle;
  /** The file's other columns or attributes, under their own names. */
  data?: Record<string, unknown>;
}

/** What a file asks of its layout, as options of `layered`. */
export interface FileOptions {
  direction?: Direction;
  routing?: Routing;
  nodeSpacing?: number;
  layerSpacing?: number;
  sameLayer?: Id[][];
  firstLayer?: Id[];
  lastLayer?: Id[];
  affectsLayering?: (edge: FileEdge) => boolean;
  portOrder?: (node: FileNode) => 'free' | 'fixed';
}

/** Something that was wrong in a file, and what was done about it. */
export interface FileWarning {
  /** From 1, where the format has lines to tell. */
  line?: number;
  /** Names the line too. */
  message: string;
}

/** A file's graph. It is input for any layout; that of a stored drawing is the whole drawing too. */
export interface FileGraph {
  nodes: FileNode[];
  edges: FileEdge[];
  format: Format;
  /** `false` if the file says that its edges have no direction. */
  isDirected: boolean;
  options: FileOptions;
  warnings: FileWarning[];
}
