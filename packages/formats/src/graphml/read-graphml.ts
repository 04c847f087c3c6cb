import { fillEdge, fillNode, hasWidth } from '../shared/attributes.js';
import { Builder } from '../shared/builder.js';
import { startReading } from '../shared/reading.js';
import { textOf, type Fields } from '../shared/values.js';
import type { FileContent, FileEdge, FileGraph, FileNode, ReadOptions } from '../types.js';
import { Declarations } from '../xml/declarations.js';
import { descendantsOf, walkXml, type Element } from '../xml/parse.js';
import { YedFile } from './yed-file.js';

/**
 * Reads GraphML, with its typed attributes, ports and nested graphs, and yEd's labels, sizes,
 * positions, shapes, colours, class members, arrowheads and bends.
 */
export function readGraphml(content: FileContent, options?: ReadOptions): FileGraph {
  const reading = startReading('readGraphml', options);
  const builder = new Builder(reading);
  const keys = { node: new Declarations(reading), edge: new Declarations(reading) };
  const yed = new YedFile();
  /** The open nodes, outermost first. One without an id is `undefined`. */
  const openNodes: (FileNode | undefined)[] = [];
  /** Whether each open graph's edges have a direction, unless they say otherwise. */
  const openGraphs: boolean[] = [];
  let isDirected: boolean | undefined;

  function open({ name, attributes, parent, line }: Element): void {
    if (name === 'graph') {
      const given = attributes.edgedefault?.toLowerCase();
      openGraphs.push(given ? given !== 'undirected' : (openGraphs.at(-1) ?? true));
      isDirected ??= openGraphs[0];
      const group = parent?.name === 'node' ? openNodes.at(-1) : undefined;
      if (group) group.isGroup = true;
    } else if (name === 'node' && parent?.name === 'graph') {
      const node: FileNode | undefined =
        attributes.id === undefined ? undefined : { id: attributes.id };
      const group = openNodes.at(-1);
      openNodes.push(node);
      if (!node) return reading.warn(line, 'a node has no id', 'it was left out');
      if (group) node.parent = group.id;
      builder.addNode(node, line);
    } else if (name === 'locator') {
      reading.warn(line, 'a part of the graph is in another file', 'it was not fetched');
    } else if ((name === 'node' || name === 'edge') && parent && !parent.parent) {
      reading.warn(line, `a ${name} element is outside any graph`, 'it was left out');
    }
  }

  function close(element: Element): boolean {
    const { name, attributes, parent } = element;
    if (name === 'graph') openGraphs.pop();
    else if (name === 'Resource') yed.addResource(element);
    else if (name === 'key') {
      const { id = '', for: kind = 'all' } = attributes;
      const fallback = element.children.find((child) => child.name === 'default')?.text;
      for (const owner of ['node', 'edge'] as const) {
        if (kind !== owner && kind !== 'all') continue;
        keys[owner].declare(id, attributes['attr.name'] ?? id, attributes['attr.type'], fallback);
      }
    } else if (parent?.name !== 'graph') return false;
    else if (name === 'node') {
      const node = openNodes.pop();
      if (node) finishNode(node, element, keys.node, builder, yed);
    } else if (name === 'edge')
      addEdge(element, openGraphs.at(-1) ?? true, keys.edge, builder, yed);
    else if (name === 'hyperedge') addHyperedge(element, openNodes.at(-1), builder);
    return true;
  }

  walkXml(content, 'graphml', reading, { open, close });
  if (isDirected === undefined) reading.fail(undefined, 'the file has no graph element');
  return yed.finish(builder.finish('graphml', isDirected), reading);
}

/** An item's plain values, and the elements inside its other `data`, such as yEd's. */
function dataOf(item: Element, keys: Declarations): { fields: Fields; graphics: Element[] } {
  const fields = keys.start();
  const marked: Element[] = [];
  for (const child of item.children) {
    if (child.name === 'desc') fields.description = child.text.trim();
    if (child.name !== 'data') continue;
    if (child.children.length > 0) marked.push(child);
    else keys.set(fields, child.attributes.key ?? '', child.text);
  }
  return { fields, graphics: marked.flatMap(descendantsOf) };
}

function finishNode(
  node: FileNode,
  element: Element,
  keys: Declarations,
  { reading }: Builder,
  yed: YedFile,
): void {
  const { fields, graphics } = dataOf(element, keys);
  if (graphics.length > 0) yed.addNode(node, { graphics, fields, reading, line: element.line });
  // The tools that write a plain x and y, Gephi first among them, have y upwards.
  fillNode(node, fields, { reading, isYUp: true, isSized: hasWidth(fields) }, element.line);
  const ports = descendantsOf(element).filter(({ name }) => name === 'port');
  const ids = new Set(ports.flatMap(({ attributes }) => attributes.name ?? []));
  if (ids.size > 0) node.ports = [...ids].map((id) => ({ id }));
}

function addEdge(
  element: Element,
  byDefault: boolean,
  keys: Declarations,
  builder: Builder,
  yed: YedFile,
): void {
  const { reading } = builder;
  const { line, attributes } = element;
  const { id, source, target, sourceport, targetport, directed } = attributes;
  if (source === undefined || target === undefined) {
    return reading.warn(line, 'an edge lacks a source or a target', 'it was left out');
  }
  const edge: FileEdge = id === undefined ? { source, target } : { id, source, target };
  if (sourceport !== undefined) edge.sourcePort = sourceport;
  if (targetport !== undefined) edge.targetPort = targetport;
  const { fields, graphics } = dataOf(element, keys);
  if (graphics.length > 0) yed.addEdge(edge, { graphics, fields, reading, line });
  fillEdge(edge, fields, { reading }, line);
  // TinkerPop's name for it.
  const label = edge.label ?? textOf(fields.labelE);
  if (label) edge.label = label;
  builder.addEdge(edge, line, directed === undefined ? byDefault : !/^(false|0)$/i.test(directed));
}

/** A hyperedge is drawn as a dot with an edge to each of its ends. */
function addHyperedge(element: Element, group: FileNode | undefined, builder: Builder): void {
  const { line } = element;
  builder.reading.warn(line, 'a hyperedge cannot be drawn as one edge', 'a dot joins its ends');
  const id = `hyperedge ${element.attributes.id ?? builder.nodes.length}`;
  const dot: FileNode = { id, label: '', width: 8, height: 8, shape: 'ellipse' };
  if (group) dot.parent = group.id;
  builder.addNode(dot, line);
  for (const { name, attributes } of element.children) {
    const { node, type } = attributes;
    if (name !== 'endpoint' || node === undefined) continue;
    const edge = type === 'out' ? { source: node, target: id } : { source: id, target: node };
    builder.addEdge(edge, line, type === 'in' || type === 'out');
  }
}
