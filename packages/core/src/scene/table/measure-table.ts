// The size of a node that holds a table, and where the table and its cells then lie.
import { refuse } from '../../errors.js';
import { toRect } from '../../geometry/helpers.js';
import { SIDES } from '../../geometry/sides.js';
import type { Box, Rect, Shape, Side, Size } from '../../geometry/types.js';
import type { PortData } from '../../input/types.js';
import { NODE_FONT } from '../../text/measure.js';
import { checkFields } from '../checks.js';
import { SIZE_RULES, sizeAround, type LabelSizeOptions } from '../label-size.js';
import { OUTLINE_GAP } from '../metrics.js';
import { textArea } from '../text-area.js';
import { checkTable } from './check.js';
import { measureGrid, placeGrid, type Grid } from './grid.js';
import type { Table, TableCell } from './types.js';

/** The options of `measureTable`: the node's shape, and those of its style that affect its size. */
export type MeasureTableOptions = Pick<
  LabelSizeOptions,
  'shape' | 'fontSize' | 'bold' | 'outlines'
>;

/** Fields for the node that is to hold a table. */
export interface TableSize extends Size {
  /** For each named cell, a port of its name on each side that it offers. */
  ports: PortData[];
}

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

const gridOf = (table: Table, { fontSize = NODE_FONT.size, bold }: MeasureTableOptions): Grid =>
  measureGrid(table, { fontSize, bold });

/** The first cell of each name, and its box from the top left of a node of this size. */
function namedCells(
  grid: Grid,
  size: Size,
  { shape, outlines }: MeasureTableOptions,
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
export function cellBoxes(
  table: Table,
  size: Size,
  options: MeasureTableOptions = {},
): Map<string, Rect> {
  const named = namedCells(gridOf(table, options), size, options);
  return new Map(Array.from(named, ([name, { area }]) => [name, area]));
}

/** The least size of a node with this checked table. */
export function tableNodeSize(table: Table, options: MeasureTableOptions): Size {
  const { width, height } = gridOf(table, options);
  const needed = { width: Math.ceil(width) || 1, height: Math.ceil(height) || 1 };
  return sizeAround(needed, options);
}

/**
 * The size of a node that holds a table, estimated without a DOM, and ports for its named cells. A
 * cell offers the left and the right of its row, and the layout picks the nearer for each edge. Where
 * named cells share a row, each offers the sides that no other hides from it.
 *
 * @example
 * const table = { rows: [['Order'], [{ text: 'id', port: 'id' }]] };
 * const node = { id: 'order', table, ...measureTable(table) };
 */
export function measureTable(table: Table, options?: MeasureTableOptions): TableSize {
  const wanted = checkTable(table, () => 'the table of measureTable');
  if (wanted) refuse('invalid-input', 'The table of measureTable', table, wanted);
  const given = checkFields<MeasureTableOptions>(options, SIZE_RULES, () => 'measureTable');
  const size = tableNodeSize(table, given);
  const named = [...namedCells(gridOf(table, given), size, given)];
  const open = openSides(named.map(([, { area }]) => area));
  const ports = named.flatMap(([id, { given: cell, area }], at) =>
    [...new Set(cell.portSides ?? open[at])].map((side) => {
      const isUpright = side === 'left' || side === 'right';
      return {
        id,
        side,
        offset: (isUpright ? area.top + area.bottom : area.left + area.right) / 2,
      };
    }),
  );
  return { ...size, ports };
}

/** Cells are in one row, or in one column, if their middles are level. O(cells). */
function openSides(areas: readonly Rect[]): Side[][] {
  const [rows, columns] = [new Map<number, Rect[]>(), new Map<number, Rect[]>()];
  /** Keeps the first and the last of a row or column, and gives that pair. */
  const ends = (all: typeof rows, middle: number, area: Rect, start: 'left' | 'top'): Rect[] => {
    const pair = all.get(Math.round(middle)) ?? [area, area];
    if (area[start] < pair[0][start]) pair[0] = area;
    if (area[start] > pair[1][start]) pair[1] = area;
    all.set(Math.round(middle), pair);
    return pair;
  };
  const pairs = areas.map((area) => [
    ends(rows, area.top + area.bottom, area, 'left'),
    ends(columns, area.left + area.right, area, 'top'),
  ]);
  return pairs.map(([[left, right], [top, bottom]], at) => {
    const outermost = { left, right, top, bottom };
    const sides = SIDES.filter((side) => outermost[side] === areas[at]);
    return left === right || sides.length === 0 ? ['left', 'right'] : sides;
  });
}
