// From a file or typed text to a graph. A reader is fetched when it is first needed.
import type { FileContent, FileGraph } from '@espalier/formats';
import type { LayoutName } from '@espalier/layouts';
import { hasPositions, structureOf } from './command.js';

export async function read(content: FileContent, fileName = ''): Promise<FileGraph> {
  const isJson =
    /\.json$/i.test(fileName) || (typeof content === 'string' && /^\s*\{/.test(content));
  if (isJson) return (await import('@espalier/formats/json')).readJson(content);
  if (/\.[ct]sv$/i.test(fileName)) return (await import('@espalier/formats/csv')).readCsv(content);
  return (await import('@espalier/formats')).readGraph(content, { fileName });
}

/** A file's text, for the editor. The reader gets its bytes, and knows more encodings. */
export function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** The layout to show a new graph with. */
export function firstLayout(graph: FileGraph): LayoutName {
  const { nodes, edges, isDirected } = graph;
  const { isForest, hasGroups, hasPorts, density } = structureOf(graph);
  if (graph.version || hasPositions(nodes)) return 'preset';
  if (edges.length === 0) return 'grid';
  if (hasPorts || Object.keys(graph.options).length > 0) return 'layered';
  if (isForest && !hasGroups) return 'tree';
  if (isDirected && edges.length <= 2000 && (nodes.length <= 30 || density <= 2)) return 'layered';
  return hasGroups ? 'cose' : 'force';
}

/** Whether `after` is an edit of `before`, and not another graph. */
export function isEditOf(before: FileGraph | undefined, after: FileGraph): boolean {
  const ids = new Set(before?.nodes.map(({ id, label }) => label || id));
  const kept = after.nodes.filter(({ id, label }) => ids.has(label || id));
  return before?.format === after.format && 2 * kept.length >= after.nodes.length;
}
