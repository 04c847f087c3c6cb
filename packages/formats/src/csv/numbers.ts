import { show } from '@espalier/core/internal';
import { numberOf } from '../shared/values.js';
import type { Row } from './rows.js';
import type { Table } from './table.js';

/** One mark before three digits: it may start the decimals or part the thousands. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

const FORMS = {
  '.': /^[+-]?([1-9]\d{0,2}([,\s'’]\d{3})+|[1-9]\d?(,\d\d)+,\d{3}|\d*)(\.\d*)?(e[+-]?\d+)?$/i,
  ',': /^[+-]?([1-9]\d{0,2}([.\s'’]\d{3})+|\d*)(,\d*)?(e[+-]?\d+)?$/i,
};

type Mark = keyof typeof FORMS;

function parse(cell: string, mark: Mark): number | undefined {
  const text = cell.normalize('NFKC').replace('−', '-');
  if (text.length > 64 || !FORMS[mark].test(text)) return undefined;
  const digits = text.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '');
  return numberOf(digits.replace(',', '.'));
}

/**
 * Reads a column's numbers with a decimal point or comma, as its values show. Where none shows it,
 * the separator decides. A cell that is no number comes back as it is.
 */
export function numberReader(
  table: Table,
  rows: Row[],
  column: number,
): (row: Row) => number | string {
  const marks = new Set<Mark>();
  for (const { cells } of rows) {
    const cell = cells[column] ?? '';
    if (!/[.,]/.test(cell)) continue;
    const [byPoint, byComma] = [parse(cell, '.'), parse(cell, ',')];
    if ((byPoint === undefined) !== (byComma === undefined))
      marks.add(byPoint === undefined ? ',' : '.');
  }
  const [shown] = marks.size === 1 ? marks : [];
  let hasWarned = false;

  return ({ cells, line }) => {
    const cell = cells[column];
    if (!AMBIGUOUS.test(cell))
      return numberOf(cell) ?? parse(cell, '.') ?? parse(cell, ',') ?? cell;
    const usual = table.separator === ';' ? ',' : '.';
    const mark = shown ?? (cell.includes(',') ? usual : '.');
    const number = parse(cell, mark) ?? cell;
    if (!shown && !hasWarned && (marks.size > 1 || !cell.includes(usual))) {
      hasWarned = true;
      const problem = `${show(cell)} under ${show(table.headers[column])} may have decimals or thousands`;
      table.reading.warn(
        line,
        problem,
        `it was read as ${number}, and others like it in the same way`,
      );
    }
    return number;
  };
}
