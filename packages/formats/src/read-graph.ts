import { LayoutError } from '@espalier/core';
import { oneOf, refuse } from '@espalier/core/internal';
import { readCsv } from './csv.js';
import { formatOfContent, formatOfName } from './detect.js';
import { readDot } from './dot.js';
import { readGexf } from './gexf.js';
import { readGraphml } from './graphml.js';
import { readJson } from './json.js';
import { startReading } from './shared/reading.js';
import type { FileContent, FileGraph, ReadGraphOptions } from './types.js';

const READERS = {
  json: readJson,
  csv: readCsv,
  dot: readDot,
  graphml: readGraphml,
  gexf: readGexf,
};

/**
 * Reads a graph from JSON, CSV, TSV, DOT, GraphML or GEXF. The result is input for any layout.
 * What is wrong but can be drawn comes back in `warnings`; anything else throws a `LayoutError`.
 *
 * ```ts
 * const graph = readGraph(bytes, { fileName: 'staff.csv' });
 * layered(graph, graph.options);
 * ```
 */
export function readGraph(content: FileContent, options: ReadGraphOptions = {}): FileGraph {
  const reading = startReading('readGraph', options, ['fileName', 'format', 'columns', 'nodes']);
  const { fileName = '', format: given, columns, nodes, ...shared } = options;
  if (typeof fileName !== 'string') refuse('invalid-option', '"fileName"', fileName, 'a string');
  const formats = Object.keys(READERS);
  if (given !== undefined && !formats.includes(given)) {
    refuse('invalid-option', '"format"', given, oneOf(given, formats));
  }
  const format = given ?? formatOfName(fileName) ?? formatOfContent(content, reading);
  if (format === 'csv') return readCsv(content, { ...shared, columns, nodes });

  if (nodes !== undefined || Object.values(columns ?? {}).some((name) => name !== undefined)) {
    const option = nodes === undefined ? 'columns' : 'nodes';
    const message = `"${option}" is for CSV and TSV, and this file is "${format}"; leave it out.`;
    throw new LayoutError('invalid-option', message);
  }
  return READERS[format](content, shared);
}
