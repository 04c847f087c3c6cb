import { LayoutError } from '@espalier/core';
import { checkNames, nearestName, refuse, show } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import { columnsFor, plainName, type Role } from '../shared/names.js';
import { isRecord } from '../shared/values.js';
import type { Columns } from '../types.js';
import type { Table } from './table.js';

const isName = (name: unknown): boolean => typeof name === 'string' && name.trim() !== '';

/** The `columns` option, checked. */
export function checkColumns(columns: unknown = {}): Columns {
  if (!isRecord(columns)) refuse('invalid-option', '"columns"', columns, 'an object');
  checkNames('"columns"', columns, ['source', 'target', 'id', 'parent', 'label', 'weight']);
  for (const [role, name] of Object.entries(columns)) {
    const isList = role === 'label' && Array.isArray(name) && name.length > 0;
    if (name === undefined || (isList ? name.every(isName) : isName(name))) continue;
    refuse('invalid-option', `"columns.${role}"`, name, 'the name of a column');
  }
  return columns;
}

/** Whether plain names include the one `given`, or else a usual one for the role. */
export const hasColumn = (names: string[], role: Role, given?: string): boolean =>
  given === undefined ? columnsFor(role, names).length > 0 : names.includes(plainName(given));

/** The names in `columns.label`. Commas part them, unless a column has that very name. */
export function labelNames(names: string[], given: string | readonly string[]): readonly string[] {
  if (typeof given !== 'string') return given;
  const parts = given.split(',').filter(isName);
  return parts.length === 0 || names.includes(plainName(given)) ? [given] : parts;
}

/** The columns in `columns.label`, which must be there. */
export const labelColumns = (table: Table, given: string | readonly string[]): number[] =>
  labelNames(table.names, given).map((name) => findColumn(table, 'label', name));

/** A line for each of these cells that is not empty. */
export const linesOf = (cells: string[], columns: number[]): string[] =>
  columns.map((column) => cells[column]).filter(Boolean);

/** The headers as they stand in a message. */
export function listHeaders({ headers }: Table): string {
  const shown = headers.filter(Boolean);
  return shown.slice(0, 25).map(show).join(', ') + (shown.length > 25 ? ', …' : '');
}

/** The column that the user named, which must be there; else the likeliest, or `NONE`. */
export function findColumn(table: Table, role: Role, given?: string): number {
  const { headers, names, line, reading } = table;
  const exact = given === undefined ? NONE : headers.indexOf(given.trim());
  const usual = given === undefined ? columnsFor(role, names)[0] : names.indexOf(plainName(given));
  const column = exact === NONE ? (usual ?? NONE) : exact;
  if (given !== undefined && column === NONE) {
    const nearest = nearestName(
      given,
      headers.slice(0, 200).filter((header) => header.length < 200),
    );
    const remedy = nearest ? `did you mean ${show(nearest)}` : `it has ${listHeaders(table)}`;
    const problem = `the header on line ${line} has no column ${show(given)} for the ${role}; ${remedy}`;
    const message = reading.withCause(problem).replace(/^the/, 'The');
    throw new LayoutError('invalid-option', message + (nearest ? '?' : '.'));
  }
  if (column !== NONE && headers.lastIndexOf(headers[column]) !== column) {
    reading.warn(line, `two columns are named ${show(headers[column])}`, 'the first is used');
  }
  return column;
}
