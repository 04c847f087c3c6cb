import { show } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import { fillEdge } from '../shared/attributes.js';
import type { Builder } from '../shared/builder.js';
import { numberOf } from '../shared/values.js';
import type { Columns, FileEdge } from '../types.js';
import { fieldReader } from './cells.js';
import { findColumn, labelColumns, linesOf } from './columns.js';
import { numberReader } from './numbers.js';
import { headOf, rowsOf, type Table } from './table.js';

/** Adds an edge for each row, between the columns `ends`. */
export function addEdgeList(
  table: Table,
  ends: number[],
  columns: Columns,
  builder: Builder,
): void {
  const { reading, names, headers } = table;
  const rows = rowsOf(table, 'edges');
  const id = columns.id === undefined ? names.indexOf('id') : findColumn(table, 'id', columns.id);
  const labels =
    columns.label === undefined ? [names.indexOf('label')] : labelColumns(table, columns.label);
  const weight = findColumn(table, 'weight', columns.weight);
  // Gephi's column. Under the same name, others keep what they like.
  const type = names.indexOf('type');
  const hasTypes = rows.every(({ cells }) => /^((un)?directed)?$/i.test(cells[type] ?? ''));
  const fieldsOf = fieldReader(table, rows, [
    ...ends,
    id,
    ...labels,
    weight,
    hasTypes ? type : NONE,
  ]);
  const weightOf = numberReader(table, rows, weight);
  const how = { reading };
  const listsNodes = builder.nodes.length > 0;
  const spellings = new Map<string, string>();
  const addEnd = (end: string, line: number): void => {
    if (builder.find(end) !== undefined) return;
    builder.addNode({ id: end }, line);
    const folded = end.toLowerCase().normalize();
    const other = spellings.get(folded);
    if (other === undefined) spellings.set(folded, end);
    else {
      const problem = `${show(end)} and ${show(other)} differ only in letter case`;
      reading.note('letter case', line, problem, 'they are two nodes, as are any others like them');
    }
  };

  for (const row of rows) {
    const { cells, line } = row;
    const [source, target] = [cells[ends[0]], cells[ends[1]]];
    if (!source || !target) {
      const lone = source || target;
      const problem = `the row has nothing under ${show(headers[ends[source ? 1 : 0]])}`;
      reading.warn(
        line,
        problem,
        lone ? `${show(lone)} is drawn without this edge` : 'it was left out',
      );
      if (lone) addEnd(lone, line);
      continue;
    }
    if (!listsNodes) {
      addEnd(source, line);
      addEnd(target, line);
    }
    const edge: FileEdge = { source, target };
    if (cells[id]) edge.id = cells[id];
    const label = linesOf(cells, labels).join('\n');
    if (label) edge.label = label;
    if (cells[weight]) fillEdge(edge, { weight: weightOf(row) }, how, line);
    fillEdge(edge, fieldsOf(row), how, line);
    builder.addEdge(edge, line, !(hasTypes && /^un/i.test(cells[type] ?? '')));
  }
}

/**
 * The same table as an edge list with no header, if its first row looks like an edge: it has two
 * numbers, or an end that other rows have too. Lines above it that start with # or % are its title.
 */
export function withoutHeader(table: Table): Table | undefined {
  for (const separator of [table.separator, ' ']) {
    const head = headOf(table.text, separator);
    const start = head.findIndex(({ cells }) => !/^[#%]/.test(cells[0]));
    const [first, ...rest] = head.slice(start);
    const [source, target, third, ...others] = first?.cells ?? [];
    if (start < 0 || !source || !target || others.some(Boolean)) continue;
    if (third && numberOf(third.replace(',', '.')) === undefined) continue;
    if (numberOf(source) === undefined || numberOf(target) === undefined) {
      const recurs = rest.some(({ cells }) =>
        cells.slice(0, 2).some((end) => end === source || end === target),
      );
      if (!recurs || separator === ' ') continue;
      table.reading.warn(
        first.line,
        'the table has no header',
        'its columns were read as source, target and weight',
      );
    }
    const names = ['source', 'target', 'weight'];
    const title =
      table.text
        .split('\n', first.line - 1)
        .join('\n')
        .trim() || undefined;
    return { ...table, separator, names, headers: names, line: first.line - 1, title };
  }
  return undefined;
}
