// A table may come from a file, so all of it is checked before it is measured.
import { LayoutError } from '../../errors.js';
import { SIDES } from '../../geometry/sides.js';
import type { Insets, Side } from '../../geometry/types.js';
import { checkFields, choice, FLAG, FONT_SIZE, isRecord, LENGTH, rule, TEXT } from '../checks.js';
import type { Rule, Rules } from '../checks.js';
import { ALIGN } from '../label-size.js';
import { IMAGE, LINK } from '../rich/urls.js';
import type { Table, TableCell, TextRun, TextStyle } from './types.js';

/** Tables are measured by recursion. The limit also stops one that holds itself. */
const MOST_LEVELS = 100;
/** As in HTML. */
const MOST_SPAN = 1000;

export const VERTICAL_ALIGN = choice(['top', 'middle', 'bottom']);

const SPAN = rule(
  (span) => Number.isInteger(span) && (span as number) >= 1 && (span as number) <= MOST_SPAN,
  `a whole number from 1 to ${MOST_SPAN}`,
);

const INSET_RULES: Rules<Insets> = { top: LENGTH, right: LENGTH, bottom: LENGTH, left: LENGTH };
const INSETS: Rule = (value, field) =>
  isRecord(value) ? void checkFields(value, INSET_RULES, field) : LENGTH(value, field);

const TEXT_RULES: Rules<TextStyle> = {
  bold: FLAG,
  italic: FLAG,
  underline: FLAG,
  strikethrough: FLAG,
  script: choice(['super', 'sub']),
  monospace: FLAG,
  fontSize: FONT_SIZE,
  textColor: TEXT,
  align: ALIGN,
};

const RUN_RULES: Rules<TextRun> = { ...TEXT_RULES, text: TEXT };

const RUNS: Rule = (runs, field) => {
  const isRun = (run: unknown): boolean =>
    typeof run === 'string' || (isRecord(run) && 'text' in checkFields(run, RUN_RULES, field));
  return (Array.isArray(runs) ? Array.from(runs).every(isRun) : typeof runs === 'string')
    ? undefined
    : 'a string, or a list of strings and runs such as { text, bold }';
};

const BOX_RULES = { ...TEXT_RULES, fill: TEXT, stroke: TEXT, border: INSETS, padding: INSETS };

const CELL_RULES: Rules<TableCell> = {
  ...BOX_RULES,
  text: RUNS,
  table: rule(isRecord, 'a table'),
  image: IMAGE,
  columnSpan: SPAN,
  rowSpan: SPAN,
  port: TEXT,
  portSides: rule(
    (sides) => Array.isArray(sides) && !!sides[0] && sides.every((at: Side) => SIDES.includes(at)),
    'a list of sides, such as ["left", "right"]',
  ),
  verticalAlign: VERTICAL_ALIGN,
  width: LENGTH,
  height: LENGTH,
  link: LINK,
  tooltip: TEXT,
};

const isList = (list: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(list) && Array.from(list).every(test);

const TABLE_RULES: Rules<Table> = {
  ...BOX_RULES,
  rows: rule(
    (rows) =>
      isList(rows, (row) => isList(row, (cell) => typeof cell === 'string' || isRecord(cell))),
    'a list of rows, each a list of strings and cells',
  ),
  rules: choice(['all', 'rows', 'columns', 'none']),
  spacing: LENGTH,
};

/** Throws for a bad field inside the table, and says what is wanted for what is no table at all. */
export function checkTable(table: unknown, owner: () => string, level = 1): string | undefined {
  if (!isRecord(table) || table.rows == null) return "a table, such as { rows: [['a', 'b']] }";
  if (level > MOST_LEVELS) {
    const message = `Tables are nested more than ${MOST_LEVELS} deep, or one holds itself; flatten them.`;
    throw new LayoutError('invalid-option', message);
  }
  checkFields(table, TABLE_RULES, owner).rows.forEach((cells, row) =>
    cells.forEach((cell, at) => {
      if (typeof cell === 'string') return;
      const nested: Rule = (inner, field) => checkTable(inner, field, level + 1);
      const rules = cell.table ? { ...CELL_RULES, table: nested } : CELL_RULES;
      checkFields(cell, rules, () => `rows[${row}][${at}] of ${owner()}`);
    }),
  );
  return undefined;
}
