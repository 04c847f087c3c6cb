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

/** A file's bytes, or its text. */
export type FileContent = Uint8Array | ArrayBuffer | string;

/** How large a file may be. More is refused with `limit-exceeded`. */
export interface FileLimits {
  /** Its bytes, or the characters of its text. Default: 500 million. */
  bytes?: number;
  /** Default: 10 million. */
  nodes?: number;
  /** Default: 20 million. */
  edges?: number;
  /** Levels of nesting: children, groups, subgraphs or XML elements. Default: 1 million. */
  depth?: number;
}

/** What every reader takes. */
export interface ReadOptions {
  /** Refuses a file that would otherwise be read with a warning. Default: false. */
  strict?: boolean;
  /**
   * The encoding of bytes without a byte-order mark, such as `'shift_jis'`. Default: the one that
   * the file declares, else UTF-8 or UTF-16, else Windows-1252 with a warning.
   */
  encoding?: string;
  /** Default: see {@link FileLimits}. */
  limits?: FileLimits;
}
