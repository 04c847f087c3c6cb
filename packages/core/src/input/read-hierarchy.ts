import { inRanges, inSlices, once, type Steps } from '../steps.js';
import {
  edgeReader,
  nodeReader,
  type EdgeAccessors,
  type NodeAccessors,
  type TreeEdge,
} from './accessors.js';
import { checkLimit, type Model, type ReadSettings } from './model.js';
import type { NodeIndex } from './node-index.js';
import { edgeFieldReader } from './read-edges.js';
import { newGraph, readNodes, type Sizes } from './read-nodes.js';

/** Reads nodes whose edges are implied by each one's parent, given as an index or `NONE`.
 * With `sizes`, all that there is to read of the nodes has been read. */
export function* readHierarchy<N>(
  nodes: readonly N[],
  parentOf: Int32Array,
  rootCount: number,
  index: NodeIndex,
  accessors: NodeAccessors<N> & EdgeAccessors<TreeEdge<N>>,
  settings: ReadSettings<N>,
  sizes?: Sizes,
): Steps<Model<N, TreeEdge<N>>> {
  const edgeCount = nodes.length - rootCount;
  checkLimit('edges', edgeCount, settings.limits);
  const [source, target] = listEdges(parentOf, edgeCount);
  const edges = once(() =>
    Array.from(source, (parent, edge) => ({ source: nodes[parent], target: nodes[target[edge]] })),
  );
  const model: Model<N, TreeEdge<N>> = {
    ...index,
    graph: newGraph(nodes.length, source, target, sizes),
    nodes,
    edges,
  };
  yield* readNodes(model, sizes ? undefined : nodeReader(accessors), settings);
  const describeEdge = edgeReader(accessors);
  if (describeEdge) {
    const readEdge = edgeFieldReader(model, settings);
    yield* inSlices(edgeCount, (from, to) => {
      for (let edge = from; edge < to; edge++) readEdge(edge, describeEdge(edges()[edge]));
    });
  }
  for (const fields of settings.fields) fields.afterEdges?.(model);
  return model;
}

/** The sources take the place of `parentOf`, which is not needed afterwards. */
function listEdges(parentOf: Int32Array, edgeCount: number): [Int32Array, Int32Array] {
  const target = new Int32Array(edgeCount);
  let edge = 0;
  inRanges(parentOf.length, (from, to) => {
    for (let node = from; node < to; node++) {
      if (parentOf[node] < 0) continue;
      parentOf[edge] = parentOf[node];
      target[edge++] = node;
    }
  });
  return [parentOf.subarray(0, edgeCount), target];
}
