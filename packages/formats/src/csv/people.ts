// The columns that say who a row is.
import { NONE } from '@espalier/core/toolkit';
import { isJobTitle } from '../shared/cards.js';
import { columnsFor } from '../shared/names.js';
import type { Columns } from '../types.js';
import { findColumn, labelColumns, linesOf } from './columns.js';
import type { Row } from './rows.js';
import type { Table } from './table.js';

/** How the rows of a table of nodes are named. */
export interface Naming {
  /** The column that a label repeats whole, or `NONE`. */
  column: number;
  /** Empty if the row has none. */
  labelOf(row: Row): string;
  /** The lines of a row's card, in a table that has more to show than names. */
  linesOf?(row: Row): string[];
}

/** A row's name, from one column or from its first and last names. */
export function nameReader(table: Table): { column: number; nameOf: (row: Row) => string } {
  const [name, first, last] = (['label', 'firstName', 'lastName'] as const).map(
    (role) => columnsFor(role, table.names)[0] ?? NONE,
  );
  // Beside a column of last names, "name" holds first names.
  const isSplit =
    last !== NONE && (name === NONE || (first === NONE && table.names[name] === 'name'));
  const column = name === NONE ? first : name;
  return {
    column: isSplit ? NONE : column,
    nameOf({ cells }) {
      const [start = '', end = ''] = [cells[column], cells[last]];
      return isSplit && !start.endsWith(end) ? `${start} ${end}`.trim() : start;
    },
  };
}

/** A row's label is the columns `given`, else its name, else its title. */
export function namingOf(table: Table, rows: Row[], given: Columns['label']): Naming {
  if (given !== undefined) {
    const columns = labelColumns(table, given);
    const lines = ({ cells }: Row): string[] => linesOf(cells, columns);
    const labelOf = (row: Row): string => lines(row).join('\n');
    return columns.length > 1
      ? { column: NONE, labelOf, linesOf: lines }
      : { column: columns[0], labelOf };
  }
  const { column, nameOf } = nameReader(table);
  // This warns if two columns have the name.
  findColumn(table, 'label');
  const title = findColumn(table, 'title');
  const hasNames = rows.some(nameOf);
  const person = hasNames ? undefined : personColumn(table, rows);
  const whoOf = person === undefined ? nameOf : ({ cells }: Row): string => cells[person] ?? '';
  const labelOf = (row: Row): string => nameOf(row) || row.cells[title] || whoOf(row);
  const naming = { column: hasNames ? column : title, labelOf };
  if (!hasNames && person === undefined) return naming;
  const job = [...columnsFor('job', table.names), ...columnsFor('title', table.names)].find((at) =>
    rows.some(({ cells }) => isJobTitle(cells[at] ?? '')),
  );
  if (job === undefined) return naming;
  return {
    ...naming,
    linesOf: (row) => [...new Set([whoOf(row), row.cells[job]])].filter(Boolean),
  };
}

/** A column such as Employee, if most of it is names rather than codes. */
const personColumn = ({ names }: Table, rows: Row[]): number | undefined =>
  columnsFor('person', names).find(
    (at) => rows.filter(({ cells }) => /^\D+$/.test(cells[at] ?? '')).length > rows.length / 2,
  );

/** What else than its id a row may be called by those who report to it. */
export function aliasReader(table: Table): (row: Row) => string[] {
  const { names } = table;
  const { nameOf } = nameReader(table);
  const [[first], [last]] = [columnsFor('firstName', names), columnsFor('lastName', names)];
  const columns = (['id', 'email', 'title', 'person'] as const).flatMap((role) =>
    columnsFor(role, names),
  );
  return (row) => {
    const { cells } = row;
    const full = cells[first] && cells[last] ? `${cells[first]} ${cells[last]}` : '';
    return [nameOf(row), full, ...linesOf(cells, columns)];
  };
}
