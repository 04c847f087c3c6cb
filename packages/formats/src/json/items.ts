import type { Id } from '@espalier/core';
import { show } from '@espalier/core/internal';
import type { Reading } from '../shared/reading.js';
import { isId, isRecord, type Fields } from '../shared/values.js';

/** An id. NetworkX writes a tuple as a list. */
export function idOf(value: unknown): Id | undefined {
  if (isId(value)) return value;
  return Array.isArray(value) && value.every(isId) ? `(${value.join(', ')})` : undefined;
}

/** The list in the field `name`, which may be missing. */
export function listOf(value: unknown, name: string, reading: Reading): unknown[] {
  if (value == null) return [];
  if (Array.isArray(value)) return value;
  return reading.fail(undefined, `"${name}" is ${show(value)}; give a list`);
}

/** The same, for a list of objects. */
export function recordsOf(value: unknown, name: string, reading: Reading): Fields[] {
  const list = listOf(value, name, reading);
  if (list.every(isRecord)) return list;
  const index = list.findIndex((item) => !isRecord(item));
  const problem = `item ${index} of "${name}" is ${show(list[index])}; give an object`;
  return reading.fail(undefined, problem);
}

/** Warns of an edge that lacks an end. */
export function skipEdge(edge: unknown, reading: Reading): void {
  reading.warn(undefined, `the edge ${show(edge)} lacks a source or a target`, 'it was left out');
}

/** Warns of a node that has no id. */
export function skipNode(node: unknown, reading: Reading): void {
  reading.warn(undefined, `the node ${show(node)} has no id`, 'it was left out');
}
