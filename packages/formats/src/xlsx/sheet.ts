// A sheet as CSV, so that it is read exactly as a table in a text file is.
import { numberOf } from '../shared/values.js';
import type { Element } from '../xml/parse.js';
import { plainNumber } from './numbers.js';
import { stringOf, unescaped, walkPart, type Sheet, type Workbook } from './workbook.js';

export interface SheetText {
  /** Empty if the sheet is. */
  text: string;
  /** For each line of the text, from 1, the number of its row in the sheet. */
  rowOf: number[];
  /** The first row with a formula whose result was not saved. */
  uncomputed?: number;
}

/** The cells that are not empty, by row and then by column. */
type Rows = Map<number, Map<number, string>>;

/** The row and column of a reference such as `AB12`. */
function placeOf(reference = ''): [row: number, column: number] | undefined {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/.exec(reference) ?? [];
  if (!letters) return undefined;
  return [
    Number(digits),
    [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0),
  ];
}

export function readSheet(book: Workbook, { path }: Sheet): SheetText {
  const rows: Rows = new Map();
  let [row, column] = [1, 0];
  let uncomputed: number | undefined;
  walkPart(book, path, 'worksheet', (element) => {
    const { name, attributes, parent, children } = element;
    if (name === 'c') {
      // A cell that does not give its place follows the one before.
      [row, column] = placeOf(attributes.r) ?? [numberOf(parent?.attributes.r) ?? row, column + 1];
      const text = cellText(element, book).trim();
      book.archive.spend(text.length);
      if (text) rows.set(row, (rows.get(row) ?? new Map<number, string>()).set(column, text));
      else if (attributes.t !== 'str' && children.some((child) => child.name === 'f'))
        uncomputed ??= row;
    } else if (name === 'row') [row, column] = [(numberOf(attributes.r) ?? row) + 1, 0];
    else if (name === 'mergeCell') fillDown(rows, attributes.ref ?? '', book);
    return name === 'c' || name === 'row' || name === 'mergeCell';
  });
  return { ...asCsv(rows, book), uncomputed };
}

function cellText(
  { attributes: { t: type, s: style }, children }: Element,
  book: Workbook,
): string {
  const inline = children.find(({ name }) => name === 'is');
  if (inline) return stringOf(inline);
  const value = children.find(({ name }) => name === 'v')?.text ?? '';
  if (value === '') return '';
  if (type === 's') return book.strings[Number(value)] ?? '';
  if (type === 'b') return value === '0' || value === 'false' ? 'FALSE' : 'TRUE';
  if (type === 'd') return value.replace(/T00:00:00[.0Z]*$/, '').replace('T', ' ');
  const number = type === undefined || type === 'n' ? numberOf(value) : undefined;
  return number === undefined
    ? unescaped(value)
    : (book.formatters[Number(style ?? 0)] ?? plainNumber)(number);
}

/** A cell that is merged down several rows, such as one manager beside a team, counts in each. */
function fillDown(rows: Rows, range: string, { archive }: Workbook): void {
  const [first, last] = range.split(':').map((end) => placeOf(end));
  const text = first && rows.get(first[0])?.get(first[1]);
  if (!text || !last) return;
  archive.spend(Math.max(0, last[0] - first[0]) * text.length);
  for (let row = first[0] + 1; row <= last[0]; row++) rows.get(row)?.set(first[1], text);
}

function asCsv(rows: Rows, { archive }: Workbook): SheetText {
  const used = new Set<number>();
  for (const cells of rows.values()) for (const column of cells.keys()) used.add(column);
  const columns = [...used].sort((a, b) => a - b);
  archive.spend(rows.size * columns.length);
  // The first line names the separator, so that none is looked for.
  const [lines, rowOf] = [['sep=,'], [0, 0]];
  for (const [row, cells] of [...rows].sort(([a], [b]) => a - b)) {
    const line = columns
      .map((column) => quoted(cells.get(column) ?? ''))
      .join(',')
      .replace(/\r+\n?/g, '\n');
    lines.push(line);
    for (let count = line.split('\n').length; count > 0; count--) rowOf.push(row);
  }
  return { text: rows.size > 0 ? `${lines.join('\n')}\n` : '', rowOf };
}

const quoted = (cell: string): string =>
  /[",;|\t\n\r]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
