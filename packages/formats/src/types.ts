import type {
  Direction,
  EdgeData,
  EdgeLabel,
  Size,
  Id,
  NodeData,
  Routing,
  Band,
  Curve,
  Point,
  Rect,
} from '@espalier/core';
import type { Caption, Colors, EdgeStyle, NodeStyle, Theme } from '@espalier/core/scene';

/** The kinds of file that can be read. `'csv'` takes any of its separators, tabs too. */
export type Format =
  | 'json'
  | 'csv'
  | 'dot'
  | 'graphml'
  | 'gexf'
  | 'mermaid'
  | 'xlsx'
  | 'outline'
  | 'markdown'
  | 'edge-list'
  | 'matrix'
  | 'matrix-market'
  | 'gml'
  | 'pajek'
  | 'tgf'
  | 'newick'
  | 'gedcom'
  | 'gedzip'
  | 'npm';

/** A node of a file. */
export interface FileNode extends NodeData {
  /** Its colours and the like, for a renderer's `nodeStyle` or `groupStyle`. */
  style?: NodeStyle;
  /** Text beside it, which `options.outsideLabel` hands to the layout. */
  outsideLabel?: string;
  /** The file's other columns or attributes, under their own names. */
  data?: Record<string, unknown>;
}

/** An edge of a file. */
export interface FileEdge extends EdgeData {
  /** `'partner'` if it joins a couple, which `options.partners` hands to the layout. */
  kind?: string;
  /** Its colours and arrowheads, for a renderer's `edgeStyle`. */
  style?: EdgeStyle;
  /** Text at its start, which `options.sourceLabel` hands to the layout. */
  sourceLabel?: string;
  /** Text at its end, which `options.targetLabel` hands to the layout. */
  targetLabel?: string;
  /** Where an editor has its label's centre, from the point at which it leaves its source. */
  labelOffset?: Point;
  /** The route of a stored drawing or of yEd, with `points` and `junctions`. */
  curve?: Curve;
  points?: Point[];
  junctions?: Point[];
  /** The file's other columns or attributes, under their own names. */
  data?: Record<string, unknown>;
}

/** What a file asks of its layout, as options of `layered` or `family`. */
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
  edgeOrder?:
    'free' | 'outgoing' | 'incoming' | ((node: FileNode) => 'free' | 'outgoing' | 'incoming');
  cycleRemoval?: 'as-written';
  mergeEdges?: boolean;
  mergeParallel?: boolean;
  /** For `family`. Other layouts pass it over. */
  partners?: (edge: FileEdge) => boolean;
  /** Every layout takes this and those below. */
  sourceLabel?: (edge: FileEdge) => EdgeLabel | undefined;
  targetLabel?: (edge: FileEdge) => EdgeLabel | undefined;
  outsideLabel?: (node: FileNode) => EdgeLabel | undefined;
  titleSize?: (group: FileNode) => Size | undefined;
  edgeLabelSize?: (edge: FileEdge) => Size | undefined;
  edgeLabelWidth?: number;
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
  /** The lines above a table's header or a list of edges, or the name of a network. */
  title?: string;
  /** The title that the file wants drawn, for a renderer's `caption`. */
  caption?: Caption;
  /** The file's own background, for a renderer's `colors`, and the `theme` that suits it. */
  colors?: Partial<Colors>;
  theme?: Theme;
  /** Only a stored drawing has this, with its `bounds` and any `bands`. */
  version?: 1;
  bounds?: Rect;
  bands?: Band[];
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
  /** Refuses a file with a fault that would otherwise be mended with a warning. Default: false. */
  strict?: boolean;
  /**
   * The encoding of bytes without a byte-order mark, such as `'shift_jis'`. Default: the one that
   * the file declares, else UTF-8 or UTF-16, else Windows-1252 with a warning.
   */
  encoding?: string;
  /** Default: see {@link FileLimits}. */
  limits?: FileLimits;
}

/** A table's columns, by their headers in any letter case. Default: found by their usual names. */
export interface Columns {
  /** Where an edge starts. */
  source?: string;
  /** Where an edge ends. */
  target?: string;
  /** A node's id; in an edge list with no node file, the edge's. */
  id?: string;
  /** The id of the row above it in the tree; in a node file, of the group that it is in. */
  parent?: string;
  /** A node's text, a line for each column; in an edge list with no node file, the edge's. */
  label?: string | readonly string[];
  /** An edge's weight. */
  weight?: string;
}

/** What `readCsv` takes. */
export interface CsvOptions extends ReadOptions {
  /** Default: found by their usual names. */
  columns?: Columns;
  /** A second table, with a row for each node of an edge list. Default: none. */
  nodes?: FileContent;
}

/** What `readXlsx` takes. */
export interface XlsxOptions extends CsvOptions {
  /** A sheet's name, or its place among the visible ones, from 1. Default: the first with edges. */
  sheet?: string | number;
}

/**
 * What `readGraph` and `readGraphAsync` take. `columns` and `nodes` are refused unless the file is a
 * table, and `sheet` unless it is a workbook.
 */
export interface ReadGraphOptions extends XlsxOptions {
  /** Its ending tells the format, in any letter case. Default: none. */
  fileName?: string;
  /** Default: from `fileName`, else from the content. */
  format?: Format;
}
