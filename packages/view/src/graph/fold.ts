// Which nodes and edges are shown when some are collapsed.
import type { Graph } from '@espalier/core/toolkit';
import { bucket, indices, itemsOf, nesting, NONE } from '@espalier/core/internal/view';

/** The part of a graph that is shown. Indices are the whole graph's. */
export interface Fold {
  nodes: Int32Array;
  edges: Int32Array;
  /** By node: the outermost closed group around it, or itself. */
  standIn: Int32Array;
  /** By node: 1 for a group that is drawn as a node. */
  isClosed: Uint8Array;
}

/** `isCollapsed` is by node. O(nodes + edges). */
export function fold(graph: Graph, isCollapsed: Uint8Array): Fold {
  const { nodeCount, edgeCount, source, target, parent, group } = graph;
  const standIn = indices(nodeCount);
  const isClosed = isCollapsed.map((flag, node) => (group?.[node] ? flag : 0));
  if (!isCollapsed.includes(1)) {
    return { nodes: indices(nodeCount), edges: indices(edgeCount), standIn, isClosed };
  }
  const blocks = isCollapsed.map((flag, node) => flag & ~isClosed[node]);
  const isShown = reached(graph, blocks);
  if (parent) {
    const { order } = nesting(parent);
    for (const node of order) {
      const above = parent[node];
      if (above !== NONE && isClosed[standIn[above]]) standIn[node] = standIn[above];
    }
    // A group that no edge enters is there only for its members.
    const isEntered = new Set(target);
    for (const above of parent) if (above !== NONE && !isEntered.has(above)) isShown[above] = 0;
    for (const node of order.toReversed())
      if (parent[node] !== NONE) isShown[parent[node]] |= isShown[node];
  }
  const pairs = new Set<number>();
  const edges = indices(edgeCount).filter((edge) => {
    const [from, to] = [source[edge], target[edge]];
    if (!isShown[from] || !isShown[to] || (blocks[from] && from !== to)) return false;
    const [a, b] = [standIn[from], standIn[to]];
    // Of the edges that a closed group takes over, one stands for all between the same two nodes.
    return (a === from && b === to) || (a !== b && pairs.size < pairs.add(a * nodeCount + b).size);
  });
  const nodes = indices(nodeCount).filter((node) => isShown[node] && standIn[node] === node);
  return { nodes, edges, standIn, isClosed };
}

/** By node: 1 if a path from a root reaches it without passing through a node that blocks. */
function reached(graph: Graph, blocks: Uint8Array): Uint8Array {
  const { nodeCount } = graph;
  const [from, to] = links(graph);
  const outgoing = bucket(from, nodeCount);
  const spread = (root: number, marks: Uint8Array, stops?: Uint8Array): void => {
    marks[root] = 1;
    for (let stack = [root], node; (node = stack.pop()) !== undefined;) {
      if (stops?.[node]) continue;
      for (const link of itemsOf(outgoing, node)) {
        if (!marks[to[link]]) stack.push(to[link]);
        marks[to[link]] = 1;
      }
    }
  };
  // A root is the first node of a strong component that nothing enters. Searches in input order
  // start at each of those, and at others that a later search reaches; going back drops the others.
  const rootsAmong = (nodes: Int32Array): Int32Array => {
    const marks = new Uint8Array(nodeCount);
    return nodes.filter((node) => {
      if (marks[node]) return false;
      spread(node, marks);
      return true;
    });
  };
  const marks = new Uint8Array(nodeCount);
  for (const root of rootsAmong(rootsAmong(indices(nodeCount)).reverse()))
    spread(root, marks, blocks);
  return marks;
}

/** The edges, and links from a group that an edge enters to its members. */
function links({ source, target, parent }: Graph): [number[], number[]] {
  const [from, to] = [[...source], [...target]];
  if (!parent) return [from, to];
  const isEntered = new Set(target);
  const isLed = new Set(target.filter((node, edge) => parent[source[edge]] === parent[node]));
  for (const node of nesting(parent).order) {
    if (!isEntered.has(parent[node])) continue;
    isEntered.add(node);
    if (isLed.has(node)) continue;
    from.push(parent[node]);
    to.push(node);
  }
  return [from, to];
}
