import {
  checkAccessors,
  edgeReader,
  nodeReader,
  rereadable,
  type EdgeAccessors,
  type NodeAccessors,
} from './accessors.js';
import { checkLimit, READ, type GraphSource } from './model.js';
import { indexNodes, isId, repeated } from './node-index.js';
import type { EdgeFields } from './read-edges.js';
import { readLists } from './read-input.js';
import type { Id } from './types.js';

/** Lists of nodes and edges of any type. */
export type GraphModel<N, E> = {
  nodes: Iterable<N>;
  edges: Iterable<E>;
  /** The node that the edge leaves, or its id. */
  source: (edge: E) => NoInfer<N> | Id;
  /** The node that the edge enters, or its id. */
  target: (edge: E) => NoInfer<N> | Id;
} & NodeAccessors<N> &
  EdgeAccessors<E>;

/** Reads your own nodes and edges in place. */
export function fromGraph<N, E>(model: GraphModel<N, E>): GraphSource<N, E> {
  checkAccessors('fromGraph', model, ['nodes', 'edges'], ['source', 'target']);
  const [nodeList, edgeList] = [rereadable('nodes', model.nodes), rereadable('edges', model.edges)];
  return {
    *[READ](settings) {
      const [nodes, edges] = [nodeList(), edgeList()];
      checkLimit('nodes', nodes.length, settings.limits);
      checkLimit('edges', edges.length, settings.limits);
      const idOf = model.id ?? (nodes.every(isId) ? (node: N) => node : undefined);
      const index = indexNodes(nodes, idOf);
      if (!idOf) {
        nodes.forEach((node, at) => {
          if (index.find(node) !== at) throw repeated(node, index.find(node), at);
        });
      }
      const others = edgeReader(model);
      const describeEdge = (edge: E): EdgeFields => ({
        source: model.source(edge),
        target: model.target(edge),
        ...others?.(edge),
      });
      return yield* readLists(nodes, edges, index, nodeReader(model), describeEdge, settings);
    },
  };
}
