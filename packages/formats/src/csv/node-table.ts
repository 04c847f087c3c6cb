import { show } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import { fillEdge } from '../shared/attributes.js';
import type { Builder } from '../shared/builder.js';
import { addHierarchy, looseId, type Member } from '../shared/hierarchy.js';
import { columnsFor } from '../shared/names.js';
import type { Columns, FileEdge } from '../types.js';
import { nodeReader } from './cells.js';
import { findColumn, listHeaders } from './columns.js';
import { numberReader } from './numbers.js';
import type { Row } from './rows.js';
import { rowsOf, type Table } from './table.js';

/** The columns that may hold ids, the likeliest first. */
export function idColumns(names: string[]): number[] {
  const parents = new Set(columnsFor('parent', names));
  const roles = ['id', 'child', 'label', 'reference', 'title'] as const;
  const columns = new Set(roles.flatMap((role) => columnsFor(role, names)));
  return [...columns].filter((column) => !parents.has(column));
}

/** Of the columns that may hold ids, the one in which most parents are found. */
function likeliestId(table: Table, rows: Row[], parent: number): number {
  const candidates = idColumns(table.names)
    .filter((column) => column !== parent)
    .slice(0, 12);
  if (candidates.length === 0) {
    const problem = `no column of ids is among ${listHeaders(table)}; name it with "columns.id"`;
    table.reading.fail(table.line, problem);
  }
  if (candidates.length === 1) return candidates[0];
  const parents = new Set(rows.slice(0, 1000).map(({ cells }) => looseId(cells[parent] ?? '')));
  parents.delete('');
  const counts = candidates.map((column) => {
    const missing = new Set(parents);
    for (let row = 0; row < rows.length && missing.size > 0; row++) {
      missing.delete(looseId(rows[row].cells[column] ?? ''));
    }
    return parents.size - missing.size;
  });
  return candidates[counts.indexOf(Math.max(...counts))];
}

function membersOf(table: Table, columns: Columns, weight = NONE): Member[] {
  const { reading, headers } = table;
  const parent = findColumn(table, 'parent', columns.parent);
  const given = columns.id === undefined ? undefined : findColumn(table, 'id', columns.id);
  const rows = rowsOf(table, 'nodes');
  const id = given ?? likeliestId(table, rows, parent);
  const nodeOf = nodeReader(table, rows, [id, parent, weight], columns.label);
  const weightOf = numberReader(table, rows, weight);

  return rows.flatMap((row) => {
    const { cells, line } = row;
    const above = cells[parent] || undefined;
    if (!cells[id]) {
      const outcome = above ? `it is drawn as "line ${line}"` : 'it was left out';
      reading.warn(line, `the row has nothing under ${show(headers[id])}`, outcome);
      if (!above) return [];
    }
    const member: Member = { node: nodeOf(cells[id] || `line ${line}`, row), parent: above, line };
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
  // Unless it is asked for, a row's "weight" is the node's own, and not its edge's.
  const weight = columns.weight === undefined ? NONE : findColumn(table, 'weight', columns.weight);
  addHierarchy(builder, membersOf(table, columns, weight));
}

/** Adds the nodes of an edge list. Here a parent is a group. */
export function addNodeFile(table: Table, columns: Columns, builder: Builder): void {
  for (const { node, parent, line } of membersOf(table, columns)) {
    if (parent !== undefined) node.parent = parent;
    builder.addNode(node, line);
  }
}
