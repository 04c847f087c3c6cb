import { readClusters } from './dot/clusters.js';
import { createContext } from './dot/context.js';
import { toEdge } from './dot/edges.js';
import { declaredCharset } from './dot/lexer.js';
import { toNode } from './dot/nodes.js';
import { parse } from './dot/parse.js';
import { withPorts } from './dot/ports.js';
import { readPositions } from './dot/positions.js';
import { createSource } from './dot/source.js';
import { readCaption } from './dot/titles.js';
import { readWishes } from './dot/wishes.js';
import { decode } from './shared/decode.js';
import { labelOptions, withHints } from './shared/label-options.js';
import { startReading } from './shared/reading.js';
import type { FileContent, FileGraph, ReadOptions } from './types.js';

/** The graph of a DOT file. */
export interface DotGraph extends FileGraph {
  /** The graph's own attributes that are not in `options`, such as `label` and `bgcolor`. */
  data: Record<string, unknown>;
}

/**
 * Reads a graph in Graphviz's DOT language. Nodes come with sizes that hold their labels, clusters
 * become groups, and `options` suits `layered`. Throws a `LayoutError` that names the line.
 *
 * @example
 * const graph = readDot('digraph { rankdir=LR; a -> {b c} }');
 * layered(graph, graph.options);
 */
export function readDot(content: FileContent, options?: ReadOptions): DotGraph {
  const reading = startReading('readDot', options);
  const source = createSource(decode(content, reading, declaredCharset), reading);
  const file = parse(source);
  const context = createContext(source, file);

  const clusters = readClusters(file, context);
  const bodies = file.nodes.map((node, at) => toNode(node, clusters.parentOf[at], context));
  readPositions(file, bodies, context);
  const edges = file.edges.map((edge) => toEdge(edge, bodies, clusters, context));
  const nodes = [...bodies.map(withPorts), ...clusters.groups];
  const wishes = { ...readWishes(file, edges, context), ...labelOptions(nodes, edges) };
  const caption = readCaption(context);
  return {
    nodes,
    edges,
    format: 'dot',
    isDirected: file.isDirected,
    options: withHints(wishes),
    ...(caption && { caption }),
    ...context.backdrop,
    data: context.graph.rest() ?? {},
    warnings: reading.warnings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
  };
}
