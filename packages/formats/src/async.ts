import { dispatch, type Reader } from './detect/dispatch.js';
import type { FileContent, FileGraph, Format, ReadGraphOptions } from './types.js';

export type { FileEdge, FileGraph, FileNode, ReadGraphOptions } from './types.js';

const LOADERS: Record<Format, () => Promise<Reader>> = {
  json: async () => (await import('./json.js')).readJson,
  csv: async () => (await import('./csv.js')).readCsv,
  dot: async () => (await import('./dot.js')).readDot,
  graphml: async () => (await import('./graphml.js')).readGraphml,
  gexf: async () => (await import('./gexf.js')).readGexf,
  mermaid: async () => (await import('./mermaid.js')).readMermaid,
  xlsx: async () => (await import('./xlsx.js')).readXlsx,
  outline: async () => (await import('./outline.js')).readOutline,
  markdown: async () => (await import('./markdown.js')).readMarkdown,
  'edge-list': async () => (await import('./edge-list.js')).readEdgeList,
  matrix: async () => (await import('./matrix.js')).readMatrix,
  'matrix-market': async () => (await import('./matrix-market.js')).readMatrixMarket,
  gml: async () => (await import('./gml.js')).readGml,
  pajek: async () => (await import('./pajek.js')).readPajek,
  tgf: async () => (await import('./tgf.js')).readTgf,
  newick: async () => (await import('./newick.js')).readNewick,
  gedcom: async () => (await import('./gedcom.js')).readGedcom,
  gedzip: async () => (await import('./gedzip.js')).readGedzip,
  npm: async () => (await import('./npm.js')).readNpm,
};

/**
 * Like `readGraph`, but for every format, archives and Markdown outlines too. It loads only the reader
 * that the file needs, so a bundler that splits code can put the others aside.
 *
 * ```ts
 * const graph = await readGraphAsync(bytes, { fileName: 'staff.xlsx', sheet: 'People' });
 * ```
 */
export async function readGraphAsync(
  content: FileContent,
  options: ReadGraphOptions = {},
): Promise<FileGraph> {
  const [format, own] = dispatch('readGraphAsync', Object.keys(LOADERS), content, options);
  return (await LOADERS[format]())(content, own);
}
