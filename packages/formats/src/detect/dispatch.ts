// What readGraph and readGraphAsync do before they have a reader.
import { LayoutError } from '@espalier/core';
import { oneOf, refuse } from '@espalier/core/internal';
import { startReading } from '../shared/reading.js';
import type { FileContent, FileGraph, Format, ReadGraphOptions, XlsxOptions } from '../types.js';
import { detectFormat } from './detect.js';

export type Reader = (content: FileContent, options: XlsxOptions) => FileGraph;

/** Checks the options of the function `owner`, and gives the format and those for its reader. */
export function dispatch(
  owner: string,
  formats: readonly string[],
  content: FileContent,
  options: ReadGraphOptions,
): [Format, XlsxOptions] {
  const reading = startReading(owner, options, ['fileName', 'format', 'columns', 'nodes', 'sheet']);
  const { fileName = '', format: given, columns, nodes, sheet, ...shared } = options;
  if (typeof fileName !== 'string') refuse('invalid-option', '"fileName"', fileName, 'a string');
  if (given !== undefined && !formats.includes(given)) {
    refuse('invalid-option', '"format"', given, oneOf(given, formats));
  }
  const isTable =
    nodes !== undefined || Object.values(columns ?? {}).some((name) => name !== undefined);
  const format = given ?? detectFormat(content, fileName.trim(), isTable, reading);
  const refuseOption = (option: string, use: string): never => {
    throw new LayoutError(
      'invalid-option',
      `"${option}" is for ${use}, and this file is "${format}"; leave it out.`,
    );
  };
  if (format === 'xlsx') return [format, { ...shared, columns, nodes, sheet }];
  if (sheet !== undefined) refuseOption('sheet', 'workbooks');
  if (format === 'csv') return [format, { ...shared, columns, nodes }];
  if (isTable) refuseOption(nodes === undefined ? 'columns' : 'nodes', 'CSV and TSV');
  return [format, shared];
}
