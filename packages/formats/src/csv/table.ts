import { show } from '@espalier/core/internal';
import { decode } from '../shared/decode.js';
import { plainName } from '../shared/names.js';
import type { Reading } from '../shared/reading.js';
import type { FileContent } from '../types.js';
import { eachRow, type Row } from './rows.js';

/** A table's head. Its rows are read by {@link rowsOf}. */
export interface Table {
  reading: Reading;
  text: string;
  separator: string;
  /** The headers as written. */
  headers: string[];
  /** The same as plain names. */
  names: string[];
  /** The line of the header; 0 if there is none. */
  line: number;
  title?: string;
}

const SEPARATORS = [',', ';', '\t', '|'];

/** How far down the header may be, in rows that are not empty and in characters. */
const HEAD = { rows: 50, length: 262_144 };

/**
 * Finds a table's separator and header together: the header is the first row of the highest
 * `rank`, which judges plain names. Rank 1 is for a single usual name. With none above 0, it is the
 * first of the fullest rows.
 */
export function openTable(
  content: FileContent,
  reading: Reading,
  rank: (names: string[]) => number,
): Table {
  let text = decode(content, reading);
  // Excel's first line. Its line end stays, so that lines keep their numbers.
  const stated = /^"?sep=([^\n"])"?[,;\t ]*(?=\n)/i.exec(text);
  if (stated) text = text.slice(stated[0].length);

  let best: { separator: string; rows: Row[]; at: number; rank: number; width: number } | undefined;
  for (const separator of stated ? [stated[1]] : SEPARATORS) {
    const rows = headOf(text, separator);
    rows.forEach(({ cells, line }, at) => {
      const next = { separator, rows, at, rank: rank(cells.map(plainName)), width: widthOf(cells) };
      // A lone usual name below a row that is as full is likelier to be a value.
      if (next.rank === 1 && rows.slice(0, at).some((row) => widthOf(row.cells) >= next.width)) {
        next.rank = 0;
      }
      const isAbove = best && next.rank > 0 ? best.rows[best.at].line - line : 0;
      if (!best || (next.rank - best.rank || isAbove || next.width - best.width) > 0) best = next;
    });
  }
  if (!best) return reading.fail(undefined, 'the table has no rows');

  const { separator, rows, at, width } = best;
  const { cells, line, fault } = rows[at];
  if (fault) reading.fail(line, fault);
  const table: Table = {
    reading,
    text,
    separator,
    line,
    headers: cells,
    names: cells.map(plainName),
  };
  if (at > 0)
    table.title = rows
      .slice(0, at)
      .map((row) => row.cells.filter(Boolean).join(`${separator} `))
      .join('\n');
  for (const row of rows.slice(0, at)) {
    if (best.rank === 0 || widthOf(row.cells) < Math.max(width, 2)) continue;
    reading.warn(
      row.line,
      `a full row is above the header, on line ${line}`,
      'it was read as a title',
    );
  }
  return table;
}

const widthOf = (cells: string[]): number => cells.filter(Boolean).length;

/** What Markdown and database shells draw below a header, such as `|:--|--:|` or `---+---`. */
const isRule = (cells: string[]): boolean =>
  cells.every((cell) => /^[-:=+]*$/.test(cell)) && cells.some((cell) => /[-=:]{2}/.test(cell));

/** The first rows of a text. */
export function headOf(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  eachRow(text.slice(0, HEAD.length), separator, (row) => rows.push(row) < HEAD.rows);
  return rows;
}

/** The rows below the header, each of which counts against `limit`. */
export function rowsOf(table: Table, limit: 'nodes' | 'edges'): Row[] {
  const { reading, headers } = table;
  const rows: Row[] = [];
  eachRow(table.text, table.separator, (row) => {
    const { cells, line, fault } = row;
    if (line <= table.line) return true;
    if (fault) reading.fail(line, fault);
    if (rows.length === 0 && isRule(cells)) return true;
    if (table.line > 0 && headers.every((header, column) => header === (cells[column] ?? ''))) {
      reading.warn(line, 'the header is repeated', 'the row was left out');
      return true;
    }
    const extra = cells.length > headers.length && cells.slice(headers.length).find(Boolean);
    if (extra) {
      const problem = `the value ${show(extra)} has no column; put quotes around a value with ${show(table.separator)} in it`;
      reading.warn(line, problem, 'the values were read in order');
    }
    reading.checkLimit(limit, rows.push(row), line);
    return true;
  });
  if (rows.length === 0) {
    reading.note(
      'rows',
      table.line,
      'the table has no rows below its header',
      `it gives no ${limit}`,
    );
  }
  return rows;
}
