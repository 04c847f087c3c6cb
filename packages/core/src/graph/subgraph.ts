import { NONE, type Graph } from './graph.js';

type Column = ArrayLike<unknown>;

const NODE_COLUMNS = ['width', 'height', 'x', 'y', 'fixed', 'group', 'shape', 'ports'] as const;
const EDGE_COLUMNS = ['label', 'weight', 'minLength', 'sourceEnd', 'targetEnd', 'stored'] as const;

/** The values at the chosen indices, in an array of the same kind. */
export function pick<C extends Column>(column: C, chosen: Int32Array): C {
  const picked = new (column.constructor as new (length: number) => unknown[])(chosen.length);
  for (let at = 0; at < chosen.length; at++) picked[at] = column[chosen[at]];
  return picked as Column as C;
}

/**
 * The chosen nodes and edges as a graph of their own. A node whose group is left out has none.
 * `localOf` is scratch space by node of `graph`; sharing it keeps many small subgraphs linear.
 */
export function subgraph(
  graph: Graph,
  nodes: Int32Array,
  edges: Int32Array,
  localOf: Int32Array = new Int32Array(graph.nodeCount),
): Graph {
  nodes.forEach((node, local) => (localOf[node] = local));
  const toLocal = (node: number): number => (nodes[localOf[node]] === node ? localOf[node] : NONE);
  const columns: Partial<Record<keyof Graph, unknown>> = {
    nodeCount: nodes.length,
    edgeCount: edges.length,
    source: edges.map((edge) => localOf[graph.source[edge]]),
    target: edges.map((edge) => localOf[graph.target[edge]]),
    parent: graph.parent && pick(graph.parent, nodes).map(toLocal),
    inputNode: graph.inputNode ? pick(graph.inputNode, nodes) : nodes,
    inputEdge: graph.inputEdge ? pick(graph.inputEdge, edges) : edges,
  };
  for (const name of NODE_COLUMNS) if (graph[name]) columns[name] = pick(graph[name], nodes);
  for (const name of EDGE_COLUMNS) if (graph[name]) columns[name] = pick(graph[name], edges);
  return columns as Graph;
}

export const inputNodeOf = (graph: Graph, node: number): number => graph.inputNode?.[node] ?? node;
export const inputEdgeOf = (graph: Graph, edge: number): number => graph.inputEdge?.[edge] ?? edge;
