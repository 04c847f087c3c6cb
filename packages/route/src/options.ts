import {
  LayoutError,
  type EdgeData,
  type LayoutOptions,
  type NodeData,
  type PreviousOptions,
} from '@espalier/core';
import { show } from '@espalier/core/internal';
import { earlierOption, numberOption, type Option, type Settings } from '@espalier/core/toolkit';

/** The options of `route`. Its `routing` is `'orthogonal'` by default. */
export interface RouteOptions<N = NodeData, E = EdgeData>
  extends
    Pick<
      LayoutOptions<N, E>,
      | 'routing'
      | 'cornerRadius'
      | 'edgeLabelWidth'
      | 'edgeLabelSize'
      | 'titleSize'
      | 'sourceLabel'
      | 'targetLabel'
      | 'outsideLabel'
      | 'nodeSize'
      | 'limits'
    >,
    PreviousOptions {
  /** How far edges stay from nodes, wherever there is room. Default: 8. */
  margin?: number;
  /** The gap between edges that run side by side, wherever there is room. Default: 10. */
  edgeSpacing?: number;
  /** How much longer an edge may get to save a bend. Default: 50. */
  bendCost?: number;
  /** How much longer an edge may get to save a crossing. Default: 100. */
  crossingCost?: number;
}

/** Refuses a node that is nowhere. A group with members is where they are. */
const isPlaced: Option<never, true> = {
  isDerived: true,
  resolve(_given, _name, { graph, ids }) {
    const groups = new Set(graph.parent);
    for (let node = 0; node < graph.nodeCount; node++) {
      if (!Number.isNaN(graph.x?.[node] ?? NaN) || groups.has(node)) continue;
      throw new LayoutError(
        'invalid-node',
        `Node ${show(ids()[node])} has no position, and route moves no node; give it an x and a y, or lay the graph out first.`,
      );
    }
    return true;
  },
};

export const ROUTE_OPTIONS = {
  margin: /* @__PURE__ */ numberOption(8),
  edgeSpacing: /* @__PURE__ */ numberOption(10, { min: 1 }),
  bendCost: /* @__PURE__ */ numberOption(50),
  crossingCost: /* @__PURE__ */ numberOption(100),
  previous: earlierOption,
  isPlaced,
};

export type RouteSettings = Settings<typeof ROUTE_OPTIONS> & {
  /** By edge. */
  cornerRadius?: number[];
};
