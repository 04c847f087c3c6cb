import { keepOnNode } from '../../input/fields.js';
import type { Fields } from '../../input/model.js';

export const fixedFields: Fields = {
  node: {
    fixed(isFixed, field) {
      const { graph } = field.model;
      keepOnNode(isFixed, field);
      if (!isFixed) return;
      if (field.item.x == null) field.refuse('x', field.item.x, 'a fixed node an x and a y');
      (graph.fixed ??= new Uint8Array(graph.nodeCount))[field.index] = 1;
    },
  },
};
