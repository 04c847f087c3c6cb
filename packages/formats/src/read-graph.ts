import { LayoutError } from '@espalier/core';
import { readCsv } from './csv.js';
import { dispatch, type Reader } from './detect/dispatch.js';
import { readDot } from './dot.js';
import { readEdgeList } from './edge-list.js';
import { readGedcom } from './gedcom/read-gedcom.js';
import { readGexf } from './gexf.js';
import { readGml } from './gml.js';
import { readGraphml } from './graphml.js';
import { readJson } from './json.js';
import { readMatrixMarket } from './matrix-market.js';
import { readMatrix } from './matrix.js';
import { readMermaid } from './mermaid.js';
import { readNewick } from './newick.js';
import { readNpm } from './npm.js';
import { readOutline } from './outline.js';
import { readPajek } from './pajek.js';
import { readTgf } from './tgf.js';
import type { FileContent, FileGraph, Format, ReadGraphOptions } from './types.js';

/** Stands for a reader whose parser would be dead weight in most bundles. */
const apart =
  (kind: string, reader: string, entry: Format): Reader =>
  () => {
    const remedy = `use readGraphAsync in "@espalier/formats/async", or ${reader} in "@espalier/formats/${entry}"`;
    throw new LayoutError(
      'invalid-file',
      `The file is ${kind}, which readGraph has no parser for; ${remedy}.`,
    );
  };

const READERS: Record<Format, Reader> = {
  json: readJson,
  csv: readCsv,
  dot: readDot,
  graphml: readGraphml,
  gexf: readGexf,
  mermaid: readMermaid,
  outline: readOutline,
  'edge-list': readEdgeList,
  matrix: readMatrix,
  'matrix-market': readMatrixMarket,
  gml: readGml,
  pajek: readPajek,
  tgf: readTgf,
  newick: readNewick,
  gedcom: readGedcom,
  npm: readNpm,
  xlsx: /* @__PURE__ */ apart('an .xlsx workbook', 'readXlsx', 'xlsx'),
  gedzip: /* @__PURE__ */ apart('a ZIP archive with a family tree', 'readGedzip', 'gedzip'),
  markdown: /* @__PURE__ */ apart('a Markdown outline', 'readMarkdown', 'markdown'),
};

/**
 * Reads a graph from a file in any format but .xlsx, zipped GEDCOM and Markdown outlines, which
 * need `readGraphAsync`. The result is input for any layout. What is wrong but can be drawn comes
 * back in `warnings`; anything else throws a `LayoutError`.
 *
 * ```ts
 * const graph = readGraph(bytes, { fileName: 'staff.csv' });
 * layered(graph, graph.options);
 * ```
 */
export function readGraph(content: FileContent, options: ReadGraphOptions = {}): FileGraph {
  const [format, own] = dispatch('readGraph', Object.keys(READERS), content, options);
  return READERS[format](content, own);
}
