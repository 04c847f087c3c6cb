import { LayoutError } from '@espalier/core';
import { show } from '@espalier/core/internal';
import { inSlices, stage, type Steps } from '@espalier/core/toolkit';
import { SLACK, type Axis } from './axis.js';
import type { GridSettings } from './options.js';
import { Taken } from './taken.js';

/** Where the nodes are, and how many rows and columns they reach over. */
export interface Cells {
  /** By node: its first cell. */
  rowOf: Int32Array;
  columnOf: Int32Array;
  rows: number;
  columns: number;
}

/** What is to be placed. */
export interface Task {
  order: Int32Array;
  across: Axis;
  down: Axis;
  settings: GridSettings;
}

/** Chooses the number of columns, and gives each node its cells. */
export function* fill(task: Task): Steps<Cells> {
  const { across, down, settings } = task;
  const { rows, wrappingWidth, aspectRatio = 1 } = settings;
  const area = across.spanOf.reduce((sum, span, node) => sum + span * down.spanOf[node], 0);
  const fitting =
    wrappingWidth === undefined
      ? undefined
      : Math.max(1, Math.floor((wrappingWidth + across.gap) / (across.pitch || SLACK) + SLACK));
  const limit = settings.columns ?? fitting;
  const shape = across.pitch > 0 && down.pitch > 0 ? down.pitch / across.pitch : 1;
  const wanted = Math.ceil(rows ? area / rows : Math.sqrt(area * shape * aspectRatio) - SLACK);

  // Spans and pins leave holes, so the columns that `rows` needs are found by trying.
  for (let columns = limit ?? Math.max(wanted, across.widest), done = 0; ; done = (1 + done) / 2) {
    const cells = yield* stage(fillColumns(task, columns, limit), done, (1 + done) / 2);
    if (!rows || cells.rows <= rows) return cells;
    if (limit || down.widest > rows) {
      throw new LayoutError(
        'invalid-option',
        `Option rows is ${rows}, but the nodes need ${limit ? cells.rows : down.widest}; ` +
          `give more rows, or ${limit ? 'more columns' : 'a taller cellSize'}.`,
      );
    }
    columns = Math.max(columns, cells.columns);
    columns += Math.ceil(columns / 32);
  }
}

/** Places the pinned nodes, and then the others in reading order, never going back to a hole. */
function* fillColumns(task: Task, least: number, limit: number | undefined): Steps<Cells> {
  const { order, across, down, settings } = task;
  const cells = { rowOf: order.slice(), columnOf: order.slice(), rows: 0, columns: 0 };
  const taken = new Taken();
  const put = (node: number, row: number, column: number): void => {
    cells.rowOf[node] = row;
    cells.columnOf[node] = column;
    cells.rows = Math.max(cells.rows, row + down.spanOf[node]);
    cells.columns = Math.max(cells.columns, column + across.spanOf[node]);
  };
  const isPinned = (node: number): boolean =>
    (settings.cell[node]?.row ?? settings.cell[node]?.column) !== undefined;
  yield* stage(placePins(task, order.filter(isPinned), taken, limit, put), 0, 0);

  const columns = limit ?? Math.max(least, cells.columns);
  let [row, column] = [0, 0];
  yield* inSlices(order.length, (from, to) => {
    for (const node of order.subarray(from, to)) {
      if (isPinned(node)) continue;
      const [height, width] = [down.spanOf[node], across.spanOf[node]];
      for (;;) {
        // A node that is wider than the grid starts a row, and sticks out.
        if (column > 0 && column + width > columns) [row, column] = [row + 1, 0];
        const end = taken.blockedUntil(row, column, height, width);
        if (!end) break;
        column = end;
      }
      put(node, row, column);
      taken.take(row + 1, column, height - 1, width);
      column += width;
    }
  });
  return cells;
}

/** Places the nodes with a row and a column, then those with only one, each after the last there. */
function* placePins(
  { across, down, settings }: Task,
  pinned: Int32Array,
  taken: Taken,
  limit: number | undefined,
  put: (node: number, row: number, column: number) => void,
): Steps<void> {
  const { cell, ids, rows = Infinity, avoidOverlap } = settings;
  const [nextInRow, nextInColumn] = [new Map<number, number>(), new Map<number, number>()];
  const isExact = (node: number): boolean =>
    cell[node]?.row !== undefined && cell[node].column !== undefined;
  pinned.sort((a, b) => +isExact(b) - +isExact(a));
  const place = (node: number): void => {
    const pin = cell[node] ?? {};
    const [height, width] = [down.spanOf[node], across.spanOf[node]];
    const refuse = (fault: string): never => {
      throw new LayoutError(
        'conflicting-constraints',
        `Option cell pins node ${show(ids?.[node])} to ${show(pin)}, ${fault}.`,
      );
    };
    let row = pin.row ?? nextInColumn.get(pin.column as number) ?? 0;
    let column = pin.column ?? nextInRow.get(row) ?? 0;
    for (let end; (end = taken.blockedUntil(row, column, height, width));) {
      if (pin.column === undefined) column = end;
      else if (pin.row === undefined) row++;
      else if (avoidOverlap)
        refuse('which is taken; give it another, or set avoidOverlap to false');
      else return put(node, row, column);
    }
    if (row + height > rows || (column > 0 && column + width > (limit ?? Infinity))) {
      refuse('where the grid has no room for it; give it another, or enlarge the grid');
    }
    if (pin.column === undefined) nextInRow.set(row, column + width);
    if (pin.row === undefined) nextInColumn.set(column, row + height);
    taken.take(row, column, height, width);
    put(node, row, column);
  };
  yield* inSlices(pinned.length, (from, to) => pinned.subarray(from, to).forEach(place));
}
