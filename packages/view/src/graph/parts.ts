// Parts of a model as input for a layout, with the caller's own objects in them.
import type { Size } from '@espalier/core';
import { partOf, READ, readModel } from '@espalier/core/internal/view';
import type { Fold } from './fold.js';
import type { AnyInput, AnyModel } from './source.js';

/** The model as a layout's input. A layout may replace the graph's columns, so it gets a copy. */
export const inputOf = (model: AnyModel): AnyInput => ({
  *[READ]() {
    yield;
    return { ...model, graph: { ...model.graph } };
  },
});

/** The model of a result, with its places and routes. */
export const modelOf = (result: AnyInput): AnyModel =>
  readModel(result, { limits: { nodes: Infinity, edges: Infinity } });

/** The sizes to lay out with, by the whole graph's indices. */
export interface Measures {
  node(node: number): Size;
  label?(edge: number): Size | undefined;
}

/** What is shown of the model. */
export function foldedModel(model: AnyModel, fold: Fold, measures: Measures): AnyModel {
  const { nodes, edges, standIn, isClosed } = fold;
  const whole = model.graph;
  const [source, target] = [whole.source, whole.target].map((ends) =>
    ends.map((node) => standIn[node]),
  );
  const part = partOf({ ...model, graph: { ...whole, source, target } }, nodes, edges);
  const { graph, nodeFields, edgeFields } = part;
  graph.isPreorderTree = whole.isPreorderTree && nodes.length === whole.nodeCount;
  nodes.forEach((node, local) => {
    if (graph.group?.[local]) {
      // An open group stays one when all its members are hidden, and a closed one is a plain node.
      (part.nodeFields ??= [])[local] = {
        ...nodeFields?.[local],
        isGroup: !isClosed[node] || undefined,
      };
      if (!isClosed[node]) return;
      graph.group[local] = undefined;
    }
    ({ width: graph.width[local], height: graph.height[local] } = measures.node(node));
  });
  edges.forEach((edge, local) => {
    if (measures.label) (graph.label ??= [])[local] = measures.label(edge);
    for (const end of ['source', 'target'] as const) {
      if (standIn[whole[end][edge]] === whole[end][edge]) continue;
      for (const column of [graph[`${end}End`], graph.stored])
        if (column) column[local] = undefined;
      if (edgeFields)
        edgeFields[local] = {
          ...edgeFields[local],
          [`${end}Port`]: undefined,
          [`${end}Spot`]: undefined,
        };
    }
  });
  return part;
}
