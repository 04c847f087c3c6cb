import { show } from '@espalier/core/internal';
import { decode } from '../shared/decode.js';
import { startReading, type Reading } from '../shared/reading.js';
import type { FileContent, FileGraph, ReadOptions } from '../types.js';
import { graphOfEntries, numbered, type Entry } from './entries.js';
import { gridOf, valueOf, type Grid } from './grid.js';

/**
 * Reads an adjacency matrix, with or without names, parted by commas, semicolons, tabs, bars or
 * spaces. Edges lead from rows to columns, and a symmetric matrix is undirected.
 */
export function readMatrix(content: FileContent, options?: ReadOptions): FileGraph {
  const reading: Reading = startReading('readMatrix', options);
  const { rows, rowNames, columnNames, title } = withoutTotals(
    gridOf(decode(content, reading)),
    reading,
  );
  if (rows.length === 0) reading.fail(undefined, 'the matrix has no rows');
  const across = spelledAs(columnNames, rowNames) ?? rowNames ?? numbered(rows.length);
  const down = rowNames ?? across;
  if (down.length !== rows.length) {
    const problem = `the matrix has ${across.length} columns and ${rows.length} rows`;
    reading.fail(undefined, `${problem}; make it square, or name its rows`);
  }
  for (const list of [across, down]) checkNames(list, reading);
  // Rows and columns with different names are the two sides of a bipartite graph.
  const names = [...new Set([...down, ...across])];
  const placeOf = new Map(names.map((name, place) => [name, place]));
  const targets = across.map((name) => placeOf.get(name) ?? 0);

  const entries: Entry[] = [];
  rows.forEach(({ cells, line }, from) => {
    if (
      cells.length > across.length ||
      (!columnNames && cells.length < across.length && cells.length !== from + 1)
    ) {
      reading.fail(
        line,
        `the row has ${cells.length} values, not ${across.length}; make the matrix square`,
      );
    }
    cells.forEach((cell, column) => {
      const value =
        valueOf(cell) ?? reading.fail(line, `${show(cell)} is not a number; write 0 for no edge`);
      if (value === 0) return;
      // A symmetric matrix has each edge twice.
      reading.checkLimit(
        'edges',
        entries.push({ from, to: targets[column], value, line }) / 2,
        line,
      );
    });
  });
  const graph = graphOfEntries(names, entries, 'matrix', reading);
  if (title) graph.title = title;
  return graph;
}

/** Headers are often typed in another letter case than the names of the rows. */
function spelledAs(headers: string[] | undefined, rowNames: string[] = []): string[] | undefined {
  const exact = new Set(rowNames);
  const byLowerCase = new Map(rowNames.map((name) => [name.toLowerCase(), name]));
  return headers?.map((name) =>
    exact.has(name) ? name : (byLowerCase.get(name.toLowerCase()) ?? name),
  );
}

/** Without a last row or column of sums. */
function withoutTotals(grid: Grid, reading: Reading): Grid {
  const [hasRow, hasColumn] = [grid.rowNames, grid.columnNames].map((names) =>
    /^(grand )?(totals?|sum)$/i.test(names?.at(-1) ?? ''),
  );
  if (!hasRow && !hasColumn) return grid;
  reading.warn(undefined, 'the matrix ends in totals', 'they were left out');
  const columnNames = grid.columnNames?.slice(0, hasColumn ? -1 : undefined);
  const rows = grid.rows
    .slice(0, hasRow ? -1 : undefined)
    .map(({ cells, line }) => ({ cells: cells.slice(0, columnNames?.length), line }));
  return { ...grid, rows, columnNames, rowNames: grid.rowNames?.slice(0, rows.length) };
}

function checkNames(names: readonly string[], reading: Reading): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (name === '') reading.fail(undefined, 'a row or a column of the matrix has no name');
    if (seen.has(name))
      reading.fail(undefined, `two rows or two columns are named ${show(name)}; rename one`);
    seen.add(name);
  }
}
