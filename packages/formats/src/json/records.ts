import { fillNode } from '../shared/attributes.js';
import { Builder } from '../shared/builder.js';
import { addHierarchy, type Member } from '../shared/hierarchy.js';
import { columnsFor, plainName } from '../shared/names.js';
import type { Reading } from '../shared/reading.js';
import { areBoxHeights } from '../shared/stature.js';
import { isRecord, lengthOf } from '../shared/values.js';
import type { FileGraph, FileNode } from '../types.js';
import { idOf, skipNode } from './items.js';
import { peopleOf } from './people.js';

/** Reads a list of rows with an id and a parent as a tree, if that is what it is. */
export function readRecords(list: unknown[], reading: Reading): FileGraph | undefined {
  const seen = new Set<string>();
  for (const row of list) if (isRecord(row)) for (const name in row) seen.add(name);
  const names = [...seen];
  const plain = names.map(plainName);
  const [idColumn] = [...columnsFor('id', plain), ...columnsFor('label', plain)];
  const [parentColumn] = columnsFor('parent', plain);
  if (idColumn === undefined || parentColumn === undefined) return undefined;
  if (seen.has('source') && seen.has('target')) return undefined;

  reading.checkLimit('nodes', list.length);
  const [idName, parentName] = [names[idColumn], names[parentColumn]];
  const rows = list.filter(isRecord);
  const people = peopleOf(rows);
  const heights = rows.flatMap((row) => lengthOf(row.height ?? row.Height) ?? []);
  const isSized = plain.includes('width') || areBoxHeights(heights, plain);
  const members: Member[] = [];
  for (const row of list) {
    const id = isRecord(row) ? idOf(row[idName]) : undefined;
    if (!isRecord(row) || id === undefined) {
      skipNode(row, reading);
      continue;
    }
    const node: FileNode = { id };
    const above = row[parentName];
    const parent = idOf(isRecord(above) ? above[idName] : above);
    const taken = parent === undefined ? [idName] : [idName, parentName];
    fillNode(node, row, { reading, taken, isSized });
    people.present(node, row);
    members.push({
      node,
      parent: parent === '' ? undefined : parent,
      aliases: () => people.aliasesOf(row),
    });
  }
  const builder = new Builder(reading);
  addHierarchy(builder, members);
  return builder.finish('json');
}
