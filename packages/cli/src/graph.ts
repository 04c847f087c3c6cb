import { fromTree, type GraphData, type LayoutInput, type NodeData } from '@espalier/core';
import { show } from '@espalier/core/toolkit';

/** A node as the file has it. The layout checks its fields. */
export interface FileNode extends Partial<NodeData> {
  name?: string;
  children?: FileNode[];
}

/** What a file holds, ready for a layout. */
export interface FileGraph {
  input: LayoutInput<FileNode, unknown>;
  /** The text that a node will show. */
  textOf(node: FileNode): string;
  isDrawing: boolean;
}

const FORMS = 'give { nodes, edges } or nested { name, children }';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Tells which of the JSON forms this is. Refuses what it could draw only in part. */
export function graphOf(json: unknown): FileGraph {
  if (Array.isArray(json)) {
    if (json.some((root) => isRecord(root) && 'children' in root)) return nested(json);
    throw new Error(`The file holds a list in which nothing has "children"; ${FORMS}.`);
  }
  if (!isRecord(json)) throw new Error(`The file holds ${show(json)}; ${FORMS}.`);
  if ('children' in json) {
    if (!Array.isArray(json.nodes) && !Array.isArray(json.edges)) return nested([json]);
    throw new Error(`The file has "children" beside "nodes" or "edges"; ${FORMS}, not both.`);
  }
  if ('nodes' in json || 'edges' in json) return flat(json);
  // A lone root. A list in it would be children under another name.
  if ('name' in json && !Object.values(json).some(Array.isArray)) return nested([json]);
  const fields = show(Object.keys(json));
  throw new Error(`The file has no "nodes", "edges" or "children", only ${fields}; ${FORMS}.`);
}

function flat(json: Record<string, unknown>): FileGraph {
  if (json.edges == null && json.links != null) {
    throw new Error('The file has "links" and no "edges"; rename it, and give its ends as ids.');
  }
  return {
    input: json as GraphData,
    textOf: (node) => `${node.label ?? node.id}`,
    isDrawing: json.version === 1 && 'bounds' in json,
  };
}

/** Names repeat freely, so they are labels and not ids. */
function nested(roots: readonly unknown[]): FileGraph {
  const labelOf = (node: FileNode): string => node.label ?? node.name ?? `${node.id ?? ''}`;
  const input = fromTree<FileNode>({
    roots: roots.map((root) => nodeOf(root, undefined)),
    children: (node) =>
      Array.isArray(node.children)
        ? node.children.map((child) => nodeOf(child, node))
        : node.children,
    label: labelOf,
    shape: (node) => node.shape,
    width: (node) => node.width,
    height: (node) => node.height,
    x: (node) => node.x,
    y: (node) => node.y,
  });
  return { input, textOf: (node) => `${labelOf(node)}`, isDrawing: false };
}

/** A bare string or number is a leaf of that name. */
function nodeOf(value: unknown, parent: FileNode | undefined): FileNode {
  if (isRecord(value)) return value;
  if (typeof value === 'string' || typeof value === 'number') return { name: `${value}` };
  const subject = parent
    ? `A child of ${show(parent.label ?? parent.name ?? parent.id)}`
    : 'A root';
  throw new Error(`${subject} is ${show(value)}; give { name, children }, or a name alone.`);
}
