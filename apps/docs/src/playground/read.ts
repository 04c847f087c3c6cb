// From a file or typed text to a graph. A reader is fetched when it is first needed.
import type { FileContent, FileEdge, FileGraph, FileNode, Format } from '@espalier/formats';
import { readGraphAsync } from '@espalier/formats/async';
import type { LayoutName } from '@espalier/layouts';
import { hasPositions, structureOf } from './command.js';

export const read = (content: FileContent, fileName = ''): Promise<FileGraph> =>
  readGraphAsync(content, { fileName });

/** What the editor shows for a workbook, which is no text. Links carry this too. */
function asJson({ nodes, edges, isDirected }: FileGraph): string {
  const list = (items: readonly (FileNode | FileEdge)[]): string =>
    items.map(({ data, ...item }) => `\n    ${JSON.stringify({ ...data, ...item })}`).join(',');
  return `{\n  "directed": ${isDirected},\n  "nodes": [${list(nodes)}\n  ],\n  "edges": [${list(edges)}\n  ]\n}\n`;
}

/** A file's text, for the editor. The reader gets its bytes, and knows more encodings. */
function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** What the editor shows for the content that a graph was read from. */
export async function textOf(content: FileContent, graph: FileGraph): Promise<string> {
  if (typeof content === 'string') return content;
  if (graph.format === 'xlsx') return asJson(graph);
  const bytes = new Uint8Array(content);
  if (textFormatOf(graph) !== 'gedcom') return decode(bytes);
  const { gedcomTextOf } = await import('@espalier/formats/internal');
  return gedcomTextOf(bytes, graph.format === 'gedzip');
}

/** The format of that text. */
export const textFormatOf = ({ format }: FileGraph): Format =>
  format === 'xlsx' ? 'json' : format === 'gedzip' ? 'gedcom' : format;

/** The layout to show a new graph with. */
export function firstLayout(graph: FileGraph): LayoutName {
  const { nodes, edges, isDirected } = graph;
  const { isForest, hasGroups, hasPorts, density } = structureOf(graph);
  if (graph.version || hasPositions(nodes)) return 'preset';
  if (graph.options.partners) return 'family';
  if (graph.format === 'mermaid') return 'layered';
  if (edges.length === 0) return 'grid';
  if (isForest && /^(outline|markdown|newick)$/.test(graph.format)) return 'tree';
  if (hasPorts || Object.keys(graph.options).length > 0) return 'layered';
  if (isForest && !hasGroups) return 'tree';
  if (isDirected && edges.length <= 2000 && (nodes.length <= 30 || density <= 2)) return 'layered';
  return hasGroups ? 'cose' : 'force';
}

/** Whether `after` is an edit of `before`, and not another graph. */
export function isEditOf(before: FileGraph | undefined, after: FileGraph): boolean {
  const ids = new Set(before?.nodes.map(({ id, label }) => label || id));
  const kept = after.nodes.filter(({ id, label }) => ids.has(label || id));
  return !!before && textFormatOf(before) === after.format && 2 * kept.length >= after.nodes.length;
}
