import type { Colors, Theme } from './themes.js';

/** What ends an edge. */
export type Arrowhead = 'none' | 'triangle';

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
