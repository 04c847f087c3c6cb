import { pickSideLabels } from './side-labels/read.js';
import { NONE } from '../graph/graph.js';
import { pick, subgraph } from '../graph/subgraph.js';
import { once } from '../steps.js';
import type { Model } from '../input/model.js';

type AnyModel = Model<unknown, unknown>;

/** The chosen nodes and edges, in columns of their own. */
export function partOf(model: AnyModel, nodes: Int32Array, edges: Int32Array): AnyModel {
  const localOf = new Int32Array(model.graph.nodeCount).fill(NONE);
  const graph = subgraph(model.graph, nodes, edges, localOf);
  graph.inputNode = graph.inputEdge = undefined;
  graph.sideLabels = model.graph.sideLabels && pickSideLabels(model.graph.sideLabels, nodes, edges);
  return {
    graph,
    nodes: pick(model.nodes, nodes),
    edges: once(() => pick(model.edges(), edges)),
    ids: once(() => pick(model.ids(), nodes)),
    find: (key) => localOf[model.find(key)] ?? NONE,
    labels: model.labels && pick(model.labels, nodes),
    nodeFields: model.nodeFields && pick(model.nodeFields, nodes),
    edgeFields: model.edgeFields && pick(model.edgeFields, edges),
    bands: model.bands,
  };
}
