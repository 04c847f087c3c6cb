// From a row's cells to the fields of its node or edge.
import { NONE } from '@espalier/core/toolkit';
import { fillNode } from '../shared/attributes.js';
import { put, type Fields } from '../shared/values.js';
import type { Columns, FileNode } from '../types.js';
import { findColumn, labelColumns, linesOf } from './columns.js';
import { numberReader } from './numbers.js';
import type { Row } from './rows.js';
import type { Table } from './table.js';

/** Reads the cells that are not empty, outside the columns `taken`, under their headers. */
export function fieldReader(
  table: Table,
  rows: Row[],
  taken: number[],
  numeric: readonly string[] = [],
): (row: Row) => Fields {
  const seen = new Set<string>();
  const keys = table.headers.map((header, column) => {
    const key = header && !seen.has(header) ? header : `${header || 'column'} ${column + 1}`;
    seen.add(key);
    return key;
  });
  const readers = table.names.map((name, column) =>
    numeric.includes(name) && table.names.indexOf(name) === column
      ? numberReader(table, rows, column)
      : undefined,
  );
  return (row) => {
    const fields: Fields = {};
    row.cells.forEach((cell, column) => {
      if (cell === '' || taken.includes(column)) return;
      put(fields, keys[column] ?? `column ${column + 1}`, readers[column]?.(row) ?? cell);
    });
    return fields;
  };
}

/** Makes a row's node. Its label is the column `given`, else its name, else its title. */
export function nodeReader(
  table: Table,
  rows: Row[],
  taken: number[],
  given: Columns['label'],
): (id: string, row: Row) => FileNode {
  const [chosen, ...below] = given === undefined ? [] : labelColumns(table, given);
  const [name, first, last, title] =
    given === undefined
      ? (['label', 'firstName', 'lastName', 'title'] as const).map((role) =>
          findColumn(table, role),
        )
      : [chosen, NONE, NONE, NONE];
  // Beside a column of last names, "name" holds first names.
  const isSplit =
    last !== NONE && (name === NONE || (first === NONE && table.names[name] === 'name'));
  const labelOf = ({ cells }: Row): string => {
    const [start = '', end = ''] = [cells[name === NONE ? first : name], cells[last]];
    return (isSplit && !start.endsWith(end) ? `${start} ${end}`.trim() : start) || cells[title];
  };
  const whole = isSplit ? NONE : name !== NONE ? name : first !== NONE ? first : title;
  const fieldsOf = fieldReader(table, rows, [...taken, whole], ['x', 'y', 'width', 'height']);
  const how = { reading: table.reading };
  return (id, row) => {
    const label = [labelOf(row), ...linesOf(row.cells, below)].filter(Boolean).join('\n');
    const node: FileNode = label ? { id, label } : { id };
    fillNode(node, fieldsOf(row), how, row.line);
    return node;
  };
}
