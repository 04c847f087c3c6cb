import type { Drawing, EdgeData, NodeData } from '@espalier/core';
import { layered, type LayeredOptions } from '@espalier/layered';
import { SPACING, type Adapter } from './adapter.js';

/** Ours. The call includes `toJSON`, so that no route is left to be made on first use. */
export const espalier =
  (effort: LayeredOptions<NodeData, EdgeData>['effort']): Adapter<Drawing> =>
  ({ nodes, edges }) => {
    const input = { nodes: nodes.map((size, id) => ({ id, ...size })), edges };
    return {
      run: () => layered(input, { ...SPACING, effort }).toJSON(),
      read: (drawing) => drawing,
    };
  };
