import { LayoutError } from '@espalier/core';
import { NONE } from '@espalier/core/toolkit';
import { Builder } from '../shared/builder.js';
import { startReading } from '../shared/reading.js';
import type { Columns, CsvOptions, FileContent, FileGraph } from '../types.js';
import {
  checkColumns,
  findColumn,
  hasColumn,
  labelColumns,
  labelNames,
  listHeaders,
} from './columns.js';
import { addEdgeList, withoutHeader } from './edge-list.js';
import { addNodeFile, addOrgTable, hasIds } from './node-table.js';
import { openTable, type Table } from './table.js';

type Kind = 'edges' | 'parent-child' | 'tree' | 'nodes';

const REMEDY = 'name them with "columns": a source and a target, or an id and a parent';

/**
 * Reads an edge list, or a table with an id and a parent column, parted by commas, semicolons, tabs
 * or bars. Columns are found by their usual names, or named in `columns`.
 */
export function readCsv(content: FileContent, options: CsvOptions = {}): FileGraph {
  const reading = startReading('readCsv', options, ['columns', 'nodes']);
  const columns = checkColumns(options.columns);
  const { source, target, weight } = columns;
  const hasNodeFile = options.nodes !== undefined;
  const own = hasNodeFile ? { source, target, weight } : columns;
  if (own === columns && (source ?? target) !== undefined && columns.parent !== undefined) {
    const message =
      '"columns" names both the end of an edge and a parent; leave one out, or give "nodes".';
    throw new LayoutError('invalid-option', message);
  }

  const nodeReading = hasNodeFile ? reading.within('the node file') : reading;
  const builder = new Builder(reading, nodeReading);
  let table = openTable(content, reading, (names) => {
    const kind = kindOf(names, own, hasNodeFile);
    return kind === undefined ? 0 : kind === 'nodes' ? 1 : 2;
  });
  let kind = kindOf(table.names, own, hasNodeFile);
  if (kind === undefined) [table, kind] = [asBareEdges(table, own, hasNodeFile), 'edges'];

  if (options.nodes !== undefined) {
    const rank = (names: string[]): number =>
      Number(hasColumn(names, 'id', columns.id)) * 2 +
      Number(hasColumn(names, 'label', columns.label && labelNames(names, columns.label)[0]));
    addNodeFile(openTable(options.nodes, nodeReading, rank), columns, builder);
  }
  if (kind === 'edges') {
    const ends = [findColumn(table, 'source', source), findColumn(table, 'target', target)];
    addEdgeList(table, ends, own, builder);
  } else if (kind === 'parent-child') {
    addEdgeList(table, [findColumn(table, 'parent'), findColumn(table, 'child')], own, builder);
  } else {
    if (kind === 'nodes') warnOfNoEdges(table);
    addOrgTable(table, own, builder);
  }
  const graph = builder.finish('csv');
  if (table.title !== undefined) graph.title = table.title;
  return graph;
}

/** What a table with these plain names holds. */
function kindOf(names: string[], columns: Columns, needsEdges: boolean): Kind | undefined {
  const hasEnds =
    hasColumn(names, 'source', columns.source) && hasColumn(names, 'target', columns.target);
  if ((columns.source ?? columns.target) !== undefined) return hasEnds ? 'edges' : undefined;
  const hasId = columns.id === undefined ? hasIds(names) : hasColumn(names, 'id', columns.id);
  const hasParent = hasColumn(names, 'parent', columns.parent);
  const isTree = !needsEdges && hasParent && hasId;
  if (columns.parent !== undefined) return isTree ? 'tree' : undefined;
  // Beside an id and a parent, "from" and "to" are likelier to be dates.
  if (hasEnds && (!isTree || names.includes('source'))) return 'edges';
  if (hasParent && columns.id === undefined && hasColumn(names, 'child')) return 'parent-child';
  if (isTree) return 'tree';
  const isList = !needsEdges && columns.weight === undefined && hasColumn(names, 'id', columns.id);
  return isList && !names.includes('source') && !names.includes('target') ? 'nodes' : undefined;
}

/** A table with no header that we know is an edge list with none, or is refused. */
function asBareEdges(table: Table, columns: Columns, needsEdges: boolean): Table {
  const given = Object.entries(columns).filter(([, name]) => name !== undefined);
  // This throws for a name that is not there.
  for (const [role, name] of given) {
    if (role === 'label') labelColumns(table, name);
    else findColumn(table, role as keyof Columns, name);
  }
  const wanted = needsEdges
    ? 'a source and a target, which a list of edges needs'
    : 'edges or parents';
  const problem = `the columns ${listHeaders(table)} do not tell ${wanted}; ${REMEDY}`;
  return (given.length === 0 && withoutHeader(table)) || table.reading.fail(table.line, problem);
}

/** Any column beside the id and the label may be a parent under a name that we do not know. */
function warnOfNoEdges(table: Table): void {
  const known = 1 + Number(findColumn(table, 'label') !== NONE);
  if (table.headers.filter(Boolean).length <= known) return;
  const problem = `the columns ${listHeaders(table)} do not tell edges or parents`;
  table.reading.warn(table.line, problem, `the nodes are drawn alone, so ${REMEDY}`);
}
