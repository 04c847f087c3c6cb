import { fillEdge, fillNode, hasWidth } from '../shared/attributes.js';
import { Builder } from '../shared/builder.js';
import { decode } from '../shared/decode.js';
import { startReading, type Reading } from '../shared/reading.js';
import { isId, textOf, type Fields } from '../shared/values.js';
import { weigh } from '../shared/weights.js';
import type { FileContent, FileEdge, FileGraph, FileNode, ReadOptions } from '../types.js';
import { addEdgeLooks, addNodeLooks, labelOf } from './graphics.js';
import { parseGml } from './parse.js';

const LOOKS = ['graphics', 'LabelGraphics'];

interface Listed {
  fields: Fields;
  line: number;
}

/** Reads GML, the Graph Modelling Language, as NetworkX, igraph, Gephi and yEd write it. */
export function readGml(content: FileContent, options?: ReadOptions): FileGraph {
  const reading: Reading = startReading('readGml', options);
  const lists: Record<'node' | 'edge', Listed[]> = { node: [], edge: [] };
  let head: Fields | undefined;
  const top = parseGml(decode(content, reading), reading, (written, fields, depth, line) => {
    const key = written.toLowerCase();
    if (depth === 1 && key === 'graph') {
      if (head)
        reading.warnOnce('graphs', line, 'the file has several graphs', 'the first is drawn');
      head ??= fields;
    } else if (depth === 2 && (key === 'node' || key === 'edge')) {
      if (!head) reading.checkLimit(`${key}s`, lists[key].push({ fields, line }), line);
    } else return false;
    return true;
  });
  if (!head) reading.fail(undefined, 'the file has no "graph [ … ]", so it is not GML');

  const builder = new Builder(reading);
  const isYed = /yFiles|yEd/i.test(textOf(top.Creator) ?? '');
  for (const { fields, line } of lists.node) {
    const id = [fields.id, fields.label, fields.name].find(isId);
    if (id === undefined) {
      reading.warn(line, 'a node has no id', 'it was left out');
      continue;
    }
    const node: FileNode = { id };
    // igraph writes an empty string for an attribute that a node lacks.
    const label = labelOf(fields) ?? (textOf(fields.label) || (isYed ? '' : undefined));
    if (label !== undefined) node.label = label;
    if (fields.label === '') delete fields.label;
    if (fields.isGroup === 1) node.isGroup = true;
    if (isId(fields.gid)) node.parent = fields.gid;
    const taken = ['id', 'label', 'isGroup', 'gid', ...LOOKS];
    fillNode(node, fields, { reading, taken, isSized: hasWidth(fields) }, line);
    addNodeLooks(node, fields, isYed, reading, line);
    builder.addNode(node, line);
  }

  const isDirected = head.directed === 1 || head.directed === 'true';
  for (const { fields, line } of lists.edge) {
    const { source, target } = fields;
    if (!isId(source) || !isId(target)) {
      reading.warn(line, 'an edge lacks a source or a target', 'it was left out');
      continue;
    }
    const edge: FileEdge = { source, target };
    const label = labelOf(fields) ?? textOf(fields.label);
    if (label) edge.label = label;
    // Gephi, and the data sets that Newman published, call the weight "value".
    const weight =
      fields.weight === undefined && typeof fields.value === 'number' ? 'value' : 'weight';
    if (fields[weight] !== undefined) weigh(edge, fields[weight], reading, line);
    fillEdge(
      edge,
      fields,
      { reading, taken: ['source', 'target', 'label', weight, ...LOOKS] },
      line,
    );
    addEdgeLooks(edge, fields, isYed, reading, line);
    builder.addEdge(edge, line, isDirected);
  }
  const graph = builder.finish('gml', isDirected);
  const title = textOf(head.label);
  if (title) graph.title = title;
  return graph;
}
