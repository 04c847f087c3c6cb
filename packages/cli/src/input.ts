import { readFile } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { LayoutError } from '@espalier/core';
import type { Columns, FileGraph, FileLimits } from '@espalier/formats';
import { readGraphAsync } from '@espalier/formats/async';
import { failure, reasonOf, UsageError } from './errors.js';
import { choiceFlag, jsonFlag, switchFlag, textFlag, type Flag, type Values } from './flags.js';
import { count, type Reporter } from './terminal.js';

/** The reader splits at commas, as only it knows whether a header has one. */
const columnsFlag = (help: string): Flag<string[]> => ({
  placeholder: 'A,B',
  help,
  repeats: true,
  read: (text) => [text],
});

/** Flags that go to the reader. */
export const INPUT_FLAGS = {
  inputFormat: choiceFlag(
    [
      'json',
      'csv',
      'dot',
      'graphml',
      'gexf',
      'mermaid',
      'xlsx',
      'outline',
      'markdown',
      'edge-list',
      'matrix',
      'matrix-market',
      'gml',
      'pajek',
      'tgf',
      'newick',
      'gedcom',
      'gedzip',
      'npm',
    ],
    'detected',
  ),
  sheet: textFlag('NAME', 'Of a workbook, or its number. Default: the first with edges'),
  encoding: textFlag('NAME', 'Such as shift_jis. Default: detected'),
  strict: switchFlag('Refuses a file with a fault, and does not mend it'),
  undirected: switchFlag('Reads every edge as having no direction'),
  nodes: textFlag('FILE', 'A second table, of the nodes'),
  sourceColumn: textFlag('NAME', 'In a table of edges: where each starts,'),
  targetColumn: textFlag('NAME', 'where it ends,'),
  weightColumn: textFlag('NAME', 'and its weight'),
  idColumn: textFlag('NAME', "In a table of nodes: each one's id,"),
  parentColumn: textFlag('NAME', "its parent's id,"),
  labelColumn: columnsFlag('and its text, a line for each column'),
  inputLimits: jsonFlag('The most bytes, nodes, edges and depth to read'),
};

export type InputFlags = Values<typeof INPUT_FLAGS>;

/** A file of this size takes long enough to read that the bar should be there before. */
const LONG_BYTES = 2_000_000;
/** More than this would scroll the outcome away in a terminal. A log gets them all. */
const MOST_WARNINGS = 20;

export const sourceName = (file: string): string => (file === '-' ? 'standard input' : file);

/** The reader's messages name its options, which here are flags. */
const inFlags = (message: string): string =>
  message
    .replace(/"columns\.(\w+)"/g, '--$1-column')
    .replace(
      /"columns": a source and a target, or an id and a parent/,
      '--source-column and --target-column, or --id-column and --parent-column',
    )
    .replace(/^"columns"/, 'A --…-column flag')
    .replace(/(^|give |with )"sheet"/g, '$1--sheet')
    .replace(/give its "format"/, 'give --input-format')
    .replace(/"limits\.(\w+)"/g, '"$1" in --input-limits')
    .replace(/(^|give )(?:its )?"(encoding|nodes)"(?=$|\.| is | if )/g, '$1--$2');

const bytesOf = (path: string): Promise<Uint8Array> =>
  readFile(path).catch(failure(`Cannot read ${path}`));

/** Reads the graph, and prints its warnings. */
export async function readInput(
  file: string,
  flags: InputFlags,
  stdin: Readable,
  reporter: Reporter,
): Promise<FileGraph> {
  const bytes = await (file === '-'
    ? buffer(stdin).catch(failure('Cannot read standard input'))
    : bytesOf(file));
  const nodes = flags.nodes === undefined ? undefined : await bytesOf(flags.nodes);
  reporter.begin(bytes.length + (nodes?.length ?? 0) > LONG_BYTES);
  reporter.progress('Reading', 0);
  const columns = Object.entries(flags)
    .filter(([name]) => name.endsWith('Column'))
    .map(([name, column]) => [
      name.replace('Column', ''),
      Array.isArray(column) && column.length === 1 ? column[0] : column,
    ]);
  const graph = await read(sourceName(file), bytes, {
    fileName: file === '-' ? undefined : file,
    format: flags.inputFormat,
    sheet: flags.sheet,
    strict: flags.strict,
    encoding: flags.encoding,
    limits: flags.inputLimits as FileLimits | undefined,
    ...(nodes && { nodes }),
    ...(columns.length > 0 && { columns: Object.fromEntries(columns) as Columns }),
  });
  const shown = reporter.isTerminal ? graph.warnings.slice(0, MOST_WARNINGS) : graph.warnings;
  for (const { message } of shown)
    reporter.warn(`espalier: warning: ${sourceName(file)}: ${inFlags(message)}`);
  const more = graph.warnings.length - shown.length;
  if (more > 0) reporter.warn(`espalier: ${count(more, 'more warning')}; 2> FILE keeps them all.`);
  return flags.undirected ? asUndirected(graph) : graph;
}

/** Most lists of edges have no way to say this themselves. */
const asUndirected = (graph: FileGraph): FileGraph => ({
  ...graph,
  isDirected: false,
  edges: graph.edges.map((edge) => ({
    ...edge,
    style: { ...edge.style, sourceArrow: 'none', targetArrow: 'none' },
  })),
});

/** The stored drawing that `--previous` names. */
export async function readPrevious(path: string | undefined): Promise<FileGraph | undefined> {
  if (path === undefined) return undefined;
  const drawing = await read(path, await bytesOf(path), { fileName: path });
  if (isDrawing(drawing)) return drawing;
  throw new UsageError(`--previous is ${path}, which is no drawing; give what -o NAME.json wrote.`);
}

export const isDrawing = (graph: object): boolean => 'version' in graph && 'bounds' in graph;

async function read(
  source: string,
  ...[bytes, options]: Parameters<typeof readGraphAsync>
): Promise<FileGraph> {
  try {
    return await readGraphAsync(bytes, options);
  } catch (cause) {
    const isUsage = cause instanceof LayoutError && cause.code.endsWith('-option');
    throw new (isUsage ? UsageError : Error)(`${source}: ${inFlags(reasonOf(cause))}`, { cause });
  }
}
