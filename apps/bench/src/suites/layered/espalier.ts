import type { Drawing, EdgeData, NodeData, Routing } from '@espalier/core';
import { layered, type LayeredOptions } from '@espalier/layered';
import { SPACING, type Adapter } from './adapter.js';

/** Ours. The call includes `toJSON`, so that no route is left to be made on first use. */
export const espalier =
  (effort: LayeredOptions<NodeData, EdgeData>['effort'], routing?: Routing): Adapter<Drawing> =>
  ({ nodes: sizes, edges, diamonds = [], groups = [] }) => {
    const parentOf = new Map(groups.flatMap((members, at) => members.map((id) => [id, `g${at}`])));
    const nodes: NodeData[] = [
      ...sizes.map((size, id): NodeData => ({
        id,
        ...size,
        ...(diamonds.includes(id) && { shape: 'diamond' }),
        ...(parentOf.has(id) && { parent: parentOf.get(id) }),
      })),
      ...groups.map((_, at) => ({ id: `g${at}` })),
    ];
    return {
      run: () => layered({ nodes, edges }, { ...SPACING, effort, routing }).toJSON(),
      read: (drawing) => drawing,
    };
  };
