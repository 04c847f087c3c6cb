// A node's `shape`. Edges are cut at its outline by `clipping`.
import { sparse } from '../../graph/graph.js';
import { checkShape } from '../../input/check-shape.js';
import { copyOf } from '../../input/fields.js';
import type { Fields } from '../../input/model.js';
import type { Feature } from '../../layout/pipeline.js';

export const shapeFields: Fields = {
  node: {
    shape(shape, { model: { graph }, index, refuse }) {
      (graph.shape ??= sparse(graph.nodeCount))[index] = checkShape(shape, refuse);
    },
  },
};

export const shapes: Feature = {
  fields: shapeFields,
  join: ({ model: { graph } }, inner) =>
    graph.shape && {
      describe(drawn, node, boxes) {
        inner.describe?.(drawn, node, boxes);
        if (graph.shape?.[node]) drawn.shape = copyOf(graph.shape[node]);
      },
    },
};
