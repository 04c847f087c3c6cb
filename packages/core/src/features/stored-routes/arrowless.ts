import { keepOnEdge } from '../../input/fields.js';
import type { Fields } from '../../input/model.js';

/** For what draws a stored drawing again: its edges that have no arrowhead stay so. */
export const arrowlessFields: Fields = {
  afterEdges(model, drawing) {
    if (!drawing) return;
    (model.edges() as Record<string, unknown>[]).forEach((edge, index) => {
      if (edge.arrowless === true) keepOnEdge(true, { model, index, name: 'arrowless' });
    });
  },
};
