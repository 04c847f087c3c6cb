import type { Point } from '../geometry/types.js';
import type { Colors, Theme } from './themes.js';

/** The arrowheads that have a name. `'open'` is a hollow triangle. */
export type ArrowheadName =
  'none' | 'triangle' | 'open' | 'chevron' | 'diamond' | 'circle' | 'bar' | 'crows-foot';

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
  /** Whether each port is marked with a small square. Default: true. */
  showPorts?: boolean;
}

/** How an edge looks. */
export interface EdgeStyle extends ItemStyle {
  /** Default: `'none'`. */
  sourceArrow?: Arrowhead;
  /** Default: `'triangle'`. */
  targetArrow?: Arrowhead;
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
  /** For nodes that are not groups. Default: none. */
  nodeStyle?: Styling<N, NodeStyle>;
  /** Default: none. */
  groupStyle?: Styling<N, NodeStyle>;
  /** Default: none. */
  edgeStyle?: Styling<E, EdgeStyle>;
}
