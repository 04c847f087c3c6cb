import { fillEdge, fillNode } from '../shared/attributes.js';
import { Builder } from '../shared/builder.js';
import type { Reading } from '../shared/reading.js';
import { isRecord, keep, type Fields } from '../shared/values.js';
import type { FileEdge, FileGraph, FileNode } from '../types.js';
import { idOf, recordsOf, skipEdge, skipNode } from './items.js';

/** An element has its id or its ends inside `data`, and neither outside. */
function isElement(item: unknown): boolean {
  if (!isRecord(item) || !isRecord(item.data)) return false;
  const isNamedOutside = ['id', 'key', 'source', 'from', 'children'].some((name) => name in item);
  return !isNamedOutside && ('id' in item.data || 'source' in item.data);
}

export function isCytoscape(json: Fields | unknown[]): boolean {
  if (Array.isArray(json)) return json.some(isElement);
  const { elements, nodes, edges } = json;
  if (nodes === undefined && edges === undefined && !('children' in json)) {
    return isRecord(elements) || Array.isArray(elements);
  }
  return [nodes, edges].some((list) => Array.isArray(list) && isElement(list[0]));
}

/** Reads Cytoscape's elements: one list or two, alone or under `elements`. */
export function readCytoscape(json: Fields | unknown[], reading: Reading): FileGraph {
  const builder = new Builder(reading);
  const elements = Array.isArray(json) ? json : (json.elements ?? json);
  if (isRecord(elements)) {
    for (const node of recordsOf(elements.nodes, 'nodes', reading)) addNode(node, builder);
    for (const edge of recordsOf(elements.edges, 'edges', reading)) addEdge(edge, builder);
  } else {
    for (const element of recordsOf(elements, 'elements', reading)) {
      const { source, target } = dataOf(element);
      const group = element.group ?? (source != null && target != null ? 'edges' : 'nodes');
      (group === 'edges' ? addEdge : addNode)(element, builder);
    }
  }
  return builder.finish('json');
}

const dataOf = ({ data }: Fields): Fields => (isRecord(data) ? data : {});

const NODE_FIELDS = ['id', 'parent'];
const EDGE_FIELDS = ['id', 'source', 'target'];

function addNode(element: Fields, builder: Builder): void {
  const { reading } = builder;
  const data = dataOf(element);
  const [id, parent] = [idOf(data.id), idOf(data.parent)];
  if (id === undefined) return skipNode(element, reading);
  const node: FileNode = { id };
  if (parent !== undefined && parent !== '') node.parent = parent;
  fillNode(node, data, { reading, taken: NODE_FIELDS });
  if (isRecord(element.position)) fillNode(node, element.position, { reading });
  if (element.locked === true && node.x !== undefined) node.fixed = true;
  if (element.classes) keep(node, 'classes', element.classes);
  builder.addNode(node);
}

function addEdge(element: Fields, builder: Builder): void {
  const { reading } = builder;
  const data = dataOf(element);
  const [id, source, target] = EDGE_FIELDS.map((name) => idOf(data[name]));
  if (source === undefined || target === undefined) return skipEdge(data, reading);
  const edge: FileEdge = id === undefined ? { source, target } : { id, source, target };
  fillEdge(edge, data, { reading, taken: EDGE_FIELDS });
  if (element.classes) keep(edge, 'classes', element.classes);
  builder.addEdge(edge);
}
