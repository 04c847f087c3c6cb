// Where a checked table and its cells lie in a node.
import { toRect } from '../../geometry/helpers.js';
import type { Box, Rect, Shape, Size } from '../../geometry/types.js';
import { NODE_FONT } from '../../text/measure.js';
import { OUTLINE_GAP } from '../metrics.js';
import { sizeAround, type Outlined } from '../node-size.js';
import { textArea } from '../text-area.js';
import { measureGrid, placeGrid, type Grid } from './grid.js';
import type { Table, TableCell, TextStyle } from './types.js';

type TableLook = Outlined & Pick<TextStyle, 'fontSize' | 'bold'>;

export const isBoxy = (shape: Shape | undefined): boolean =>
  !shape || shape === 'rectangle' || shape === 'rounded-rectangle';

/** The box of a node's innermost outline. */
export function innerBox({ x, y, width, height }: Box, outlines = 1): Box {
  const less = 2 * OUTLINE_GAP * Math.max(0, outlines - 1);
  return { x, y, width: Math.max(0, width - less), height: Math.max(0, height - less) };
}

/** A table fills a box. In another shape it keeps its size, if there is room. */
export function tableArea(grid: Grid, shape: Shape | undefined, inner: Box): Rect {
  if (isBoxy(shape)) return toRect(inner);
  const { x, y, width, height } = textArea(shape, inner);
  return toRect({
    x,
    y,
    width: Math.min(width, grid.width),
    height: Math.min(height, grid.height),
  });
}

export const gridOf = (table: Table, { fontSize = NODE_FONT.size, bold }: TableLook): Grid =>
  measureGrid(table, { fontSize, bold });

/** The first cell of each name, and its box from the top left of a node of this size. */
export function namedCells(
  grid: Grid,
  size: Size,
  { shape, outlines }: TableLook,
): Map<string, { given: TableCell; area: Rect }> {
  const box = { ...size, x: size.width / 2, y: size.height / 2 };
  const named = new Map<string, { given: TableCell; area: Rect }>();
  for (const placed of placeGrid(grid, tableArea(grid, shape, innerBox(box, outlines)))) {
    if (!('cell' in placed)) continue;
    const { given } = placed.cell;
    if (given.port != null && !named.has(given.port))
      named.set(given.port, { given, area: placed.area });
  }
  return named;
}

/** By name: the box of a cell, from the top left of a node that is large enough for its table. */
export function cellBoxes(table: Table, size: Size, options: TableLook = {}): Map<string, Rect> {
  const named = namedCells(gridOf(table, options), size, options);
  return new Map(Array.from(named, ([name, { area }]) => [name, area]));
}

/** The least size of a node with this measured table. */
export const gridNodeSize = ({ width, height }: Grid, options: Outlined): Size =>
  sizeAround({ width: Math.ceil(width) || 1, height: Math.ceil(height) || 1 }, options);

/** The same for a table that is only checked. */
export const tableNodeSize = (table: Table, options: TableLook): Size =>
  gridNodeSize(gridOf(table, options), options);
