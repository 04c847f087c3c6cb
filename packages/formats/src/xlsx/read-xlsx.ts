import { LayoutError } from '@espalier/core';
import { refuse, show } from '@espalier/core/internal';
import { readCsv } from '../csv.js';
import { refuseForeignBytes } from '../detect/binary.js';
import { isMatrix } from '../detect/text.js';
import { readMatrix } from '../matrix.js';
import { bytesOf } from '../shared/decode.js';
import { plainName } from '../shared/names.js';
import { startReading, type Reading } from '../shared/reading.js';
import type { FileContent, FileGraph, XlsxOptions } from '../types.js';
import { readSheet, type SheetText } from './sheet.js';
import { openWorkbook, type Sheet, type Workbook } from './workbook.js';

/** What Gephi, NodeXL and Kumu call the sheet that describes the nodes. */
const NODE_SHEET = /^(nodes|nodelist|vertices|elements)$/;
/** No more sheets than this are searched for a graph. */
const MOST_SHEETS = 50;

/**
 * Reads a sheet of an .xlsx workbook as `readCsv` reads a table, or as an adjacency matrix. Without
 * `sheet` it is the first visible one that has edges.
 */
export function readXlsx(content: FileContent, options: XlsxOptions = {}): FileGraph {
  const reading: Reading = startReading('readXlsx', options, ['sheet', 'columns', 'nodes']);
  const { sheet: wanted, ...tableOptions } = options;
  if (typeof content === 'string') refuse('invalid-input', 'The workbook', content, 'its bytes');
  refuseForeignBytes(bytesOf(content), reading);
  const book = openWorkbook(bytesOf(content), reading);
  const visible = book.sheets.filter(({ isHidden }) => !isHidden).slice(0, MOST_SHEETS);
  const texts = new Map<Sheet, SheetText>();
  const textOf = (sheet: Sheet): SheetText => {
    const text = texts.get(sheet) ?? readSheet(book, sheet);
    texts.set(sheet, text);
    return text;
  };
  const candidates =
    wanted === undefined
      ? visible.filter((sheet) => textOf(sheet).text)
      : [findSheet(book, wanted)];
  const nodeSheet =
    options.nodes === undefined
      ? visible.find((sheet) => NODE_SHEET.test(plainName(sheet.name)) && textOf(sheet).text)
      : undefined;

  // Each try is a sheet, and any sheet of its nodes.
  const tries = candidates.flatMap((sheet) =>
    nodeSheet && nodeSheet !== sheet ? [[sheet, nodeSheet], [sheet]] : [[sheet]],
  );
  let best: { graph: FileGraph; used: Sheet[] } | undefined;
  let failure: LayoutError | undefined;
  for (const used of tries) {
    try {
      const graph = readTable(used, used.map(textOf), tableOptions);
      if (!best || graph.edges.length > 0) best = { graph, used };
      if (graph.edges.length > 0) break;
    } catch (error) {
      if (!(error instanceof LayoutError) || error.code === 'limit-exceeded') throw error;
      if (used.length === 1) failure ??= error;
    }
  }
  const others = (used: readonly Sheet[]): string =>
    candidates
      .filter((sheet) => !used.includes(sheet))
      .map(({ name }) => show(name))
      .join(', ');
  if (!best) {
    if (!failure) reading.fail(undefined, 'the visible sheets of the workbook are empty');
    const more =
      candidates.length > 1
        ? ` No graph is in ${others(candidates.slice(0, 1))} either; choose one with "sheet" to see why.`
        : '';
    throw new LayoutError(failure.code, failure.message + more);
  }

  const { graph, used } = best;
  // The tries were lenient, so that `strict` does not decide which sheet is read.
  if (options.strict && graph.warnings.length > 0)
    readTable(used, used.map(textOf), tableOptions, true);
  for (const sheet of used) {
    const row = textOf(sheet).uncomputed;
    if (row === undefined) continue;
    const problem = `row ${row} of ${show(sheet.name)} has a formula with no saved result`;
    reading.warnOnce(
      'formula',
      undefined,
      problem,
      'such cells are empty, so open the workbook and save it',
    );
  }
  if (others(used)) {
    reading.warn(
      undefined,
      `the workbook also has ${others(used)}`,
      `${show(used[0].name)} is drawn, so give "sheet" for another`,
    );
  }
  return { ...graph, format: 'xlsx', warnings: [...reading.warnings, ...graph.warnings] };
}

function findSheet({ sheets }: Workbook, wanted: unknown): Sheet {
  const isGiven = typeof wanted === 'string' || typeof wanted === 'number';
  const name = isGiven ? `${wanted}`.trim() : '';
  const byName = sheets.find((sheet) => sheet.name.trim().toLowerCase() === name.toLowerCase());
  const byPlace = sheets.filter(({ isHidden }) => !isHidden)[Number(name) - 1];
  const names = sheets
    .slice(0, MOST_SHEETS)
    .map((sheet) => show(sheet.name))
    .join(', ');
  return (
    (typeof wanted === 'number' ? byPlace : (byName ?? byPlace)) ??
    refuse('invalid-option', '"sheet"', wanted, `one of ${names}, or its number from 1`)
  );
}

/** Reads a sheet, with any sheet of nodes. Messages name their rows in place of the text's lines. */
function readTable(
  sheets: readonly Sheet[],
  texts: readonly SheetText[],
  options: Omit<XlsxOptions, 'sheet'>,
  strict = false,
): FileGraph {
  const { columns, limits, encoding, nodes = texts[1]?.text } = options;
  const placed = (message: string): { line?: number; message: string } => {
    const [start = '', line] =
      /^(?:Line (\d+)(?: of the node file)?: |In the node file: )/.exec(message) ?? [];
    const at = Number(start.includes('node file'));
    if (!sheets[at]) return { ...(line && { line: Number(line) }), message };
    const { rowOf } = texts[at];
    const rest = message
      .slice(start.length)
      .replace(/\bon line (\d+)/g, (_, other: string) => `in row ${rowOf[Number(other)]}`);
    const row = rowOf[Number(line)];
    const name = show(sheets[at].name);
    return row
      ? { line: row, message: `Row ${row} of ${name}: ${rest}` }
      : { message: `In ${name}: ${rest[0].toLowerCase()}${rest.slice(1)}` };
  };
  try {
    const { text } = texts[0];
    const isPlain =
      nodes === undefined && Object.values(columns ?? {}).every((name) => name === undefined);
    const graph =
      isPlain && isMatrix(text)
        ? readMatrix(text, { strict, limits })
        : readCsv(text, { strict, limits, encoding, columns, nodes });
    return { ...graph, warnings: graph.warnings.map(({ message }) => placed(message)) };
  } catch (error) {
    throw error instanceof LayoutError
      ? new LayoutError(error.code, placed(error.message).message)
      : error;
  }
}
