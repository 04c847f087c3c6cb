import type { Point } from '../geometry/types.js';
import type { Table, TextAlign } from './table/types.js';
import type { Colors, Theme } from './themes.js';

/** The arrowheads that have a name. `'open'` is a small hollow triangle. */
export type ArrowheadName =
  | 'none'
  | 'triangle'
  | 'open'
  | 'chevron'
  | 'diamond'
  | 'circle'
  | 'bar'
  | 'crows-foot'
  | 'open-triangle'
  | 'open-diamond'
  | 'open-circle'
  | 'exactly-one'
  | 'zero-or-one'
  | 'one-or-many'
  | 'zero-or-many';

/**
 * An arrowhead of your own, pointing right with its tip at the origin. Its lengths are pixels on a
 * line of the default width, where `'triangle'` is 8 long, and grow with the line.
 */
export interface CustomArrowhead {
  /** SVG path data with the commands M, L, H, V, C, Q and Z in either case, or points to join. */
  path: string | readonly Point[];
  /** `false` strokes the path, as wide as the line and never dashed. Default: true. */
  filled?: boolean;
  /** How far before the tip the line stops. Default: where it first meets the path. */
  inset?: number;
}

/** What ends an edge. */
export type Arrowhead = ArrowheadName | CustomArrowhead;

/** What nodes, groups and edges can all be given. */
export interface ItemStyle {
  /** The colour of the outline or line. Default: the theme's. */
  stroke?: string;
  /** Default: 1 for nodes and groups, 1.25 for edges. */
  strokeWidth?: number;
  /** Lengths of dashes and gaps in turn. Default: a solid line. */
  dash?: readonly number[];
  /** From 0 to 1. Default: 1. */
  opacity?: number;
  /** Default: the theme's, or dark or light to suit a `fill` given as `#rgb` or `#rrggbb`. */
  textColor?: string;
  /** CSS classes for the item's element. Default: none. */
  className?: string;
  /** Shown on hover. Default: the whole text of a node whose text was cut, else none. */
  tooltip?: string;
  /** Opened by a click: a relative URL, or one of http, https, mailto or tel. Default: none. */
  link?: string;
  /** Shown in place of its text: see `measureTable`. Default: none. */
  table?: Table;
  /**
   * Aligns the lines of its text. Those aligned left or right keep their indentation.
   * Default: `'center'`, but `'left'` for a group's title.
   */
  align?: TextAlign;
}

/** How a node or a group looks. */
export interface NodeStyle extends ItemStyle {
  /** Default: the theme's. */
  fill?: string;
  /** Default: 13. */
  fontSize?: number;
  /** Default: false for nodes, true for groups. */
  bold?: boolean;
  /**
   * What becomes of text that is too large: `'fit'` wraps it, then shrinks it, then cuts it;
   * `'visible'` lets it stick out. Default: `'fit'`.
   */
  overflow?: 'fit' | 'visible';
  /** Whether each port is marked with a small square. Default: true, unless it has a table. */
  showPorts?: boolean;
  /** Default: `'middle'`, but `'top'` for a group's title. */
  verticalAlign?: 'top' | 'middle' | 'bottom';
  /** How many outlines it has, each 4 inside the one before. Default: 1. */
  outlines?: number;
  /** The URL of a picture, which is fitted into the room that its text leaves. Default: none. */
  image?: string;
  /** The size of the text of its outside label. Default: 12. */
  outsideFontSize?: number;
}

/** How an edge looks. */
export interface EdgeStyle extends ItemStyle {
  /** Default: `'none'`. */
  sourceArrow?: Arrowhead;
  /** Default: `'triangle'`. */
  targetArrow?: Arrowhead;
  /** The size of its label's text. Default: 12. */
  fontSize?: number;
  /** The same for the labels at its ends. Default: `fontSize`. */
  endFontSize?: number;
}

/** A title that is drawn above or below the picture. */
export interface Caption {
  /** `\n` starts a new line. */
  text?: string;
  /** Shown in place of `text`. */
  table?: Table;
  /** Default: `'top'`. */
  side?: 'top' | 'bottom';
  /** Default: `'center'`. */
  align?: TextAlign;
  /** Default: 16. */
  fontSize?: number;
  /** Default: false. */
  bold?: boolean;
  /** Default: the theme's for nodes. */
  textColor?: string;
}

/** One style for all items, or a function that gives each its own. */
export type Styling<Item, Style> =
  Style | ((item: Item, index: number) => Style | null | undefined);

/**
 * How a drawing looks. Style functions get your own objects from a layout's result, and the
 * drawing's nodes and edges from a drawing.
 */
export interface SceneOptions<N, E> {
  /** Default: `'light'`. */
  theme?: Theme;
  /** Replaces some of the theme's colours. Default: none. */
  colors?: Partial<Colors>;
  /** The margin around the drawing. Default: 24. */
  padding?: number;
  /** A CSS font list. Default: Helvetica, Arial and their like, for which text is measured. */
  fontFamily?: string;
  /** A title that is drawn. Default: none. */
  caption?: string | Caption;
  /** For nodes that are not groups. Default: none. */
  nodeStyle?: Styling<N, NodeStyle>;
  /** Default: none. */
  groupStyle?: Styling<N, NodeStyle>;
  /** Default: none. */
  edgeStyle?: Styling<E, EdgeStyle>;
}
