// Puts a table's cells in rows and columns, and finds how large each must be.
import { LayoutError } from '../../errors.js';
import { rect } from '../../geometry/helpers.js';
import type { Insets, Rect, Size } from '../../geometry/types.js';
import { textColorOn } from '../themes.js';
import { inherit, measureRuns, type Inherited, type TextBlock } from './text.js';
import type { Table, TableCell } from './types.js';

const PADDING: Insets = { top: 4, right: 8, bottom: 4, left: 8 };
const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };
const IMAGE_SIDE = 16;
/** Spans let a short table ask for a vast grid. */
const MOST_PLACES = 10_000_000;

/** The columns, or the rows, that a cell covers, and the length that it needs along them. */
interface Span {
  first: number;
  end: number;
  length: number;
  /** The cell gives its own length, so spare room goes elsewhere. */
  isSet: boolean;
}

/** A cell with its content measured. */
export interface Cell {
  given: TableCell;
  columns: Span;
  rows: Span;
  /** From its box to its content. */
  insets: Insets;
  text?: TextBlock;
  grid?: Grid;
}

/** A table with its least size. */
export interface Grid extends Size {
  table: Table;
  cells: Cell[];
  /** The least width of each column, and the least height of each row. */
  columns: number[];
  rows: number[];
}

export function insetsOf(given: TableCell['padding'], usual = NO_INSETS): Insets {
  const all = typeof given === 'number';
  const side = (name: keyof Insets): number => (all ? given : (given?.[name] ?? usual[name]));
  return { top: side('top'), right: side('right'), bottom: side('bottom'), left: side('left') };
}

export const inside = ({ left, top, right, bottom }: Rect, insets: Insets): Rect =>
  rect(left + insets.left, top + insets.top, right - insets.right, bottom - insets.bottom);

const sum = (lengths: readonly number[]): number => lengths.reduce((all, own) => all + own, 0);

/** Text takes the colour that suits the nearest fill, unless someone has chosen one. */
interface Look {
  style: Inherited;
  contrast?: string;
}

const lookIn = ({ style, contrast }: Look, own: Table | TableCell): Look => ({
  style: inherit(style, own),
  contrast: textColorOn(own.fill) ?? contrast,
});

/** Needs a checked table. O(characters + the places that cells cover). */
export function measureGrid(table: Table, style: Inherited, contrast?: string): Grid {
  const look = lookIn({ style, contrast }, table);
  const cells: Cell[] = [];
  /** By column: the first row that no cell from above covers. */
  const freeFrom: number[] = [];
  const lastCells: Cell[] = [];
  const reach = table.rows.map(() => 0);
  table.rows.forEach((own, row) => {
    let column = 0;
    for (const given of own) {
      while (freeFrom[column] > row) column++;
      const cell = measureCell(typeof given === 'string' ? { text: given } : given, table, look);
      const { columns, rows } = cell;
      [columns.first, columns.end] = [column, column + (cell.given.columnSpan ?? 1)];
      [rows.first, rows.end] = [row, Math.min(row + (cell.given.rowSpan ?? 1), reach.length)];
      if (columns.end * reach.length > MOST_PLACES) {
        const message = `A table's rows times columns are more than ${MOST_PLACES}; split it.`;
        throw new LayoutError('limit-exceeded', message);
      }
      for (; column < columns.end; column++) freeFrom[column] = rows.end;
      for (let at = row; at < rows.end; at++) reach[at] = Math.max(reach[at], column);
      cells.push((lastCells[row] = cell));
    }
  });
  lastCells.forEach(({ columns, rows }) => {
    const isLast = reach.slice(rows.first, rows.end).every((end) => end === columns.end);
    if (isLast) columns.end = freeFrom.length;
  });

  const spacing = table.spacing ?? 0;
  const columns = leastLengths(cells, 'columns', freeFrom.length, spacing);
  const rows = leastLengths(cells, 'rows', reach.length, spacing);
  const total = (lengths: number[]): number => sum(lengths) + (lengths.length + 1) * spacing;
  return { table, cells, columns, rows, width: total(columns), height: total(rows) };
}

function measureCell(given: TableCell, table: Table, outer: Look): Cell {
  const { style, contrast } = lookIn(outer, given);
  const grid = given.table ? measureGrid(given.table, style, contrast) : undefined;
  const text =
    grid || given.image
      ? undefined
      : measureRuns(given.text, { ...style, textColor: style.textColor ?? contrast });
  const insets = insetsOf(given.padding, grid ? NO_INSETS : insetsOf(table.padding, PADDING));
  const span = (axis: keyof Size, around: number): Span => {
    const needed = (grid ?? text)?.[axis] ?? (given[axis] == null ? IMAGE_SIDE : 0);
    const length = Math.max(Math.ceil(needed + around), given[axis] ?? 0);
    return { first: 0, end: 0, length, isSet: given[axis] != null };
  };
  const columns = span('width', insets.left + insets.right);
  return { given, columns, rows: span('height', insets.top + insets.bottom), insets, text, grid };
}

type Axis = 'columns' | 'rows';

/** By column or row: whether a cell of it alone gives its length. */
function setOnes(cells: readonly Cell[], axis: Axis): boolean[] {
  const isSet: boolean[] = [];
  for (const { [axis]: span } of cells)
    if (span.isSet && span.end - span.first === 1) isSet[span.first] = true;
  return isSet;
}

/** Shares `extra` evenly among those from `first` to `end` that have no length of their own. */
function share(
  lengths: number[],
  first: number,
  end: number,
  extra: number,
  isSet: boolean[],
): void {
  const all = Array.from({ length: end - first }, (_, at) => first + at);
  const open = all.filter((at) => !isSet[at]);
  const takers = open.length > 0 ? open : all.slice(-1);
  for (const at of takers) lengths[at] += extra / takers.length;
}

/** Narrow cells come first, so that one that spans them adds only what is still missing. */
function leastLengths(cells: Cell[], axis: Axis, count: number, spacing: number): number[] {
  const lengths = new Array<number>(count).fill(0);
  const isSet = setOnes(cells, axis);
  const spans = cells.map((cell) => cell[axis]).sort((a, b) => a.end - a.first - b.end + b.first);
  for (const { first, end, length } of spans) {
    const missing = length - sum(lengths.slice(first, end)) - (end - first - 1) * spacing;
    if (missing > 0) share(lengths, first, end, missing, isSet);
  }
  return lengths;
}

/** The box of each cell when the table is stretched over an area. */
function cellRects(grid: Grid, area: Rect): Rect[] {
  const spacing = grid.table.spacing ?? 0;
  const starts = (axis: Axis, from: number, extra: number): number[] => {
    const lengths = [...grid[axis]];
    share(lengths, 0, lengths.length, extra, setOnes(grid.cells, axis));
    return [0, ...lengths].map((length) => (from += length + spacing));
  };
  const x = starts('columns', area.left, area.width - grid.width);
  const y = starts('rows', area.top, area.height - grid.height);
  return grid.cells.map(({ columns, rows }) =>
    rect(x[columns.first], y[rows.first], x[columns.end] - spacing, y[rows.end] - spacing),
  );
}

/** A table or a cell, and where it is. */
export type Placed = { area: Rect } & (
  { grid: Grid; areas: Rect[] } | { cell: Cell; within: Grid }
);

/** Every table and cell, each before what it holds. */
export function placeGrid(grid: Grid, area: Rect, placed: Placed[] = []): Placed[] {
  const areas = cellRects(grid, area);
  placed.push({ grid, area, areas });
  grid.cells.forEach((cell, at) => {
    placed.push({ cell, within: grid, area: areas[at] });
    if (cell.grid) placeGrid(cell.grid, inside(areas[at], cell.insets), placed);
  });
  return placed;
}
