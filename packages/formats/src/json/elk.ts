import type { Id } from '@espalier/core';
import { measureText } from '@espalier/core/internal/scene';
import { fillEdge, fillNode } from '../shared/attributes.js';
import { Builder } from '../shared/builder.js';
import type { Reading } from '../shared/reading.js';
import { coordinateOf, isRecord, keep, lengthOf, textOf, type Fields } from '../shared/values.js';
import type { FileEdge, FileGraph, FileNode } from '../types.js';
import { directionOf, optionOf, wishesOf } from './elk-options.js';
import { portsOf } from './elk-ports.js';
import { idOf, listOf, recordsOf, skipEdge, skipNode } from './items.js';

const NODE_FIELDS = ['id', 'children', 'edges', 'ports', 'labels'];
const EDGE_FIELDS = 'id sources targets source target sourcePort targetPort labels'.split(' ');

const LABEL_MARGIN = 10;

const listsWith = (list: unknown, name: string): boolean =>
  Array.isArray(list) && isRecord(list[0]) && name in list[0];

/** Whether nested `children` are ELK's groups, and not a tree. */
export function isElk(root: Fields): boolean {
  if (Array.isArray(root.edges)) return true;
  const stack = [root];
  for (let item = stack.pop(); item; item = stack.pop()) {
    const { layoutOptions, edges, ports, labels, children } = item;
    if (isRecord(layoutOptions) || listsWith(ports, 'id') || listsWith(labels, 'text')) return true;
    if (listsWith(edges, 'sources') || listsWith(edges, 'source')) return true;
    if (Array.isArray(children))
      for (const child of children) if (isRecord(child)) stack.push(child);
  }
  return false;
}

/** A node still to be read, and the top left corner of its parent, which its position is from. */
interface Pending {
  item: Fields;
  parent?: Id;
  left: number;
  top: number;
  depth: number;
}

/** Reads an ELK graph. The root is the drawing itself, and no node. */
export function readElk(root: Fields, reading: Reading): FileGraph {
  const builder = new Builder(reading);
  const ownerOfPort = new Map<string, Id>();
  const inFixedOrder = new Set<string>();
  const edgeLists = [root.edges];
  const stack: Pending[] = [];
  const open = (group: Fields, place: Omit<Pending, 'item'>): void => {
    const children = recordsOf(group.children, 'children', reading);
    for (const item of children.toReversed()) stack.push({ item, ...place });
  };

  // The root has no border for its ports to sit on, so they become nodes.
  const outerPorts = recordsOf(root.ports, 'ports', reading);
  const children = [...outerPorts, ...listOf(root.children, 'children', reading)];
  open({ children }, { left: 0, top: 0, depth: 1 });
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { item, depth } = next;
    reading.checkLimit('depth', depth);
    const id = idOf(item.id);
    if (id === undefined) {
      skipNode(item, reading);
      continue;
    }
    const isRepeated = builder.has(id);
    const node = nodeOf(id, next, reading);
    builder.addNode(node);
    for (const port of isRepeated ? [] : (node.ports ?? [])) ownerOfPort.set(port.id, id);
    if (/^fixed_(order|ratio|pos)$/.test(optionOf(item, 'portConstraints') ?? '')) {
      inFixedOrder.add(`${id}`);
    }
    if (item.edges != null) edgeLists.push(item.edges);
    const left = next.left + (coordinateOf(item.x) ?? 0);
    const top = next.top + (coordinateOf(item.y) ?? 0);
    open(item, { parent: id, left, top, depth: depth + 1 });
  }

  for (const list of edgeLists) {
    for (const edge of recordsOf(list, 'edges', reading)) addEdges(edge, ownerOfPort, builder);
  }
  const options = wishesOf(root);
  if (ownerOfPort.size > 0) {
    options.portOrder = ({ id }) => (inFixedOrder.has(`${id}`) ? 'fixed' : 'free');
  }
  return builder.finish('json', true, options);
}

function labelOf(item: Fields, reading: Reading): string | undefined {
  const texts = recordsOf(item.labels, 'labels', reading).map(({ text }) => textOf(text));
  return texts.filter(Boolean).join('\n') || undefined;
}

function nodeOf(id: Id, { item, parent, left, top }: Pending, reading: Reading): FileNode {
  const node: FileNode = { id };
  if (parent !== undefined) node.parent = parent;
  const label = labelOf(item, reading);
  if (label !== undefined) node.label = label;
  const [x, y] = [coordinateOf(item.x), coordinateOf(item.y)];
  const centre = x !== undefined &&
    y !== undefined && {
      x: left + x + (lengthOf(item.width) ?? 0) / 2,
      y: top + y + (lengthOf(item.height) ?? 0) / 2,
    };
  fillNode(node, centre ? { ...item, ...centre } : item, { reading, taken: NODE_FIELDS });
  if (label !== undefined && item.children == null) makeRoom(node, item, label);
  const ports = portsOf(item, reading);
  if (ports.length > 0) node.ports = ports;
  const direction = directionOf(item);
  if (direction && item.children != null) node.direction = direction;
  return node;
}

/**
 * ELK may put a label beside its node, where we draw it inside. A node that is not yet placed is
 * widened to hold it; on any other it may stick out.
 */
function makeRoom(node: FileNode, item: Fields, label: string): void {
  const isOutside = optionOf(item, 'nodeLabels.placement')?.includes('outside');
  const needed = Math.ceil(measureText(label).width) + 2 * LABEL_MARGIN;
  if (!isOutside || node.width === undefined || node.width >= needed) return;
  if (node.x !== undefined || optionOf(item, 'portConstraints') === 'fixed_pos') {
    node.style = { ...node.style, overflow: 'visible' };
  } else {
    keep(node, 'width', node.width);
    node.width = needed;
  }
}

/** An edge with several sources or targets becomes one edge for each pair. */
function addEdges(item: Fields, ownerOfPort: Map<string, Id>, builder: Builder): void {
  const { reading } = builder;
  const endsOf = (end: 'source' | 'target'): { node: Id; port?: string }[] =>
    listOf(item[`${end}s`] ?? [item[end]], `${end}s`, reading).flatMap((value) => {
      const id = idOf(value);
      if (id === undefined) return [];
      const owner = builder.has(id) ? undefined : ownerOfPort.get(`${id}`);
      if (owner !== undefined) return { node: owner, port: `${id}` };
      return { node: id, port: textOf(item[`${end}Port`]) };
    });
  const [sources, targets] = [endsOf('source'), endsOf('target')];
  const count = sources.length * targets.length;
  if (count === 0) return skipEdge(item, reading);
  reading.checkLimit('edges', builder.edges.length + count);

  const [id, label] = [idOf(item.id), labelOf(item, reading)];
  let made = 0;
  for (const source of sources) {
    for (const target of targets) {
      const edge: FileEdge = { source: source.node, target: target.node };
      if (id !== undefined) edge.id = made === 0 ? id : `${id} (${made + 1})`;
      if (source.port !== undefined) edge.sourcePort = source.port;
      if (target.port !== undefined) edge.targetPort = target.port;
      if (made++ === 0) {
        if (label !== undefined) edge.label = label;
        fillEdge(edge, item, { reading, taken: EDGE_FIELDS });
      }
      builder.addEdge(edge);
    }
  }
}
