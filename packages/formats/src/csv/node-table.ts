import { show } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import { looseId } from '../shared/aliases.js';
import { fillEdge } from '../shared/attributes.js';
import type { Builder } from '../shared/builder.js';
import { addHierarchy, type Member } from '../shared/hierarchy.js';
import { columnsFor } from '../shared/names.js';
import type { Columns, FileEdge } from '../types.js';
import { nodeReader } from './cells.js';
import { findColumn, hasColumn, listHeaders } from './columns.js';
import { numberReader } from './numbers.js';
import { aliasReader, nameReader, namingOf } from './people.js';
import type { Row } from './rows.js';
import { rowsOf, type Table } from './table.js';

/** The columns that may hold ids, the likeliest first. */
export function idColumns(names: string[]): number[] {
  const parents = new Set(columnsFor('parent', names));
  const roles = ['id', 'child', 'label', 'reference', 'title', 'person'] as const;
  const columns = new Set(roles.flatMap((role) => columnsFor(role, names)));
  return [...columns].filter((column) => !parents.has(column));
}

/** Whether rows can be told apart: by a column of ids, or by their first and last names. */
export const hasIds = (names: string[]): boolean =>
  idColumns(names).length > 0 || (hasColumn(names, 'firstName') && hasColumn(names, 'lastName'));

/** Of the columns that may hold ids, the one in which most parents are found; `NONE` for full names. */
function likeliestId(table: Table, rows: Row[], parent: number): number {
  const { names } = table;
  if (!hasIds(names)) {
    const problem = `no column of ids is among ${listHeaders(table)}; name it with "columns.id"`;
    table.reading.fail(table.line, problem);
  }
  const candidates = idColumns(names)
    .filter((column) => column !== parent)
    .slice(0, 12);
  const parents = new Set(rows.slice(0, 1000).map(({ cells }) => looseId(cells[parent] ?? '')));
  parents.delete('');
  const counts = candidates.map((column) => {
    const missing = new Set(parents);
    for (let row = 0; row < rows.length && missing.size > 0; row++) {
      missing.delete(looseId(rows[row].cells[column] ?? ''));
    }
    return parents.size - missing.size;
  });
  const most = Math.max(0, ...counts);
  const best = candidates[counts.indexOf(most)] ?? NONE;
  const wordy = (['label', 'title'] as const).flatMap((role) => columnsFor(role, names));
  if (!wordy.includes(best)) return best;
  // Names and titles may repeat or be missing. Parents that give them are found all the same.
  const isKey = (column: number): boolean =>
    new Set(rows.map(({ cells }) => cells[column]).filter(Boolean)).size === rows.length;
  const key = candidates.find((column) => !wordy.includes(column) && isKey(column));
  if (most === 0 && hasColumn(names, 'lastName')) return key ?? NONE;
  return isKey(best) ? best : (key ?? best);
}

function membersOf(table: Table, columns: Columns, isTree: boolean): Member[] {
  const { reading, headers } = table;
  const parent = findColumn(table, 'parent', columns.parent);
  // Unless it is asked for, a row's "weight" is the node's own, and not its edge's.
  const weight =
    isTree && columns.weight !== undefined ? findColumn(table, 'weight', columns.weight) : NONE;
  const given = columns.id === undefined ? undefined : findColumn(table, 'id', columns.id);
  const rows = rowsOf(table, 'nodes');
  const id = given ?? likeliestId(table, rows, parent);
  const idOf = id === NONE ? nameReader(table).nameOf : ({ cells }: Row) => cells[id];
  const naming = namingOf(table, rows, columns.label);
  // The nodes of a network get cards only on request.
  if (!isTree && columns.label === undefined) delete naming.linesOf;
  const nodeOf = nodeReader(table, rows, [id, parent, weight], naming);
  const aliasesOf = aliasReader(table);
  const weightOf = numberReader(table, rows, weight);

  return rows.flatMap((row) => {
    const { cells, line } = row;
    const above = cells[parent] || undefined;
    const own = idOf(row);
    if (!own) {
      const outcome = above ? `it is drawn as "line ${line}"` : 'it was left out';
      reading.warn(
        line,
        `the row has ${id === NONE ? 'no name' : `nothing under ${show(headers[id])}`}`,
        outcome,
      );
      if (!above) return [];
    }
    const member: Member = {
      node: nodeOf(own || `line ${line}`, row),
      parent: above,
      line,
      aliases: () => aliasesOf(row),
    };
    if (cells[weight]) {
      const edge: FileEdge = { source: above ?? '', target: member.node.id };
      fillEdge(edge, { weight: weightOf(row) }, { reading }, line);
      member.weight = edge.weight;
    }
    return member;
  });
}

/** Adds the tree of a table whose rows name their parents. */
export function addOrgTable(table: Table, columns: Columns, builder: Builder): void {
  addHierarchy(builder, withoutTotals(membersOf(table, columns, true), table));
}

const TOTAL = /^((grand |sub-? ?)?totals?|summe|gesamt|totaal|итого|合[計计])(:.*| \(?\d.*)?$/i;

/** A sheet's sums are told from a unit of that name by having neither a parent nor a child. */
function withoutTotals(members: Member[], { reading }: Table): Member[] {
  const parents = new Set(members.flatMap(({ parent }) => (parent ? looseId(`${parent}`) : [])));
  if (parents.size === 0) return members;
  return members.filter(({ node, parent, line }) => {
    const names = [`${node.id}`, `${node.label ?? node.id}`];
    const total = parent === undefined && names.find((name) => TOTAL.test(name));
    if (!total || names.some((name) => parents.has(looseId(name)))) return true;
    const problem = `the row ${show(total)} is a sum, joined to no other`;
    reading.note('total', line, problem, 'such rows were left out');
    return false;
  });
}

/** Adds the nodes of an edge list. Here a parent is a group. */
export function addNodeFile(table: Table, columns: Columns, builder: Builder): void {
  for (const { node, parent, line } of membersOf(table, columns, false)) {
    if (parent !== undefined) node.parent = parent;
    builder.addNode(node, line);
  }
}
