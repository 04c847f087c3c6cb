import type { Insets, Side } from '../../geometry/types.js';

/** Where a line of text stands between the sides of its box. */
export type TextAlign = 'left' | 'center' | 'right';

/** How text looks. A run inherits from its cell, a cell from its table, and a table from its item. */
export interface TextStyle {
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  /** Raises or lowers it, and makes it smaller. */
  script?: 'super' | 'sub';
  monospace?: boolean;
  fontSize?: number;
  /** Default: the item's, or dark or light to suit a fill given as `#rgb` or `#rrggbb`. */
  textColor?: string;
  /** A line follows the last of its runs that says. Default: `'center'`. */
  align?: TextAlign;
}

/** A stretch of text in one style. `\n` starts a new line, and spaces are kept. */
export interface TextRun extends TextStyle {
  text: string;
}

/** One cell of a table. It shows its `table`, else its `image`, else its `text`. */
export interface TableCell extends TextStyle {
  text?: string | readonly (string | TextRun)[];
  table?: Table;
  /** The URL of a picture, which is fitted into the cell. Default size: 16 by 16. */
  image?: string;
  /** Default: 1. */
  columnSpan?: number;
  /** Default: 1. */
  rowSpan?: number;
  /** Names it, so that `measureTable` gives it a port of this id. */
  port?: string;
  /** The node's sides on which that port is offered. Default: see `measureTable`. */
  portSides?: readonly Side[];
  /** Default: none, so that the table's shows. */
  fill?: string;
  /** The width of a line around it, or on some of its sides. Default: 0. */
  border?: number | Partial<Insets>;
  /** The colour of its border. Default: the table's. */
  stroke?: string;
  /** Default: the table's, but 0 around a nested table. */
  padding?: number | Partial<Insets>;
  /** Default: `'middle'`. */
  verticalAlign?: 'top' | 'middle' | 'bottom';
  /** Its least width. */
  width?: number;
  /** Its least height. */
  height?: number;
  link?: string;
  tooltip?: string;
}

/** Rows of cells, which are placed as in HTML. A string is a cell with that text. */
export interface Table extends TextStyle {
  /** The last cell of a short row reaches to the table's right side. */
  rows: readonly (readonly (string | TableCell)[])[];
  /** The lines between cells. Default: `'all'`. */
  rules?: 'all' | 'rows' | 'columns' | 'none';
  /** The width of a line around it, or on some of its sides. Default: 0, as a node has its outline. */
  border?: number | Partial<Insets>;
  /** The colour of its rules and borders. Default: that of the item's outline, or else the theme's. */
  stroke?: string;
  /** Default: none, so that the item's shows. */
  fill?: string;
  /** Inside each cell. Default: 8 at the sides, and 4 above and below. */
  padding?: number | Partial<Insets>;
  /** Between cells, and around them. Default: 0. */
  spacing?: number;
}
