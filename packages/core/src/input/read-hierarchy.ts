import { inSlices, once, type Steps } from '../steps.js';
import {
  edgeReader,
  nodeReader,
  type EdgeAccessors,
  type NodeAccessors,
  type TreeEdge,
} from './accessors.js';
import { checkLimit, type Model, type ReadSettings } from './model.js';
import type { NodeIndex } from './node-index.js';
import { readEdge } from './read-edges.js';
import { emptyGraph, readNodes } from './read-nodes.js';

/** Reads nodes whose edges are implied by each one's parent, given as an index or `NONE`. */
export function* readHierarchy<N>(
  nodes: readonly N[],
  parentOf: Int32Array,
  rootCount: number,
  index: NodeIndex,
  accessors: NodeAccessors<N> & EdgeAccessors<TreeEdge<N>>,
  settings: ReadSettings<N>,
): Steps<Model<N, TreeEdge<N>>> {
  const edgeCount = nodes.length - rootCount;
  checkLimit('edges', edgeCount, settings.limits);
  const [source, target] = listEdges(parentOf, edgeCount);
  const edges = once(() =>
    Array.from(source, (parent, edge) => ({ source: nodes[parent], target: nodes[target[edge]] })),
  );
  const model: Model<N, TreeEdge<N>> = {
    ...index,
    graph: emptyGraph(nodes.length, source, target),
    nodes,
    edges,
  };
  const [describeNode, sizesOnly] = nodeReader(accessors);
  yield* readNodes(model, describeNode, settings, sizesOnly);
  const describeEdge = edgeReader(accessors);
  if (describeEdge || model.nodeFields) {
    yield* inSlices(edgeCount, (from, to) => {
      for (let edge = from; edge < to; edge++) {
        readEdge(model, edge, describeEdge?.(edges()[edge]) ?? {});
      }
    });
  }
  return model;
}

/** The sources take the place of `parentOf`, which is not needed afterwards. */
function listEdges(parentOf: Int32Array, edgeCount: number): [Int32Array, Int32Array] {
  const target = new Int32Array(edgeCount);
  for (let node = 0, edge = 0; edge < edgeCount; node++) {
    if (parentOf[node] < 0) continue;
    parentOf[edge] = parentOf[node];
    target[edge++] = node;
  }
  return [parentOf.subarray(0, edgeCount), target];
}
