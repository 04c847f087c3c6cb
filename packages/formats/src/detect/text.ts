// Tells apart the formats that have no mark, from the look of their first lines.
import { isComment, isHeader, parseEntry } from '../edge-list/parse.js';
import { gridOf, valueOf } from '../matrix/grid.js';
import { isLikelyMatrix } from '../matrix/likely.js';
import { itemsOf } from '../outline/items.js';
import { columnsFor, plainName, type Role } from '../shared/names.js';
import { numberOf } from '../shared/values.js';
import { withPoint } from '../shared/words.js';

/** How much of a file is looked at. */
export const START = 65_536;

const SEPARATORS = [',', ';', '\t', '|'];

const isNumber = (word: string): boolean => numberOf(withPoint(word)) !== undefined;

/** The first lines that are not empty. A last one that was cut short is left out. */
export function firstLines(text: string): string[] {
  const lines = text.split('\n');
  if (text.length >= START && lines.length > 1) lines.pop();
  return lines.filter((line) => line.trim()).slice(0, 200);
}

/**
 * Whether a line near the top names the columns of an edge list or of an org table. With
 * `needsRows`, any but the first counts only if most lines below it have its separator.
 */
export function hasHeader(lines: readonly string[], needsRows = false): boolean {
  return lines.slice(0, 50).some((line, at) =>
    SEPARATORS.some((separator) => {
      const names = line.split(separator, 500).map(plainName);
      const has = (...roles: Role[]): boolean =>
        roles.some((role) => columnsFor(role, names).length > 0);
      if (names.filter(Boolean).length < 2) return false;
      if (needsRows && at > 0) {
        const below = lines.slice(at + 1);
        const rows = below.filter((row) => row.includes(separator));
        if (rows.length <= below.length / 2) return false;
      }
      if (at === 0 && has('id')) return true;
      return (
        (has('source') && has('target')) ||
        (has('parent') && has('id', 'child', 'label', 'reference'))
      );
    }),
  );
}

/** Whether the first line is such as "from to", as R writes it, and nothing else parts cells. */
export const hasSpacedHeader = (lines: readonly string[]): boolean =>
  lines.length > 1 &&
  isHeader(parseEntry(lines[0].trim()).words) &&
  !lines.some((line) => /[,;\t|]/.test(line));

/** Whether the rows of a table could end these lines: they have as many cells as each other. */
export function hasColumns(lines: readonly string[]): boolean {
  const rows = lines
    .filter((line) => !isComment(line))
    .slice(-20)
    .map((line) => line.replace(/"[^"]*"|\{[^{}]*\}/g, '_').trim());
  return SEPARATORS.some((separator) => {
    const counts = rows.map((row) => row.split(separator).length);
    return counts.length > 0 && counts.every((count) => count > 1 && count === counts[0]);
  });
}

/** Whether rows of cells could be edges with no header: the first has numbers, or a name that recurs. */
export function isBareEdges(lines: readonly string[]): boolean {
  const [first = [], ...rest] = lines
    .filter((line) => !isComment(line))
    .map((line) => line.split(/[,;\t|]/, 2).map((cell) => cell.trim()));
  return first.every(isNumber) || rest.flat().some((end) => first.includes(end));
}

export function isMatrix(whole: string): boolean {
  const isCut = whole.length >= START;
  const end = isCut ? whole.lastIndexOf('\n', START) : whole.length;
  const { rows, rowNames, columnNames } = gridOf(whole.slice(0, end > 0 ? end : START - 30));
  const size = columnNames?.length ?? rows.at(-1)?.cells.length ?? 0;
  // A stray cell or name does not make it a table of edges, and the reader will point it out.
  const values = rows.flatMap(({ cells }) => cells.map(valueOf));
  const strays = values.filter((value) => value === undefined).length;
  if (rowNames && columnNames) {
    const names = new Set(columnNames.map(plainName));
    const shared = rowNames.filter((name) => names.has(plainName(name))).length;
    const most = isCut ? rows.length : Math.max(size, rows.length);
    return (
      shared >= Math.max(2, 0.65 * most) && strays <= values.length / 4 && (!isCut || size >= 30)
    );
  }
  if (isCut ? rows.length > size || size < 30 : rows.length !== size) return false;
  if (strays > (size > 3 ? 1 : 0)) return false;
  if (!rows.every(({ cells }) => cells.length === size)) return false;
  if (columnNames && hasHeader([columnNames.map(plainName).join()])) return false;
  return isCut || isLikelyMatrix(rows.map(({ cells }) => cells.map((cell) => valueOf(cell) ?? 0)));
}

export function isTgf(lines: readonly string[]): boolean {
  const at = lines.findIndex((line) => line.trim() === '#');
  const wordsOf = (line: string): string[] => line.trim().split(/\s+/, 2);
  const ids = new Set(lines.slice(0, at).map((line) => wordsOf(line)[0]));
  if (at < 1 || ids.size < at || lines.slice(0, at).some((line) => isComment(line))) return false;
  return lines.slice(at + 1, at + 2).every((line) => wordsOf(line).every((id) => ids.has(id)));
}

/** Whether the lines are pairs of names, with a sign that they are not just words. */
export function isEdgeList(lines: readonly string[]): boolean {
  const rows = lines.map((line) => line.trim()).filter((line) => !isComment(line));
  const entries = rows.map(parseEntry);
  if (entries.length === 0) return false;
  if (entries.every(({ arrows, words }) => arrows ?? words.length === 1))
    return entries.some(({ arrows }) => arrows);
  if (isHeader(entries[0].words)) return true;
  // Commas and their like part the cells of a table, and bullets start the items of an outline.
  const isName = (word: string): boolean =>
    /^\(.*\)$/.test(word) || !/[;|]|,(?! \S)|^[-*+•│├└]+$|^[├└]|:$/.test(word);
  if (!entries.every(({ words }) => words.slice(0, 2).every(isName))) return false;
  if (entries.every(({ words }) => words.every(isNumber)))
    return entries.some(({ words }) => words.length > 1);
  if (
    entries.some(({ attributes }) => attributes) ||
    lines.some((line) => line.startsWith('# GMT '))
  )
    return true;
  const pairs = entries.filter(({ words }) => words.length > 1 && words.slice(2).every(isNumber));
  if (
    pairs.length < 0.8 * entries.length ||
    lines.some((line) => /^\s/.test(line) !== /^\s/.test(lines[0]))
  )
    return false;
  const ends = pairs.flatMap(({ words }) => words.slice(0, 2));
  return (
    new Set(ends).size < ends.length ||
    pairs.every(({ words }) => words.length > 2 || words[1].includes('@'))
  );
}

export function isYaml(lines: readonly string[]): boolean {
  const rows = lines.filter((line) => !/^\s*#|^---/.test(line));
  const pairs = rows.filter((line) => /^[\s-]*["']?[a-z_$][\w$.-]*["']?:(\s|$)/.test(line));
  return pairs.length > rows.length / 2 && pairs.some((line) => /: +\S/.test(line));
}

export const isMarkdown = (lines: readonly string[]): boolean =>
  lines.some((line) => /^#{1,6} \S/.test(line)) &&
  lines.some((line) => /^\s*(#{2,6}|[-*+]|\d+[.)]) \S/.test(line));

/** Whether some lines are deeper than others, and it is no program. */
export function isOutline(lines: readonly string[]): boolean {
  const items = itemsOf(lines.join('\n'));
  const code = items.filter(({ text }) => /[{};]$/.test(text));
  return items.some(({ level }) => level > items[0].level) && code.length <= items.length / 4;
}
