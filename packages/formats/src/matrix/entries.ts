import { Builder } from '../shared/builder.js';
import type { Reading } from '../shared/reading.js';
import { weigh } from '../shared/weights.js';
import type { FileEdge, FileGraph, Format } from '../types.js';
import { isLikelyMatrix } from './likely.js';

/** A cell that is not 0, between two places in the list of names. */
export interface Entry {
  from: number;
  to: number;
  value: number;
  line?: number;
}

/** The names 1 to `count`. */
export const numbered = (count: number, prefix = ''): string[] =>
  Array.from({ length: count }, (_, at) => `${prefix}${at + 1}`);

/**
 * The graph of a matrix, with an edge from each row to its columns. A symmetric one is undirected.
 * `isHalf` says that the entries are one triangle of such a matrix.
 */
export function graphOfEntries(
  names: readonly string[],
  given: readonly Entry[],
  format: Format,
  reading: Reading,
  isHalf = false,
): FileGraph {
  const builder = new Builder(reading);
  for (const id of names) builder.addNode({ id });
  const isMirrored = !isHalf && isSymmetric(given);
  let entries = isMirrored ? given.filter(({ from, to }) => from <= to) : given;
  // Correlations and the matrices of physical problems relate everything to itself.
  const loops = entries.filter(({ from, to }) => from === to);
  if (names.length > 2 && new Set(loops.map(({ from }) => from)).size === names.length) {
    reading.warn(loops[0].line, 'the diagonal is full', 'its self-loops were left out');
    entries = entries.filter(({ from, to }) => from !== to);
  }
  const isWeighted = entries.some(({ value }) => value !== 1);
  const isDirected = !isHalf && !isMirrored;
  for (const { from, to, value, line } of entries) {
    const edge: FileEdge = { source: names[from], target: names[to] };
    if (isWeighted) weigh(edge, value, reading, line);
    builder.addEdge(edge, line, isDirected);
  }
  return builder.finish(format, isDirected);
}

/** The graph of a JSON list, if that is a matrix. */
export function graphOfRows(rows: unknown[], reading: Reading): FileGraph | undefined {
  const isRow = (row: unknown): row is number[] =>
    Array.isArray(row) && row.length === rows.length && row.every(Number.isFinite);
  if (!rows.every(isRow) || !isLikelyMatrix(rows)) return undefined;
  const entries = rows.flatMap((row, from) =>
    row.flatMap((value, to) => (value === 0 ? [] : { from, to, value })),
  );
  return graphOfEntries(numbered(rows.length), entries, 'json', reading);
}

function isSymmetric(entries: readonly Entry[]): boolean {
  const rows = new Map<number, Map<number, number>>();
  for (const { from, to, value } of entries) {
    if (from < to) rows.set(from, (rows.get(from) ?? new Map<number, number>()).set(to, value));
  }
  let balance = 0;
  for (const { from, to, value } of entries) {
    balance += Math.sign(to - from);
    if (from > to && rows.get(to)?.get(from) !== value) return false;
  }
  return balance === 0;
}
