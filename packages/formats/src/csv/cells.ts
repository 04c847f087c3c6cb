// From a row's cells to the fields of its node or edge.
import { NONE } from '@espalier/core/toolkit';
import { fillNode, type Convention } from '../shared/attributes.js';
import { cardOf } from '../shared/cards.js';
import { areBoxHeights, LEAST_SIZE } from '../shared/stature.js';
import { numberOf, put, type Fields } from '../shared/values.js';
import type { FileNode } from '../types.js';
import { numberReader } from './numbers.js';
import type { Naming } from './people.js';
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

/** Whether the columns Width and Height are those of boxes. */
function hasSizes({ names }: Table, rows: Row[]): boolean {
  const [width, height] = [names.indexOf('width'), names.indexOf('height')];
  if (width !== NONE) return rows.some(({ cells }) => parseFloat(cells[width]) >= LEAST_SIZE);
  if (height === NONE) return false;
  // With a unit or a word, as in "70 in", it is no size either.
  const heights = rows.flatMap(({ cells }) =>
    cells[height] ? (numberOf(cells[height].replace(',', '.')) ?? 0) : [],
  );
  return areBoxHeights(heights, names);
}

/** Makes a row's node. */
export function nodeReader(
  table: Table,
  rows: Row[],
  taken: number[],
  naming: Naming,
): (id: string, row: Row) => FileNode {
  const isSized = hasSizes(table, rows);
  const numeric = isSized ? ['x', 'y', 'width', 'height'] : ['x', 'y'];
  const fieldsOf = fieldReader(table, rows, [...taken, naming.column], numeric);
  const how: Convention = { reading: table.reading, isSized };
  return (id, row) => {
    const label = naming.labelOf(row);
    const node: FileNode = label ? { id, label } : { id };
    fillNode(node, fieldsOf(row), how, row.line);
    const lines = naming.linesOf?.(row);
    if (lines) node.style = { ...node.style, table: cardOf(lines.length > 0 ? lines : [id]) };
    return node;
  };
}
