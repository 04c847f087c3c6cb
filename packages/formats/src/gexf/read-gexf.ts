import { show } from '@espalier/core/internal';
import { fillEdge, fillNode, hasWidth } from '../shared/attributes.js';
import { Builder } from '../shared/builder.js';
import { startReading } from '../shared/reading.js';
import { put, type Fields } from '../shared/values.js';
import type { FileContent, FileEdge, FileGraph, FileNode, ReadOptions } from '../types.js';
import { Declarations } from '../xml/declarations.js';
import { descendantsOf, walkXml, type Element } from '../xml/parse.js';
import { hasTime, inTimeOrder } from './time.js';
import { addEdgeLooks, addNodeLooks } from './viz.js';

const NODE_FIELDS = ['id', 'pid', 'label'];
const EDGE_FIELDS = ['id', 'source', 'target', 'type'];

/** Reads GEXF 1.1 to 1.3, with its typed attributes, hierarchy, positions, shapes and colours. */
export function readGexf(content: FileContent, options?: ReadOptions): FileGraph {
  const reading = startReading('readGexf', options);
  const builder = new Builder(reading);
  const declared = { node: new Declarations(reading), edge: new Declarations(reading) };
  /** The open nodes, outermost first. One without an id is `undefined`. */
  const openNodes: (FileNode | undefined)[] = [];
  let edgeType: string | undefined;

  function open(element: Element): void {
    const { name, attributes, line } = element;
    if (name === 'graph') edgeType = attributes.defaultedgetype ?? 'undirected';
    else if (hasTime(element)) {
      const outcome = 'all its nodes and edges are drawn, each with its latest values';
      reading.warnOnce('time', line, 'the graph changes over time', outcome);
    }
    if (name === 'node') {
      const { id, pid, label } = attributes;
      const parent = pid || openNodes.at(-1)?.id;
      const node: FileNode | undefined = id === undefined ? undefined : { id };
      openNodes.push(node);
      if (!node) return reading.warn(line, 'a node has no id', 'it was left out');
      if (label !== undefined) node.label = label;
      if (parent !== undefined) node.parent = parent;
      builder.addNode(node, line);
    }
  }

  function close(element: Element): boolean {
    const { name, attributes, parent } = element;
    if (name === 'attribute') {
      const { id = '', title = id, type } = attributes;
      const fallback = element.children.find((child) => child.name === 'default')?.text;
      declared[parent?.attributes.class === 'edge' ? 'edge' : 'node'].declare(
        id,
        title,
        type,
        fallback,
      );
    } else if (name === 'node') {
      const node = openNodes.pop();
      if (node) finishNode(node, element, declared.node, builder);
    } else if (name === 'edge') addEdge(element, edgeType, declared.edge, builder);
    else return false;
    return true;
  }

  walkXml(content, 'gexf', reading, { open, close });
  if (edgeType === undefined) reading.fail(undefined, 'the file has no graph element');
  return builder.finish('gexf', !isUndirected(edgeType));
}

const isUndirected = (type = ''): boolean => type.toLowerCase() === 'undirected';

/** An item's XML attributes but those `taken`, and the values of its declared ones. */
function fieldsOf(
  item: Element,
  parts: Element[],
  taken: string[],
  declared: Declarations,
): Fields {
  const fields = declared.start();
  for (const name in item.attributes) {
    if (!taken.includes(name)) put(fields, name, item.attributes[name]);
  }
  for (const { name, attributes } of parts) {
    if (name !== 'attvalue') continue;
    declared.set(fields, attributes.for ?? attributes.id ?? '', attributes.value ?? '');
  }
  return fields;
}

function finishNode(
  node: FileNode,
  element: Element,
  declared: Declarations,
  { reading }: Builder,
): void {
  const parts = inTimeOrder(descendantsOf(element));
  const fields = fieldsOf(element, parts, NODE_FIELDS, declared);
  const how = { reading, isYUp: true, isSized: hasWidth(fields) };
  fillNode(node, fields, how, element.line);
  addNodeLooks(node, parts, how);
  for (const { name, attributes, line } of parts) {
    if (name !== 'parent' || attributes.for === undefined) continue;
    node.parent ??= attributes.for;
    if (node.parent === attributes.for) continue;
    const problem = `${show(node.id)} has a second parent, ${show(attributes.for)}`;
    reading.warn(line, problem, `it is drawn in ${show(node.parent)}`);
  }
}

function addEdge(
  element: Element,
  usualType: string | undefined,
  declared: Declarations,
  builder: Builder,
): void {
  const { reading } = builder;
  const { line } = element;
  const { id, source, target, type = usualType } = element.attributes;
  if (source === undefined || target === undefined) {
    return reading.warn(line, 'an edge lacks a source or a target', 'it was left out');
  }
  const edge: FileEdge = id === undefined ? { source, target } : { id, source, target };
  const parts = inTimeOrder(descendantsOf(element));
  fillEdge(edge, fieldsOf(element, parts, EDGE_FIELDS, declared), { reading }, line);
  addEdgeLooks(edge, parts);
  if (type === 'mutual') (edge.style ??= {}).sourceArrow = 'triangle';
  builder.addEdge(edge, line, !isUndirected(type));
}
