// The cells of a matrix, and which of them are names.
import { numberOf } from '../shared/values.js';
import { withPoint, wordsOf } from '../shared/words.js';

export interface Row {
  cells: string[];
  line: number;
}

export interface Grid {
  /** Without their names. */
  rows: Row[];
  rowNames?: string[];
  columnNames?: string[];
  /** The lines above it. */
  title: string;
}

/** The number in a cell: 0 for no edge, and nothing if it is some other text. */
export function valueOf(cell: string): number | undefined {
  if (/^(0?|[-–.]|nan?|n\/a|inf|∞|false)$/i.test(cell)) return 0;
  return /^([x✓]|true)$/i.test(cell) ? 1 : numberOf(withPoint(cell));
}

/** Splits at `separator`, but not inside quotes. No cell of a matrix spans lines. */
function split(text: string, separator: string | undefined): string[] {
  if (!separator) return wordsOf(text);
  const cells = [''];
  text.split('"').forEach((part, at, parts) => {
    const isDoubled = at % 2 === 0 && part === '' && at > 0 && at < parts.length - 1;
    const pieces = isDoubled ? ['"'] : at % 2 === 1 ? [part] : part.split(separator);
    pieces.forEach((piece, index) =>
      index > 0 ? cells.push(piece) : (cells[cells.length - 1] += piece),
    );
  });
  return cells.map((cell) => cell.trim());
}

/** The separator of a row of values, or nothing for spaces. */
function separatorOf(row: string): string | undefined {
  const bare = row.replace(/"[^"]*"/g, '');
  // With spaces between them, numbers may have decimal commas.
  const isSpaced = /\d +\d/.test(bare) && !/,\d*,/.test(bare);
  return [...(isSpaced ? '\t;|' : '\t;|,')].find((mark) => bare.includes(mark));
}

/** An empty row, Excel's first line, or the rule under the header of a Markdown table. */
const isFiller = (text: string): boolean => /^([,;|\s"]*$|"?sep=|(?=.*---)[-:|\s]*$)/i.test(text);

export function gridOf(whole: string): Grid {
  const lines = whole
    .split('\n')
    .flatMap((text, at) => (isFiller(text) ? [] : { text, line: at + 1 }));
  const separator = separatorOf(lines.at(-1)?.text ?? '');
  const rows = lines.map(({ text, line }) => ({ cells: split(text, separator), line }));
  const width = rows.at(-1)?.cells.length ?? 0;
  const isTitle = ({ cells }: Row, at: number): boolean => {
    const filled = cells.filter(Boolean);
    if (/^[#%](?![,;\t|])/.test(lines[at].text)) return true;
    return width > 2 && filled.length === 1 && valueOf(filled[0]) === undefined;
  };
  let start = 0;
  while (start < rows.length && isTitle(rows[start], start)) start++;
  const title = rows.slice(0, start).map(({ cells }) => cells.filter(Boolean).join(' '));
  // Programs that read a matrix often want its size first.
  const isSize = width > 1 && rows.length - start - 1 === width;
  if (isSize && lines[start].text.trim() === `${width}`) start++;
  return { ...withNames(trimmed(rows.slice(start))), title: title.join('\n') };
}

/** Without the columns at either side that are empty throughout. */
function trimmed(rows: Row[]): Row[] {
  let [first, last] = [Infinity, 0];
  for (const { cells } of rows) {
    first = Math.min(first, Math.max(0, cells.findIndex(Boolean)));
    last = Math.max(last, cells.findLastIndex(Boolean));
  }
  return rows.map(({ cells, line }) => ({ cells: cells.slice(first, last + 1), line }));
}

function withNames(rows: Row[]): Omit<Grid, 'title'> {
  if (rows.length < 2) return { rows };
  const [{ cells: top }, ...below] = rows;
  const isName = (cell: string): boolean => valueOf(cell) === undefined;
  const areNames = (cells: string[]): boolean =>
    cells.filter(isName).length >= Math.max(1, cells.length / 2);
  const firsts = below.map(({ cells }) => cells[0] ?? '');
  const named = (list: Row[]): Omit<Grid, 'title'> => ({
    rows: list.map(({ cells, line }) => ({ cells: cells.slice(1), line })),
    rowNames: list.map(({ cells }) => cells[0] ?? ''),
  });
  // R leaves out the corner, as does any text that is lined up with spaces.
  const lacksCorner =
    top[0] !== '' &&
    (areNames(firsts) || firsts.every((name, at) => name === top[at])) &&
    below.every(({ cells }) => cells.length === top.length + 1);
  if (lacksCorner) return { ...named(below), columnNames: top };
  // Names may be numbers, as in a data frame that has none of its own.
  const isIndexed =
    (top[0] === '' || isName(top[0])) &&
    new Set(firsts).size === firsts.length &&
    firsts.every((name, at) => name !== '' && name === top[at + 1]);
  const hasHeader = isIndexed || areNames(top.slice(1));
  const hasRowNames = isIndexed || areNames(firsts) || (hasHeader && top[0] === '');
  if (hasHeader && hasRowNames) return { ...named(below), columnNames: top.slice(1) };
  if (hasHeader) return { rows: below, columnNames: top };
  return hasRowNames ? named(rows) : { rows };
}
