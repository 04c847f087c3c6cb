// What `previous` says about the order of siblings and the choice of parents.
import type { Direction, DrawingNode, LayoutResult, Routing } from '@espalier/core';
import { unturn } from '@espalier/core/internal';
import {
  earlierOption,
  indices,
  type Earlier,
  type Graph,
  type Option,
} from '@espalier/core/toolkit';

export interface EarlierTree extends Earlier {
  /** The parent of each of the drawing's nodes, when it is a tree's result that was given. */
  parents?: Map<DrawingNode | undefined, DrawingNode | undefined>;
  /** The caller has not asked for an order of siblings. */
  keepsOrder: boolean;
  /** Its places went through a `transform`, so they say nothing of the tree's own. */
  isTransformed: boolean;
}

/** `previous` of a tree. */
export const earlierTreeOption: Option<unknown, EarlierTree | undefined> = {
  pack: (value, packing) => earlierOption.pack?.(value, packing),
  within: (value, graph, ids) => earlierOption.within?.(value, graph, ids),
  resolve(given, name, model, others) {
    const earlier = earlierOption.resolve(given, name, model, others);
    if (!earlier) return undefined;
    const { nodes } = earlier.drawing;
    const parent = (given as LayoutResult<unknown, unknown, { parent?: unknown }>).info?.parent;
    return {
      ...earlier,
      parents:
        parent instanceof Int32Array
          ? new Map(nodes.map((node, at) => [node, nodes[parent[at]]]))
          : undefined,
      keepsOrder: others.sorting === undefined && others.compare === undefined,
      isTransformed: others.transform !== undefined,
    };
  },
};

/** The earlier drawing, in the terms of one run. */
export interface Recall {
  /** Puts siblings, given in the input's order, into their earlier one. */
  sort?: (siblings: Int32Array) => void;
  /** All nodes, those that were nearest to the top first. */
  fromTop(): Int32Array;
  /** How much speaks against an edge having been the one from a child's parent; 0 if nothing. */
  doubt(edge: number, child: number): number;
}

interface RecallSettings {
  previous: EarlierTree | undefined;
  direction: Direction;
  routing: Routing;
  setsSpots: boolean;
}

export function recall(graph: Graph, settings: RecallSettings): Recall | undefined {
  const { previous, direction, routing, setsSpots } = settings;
  if (!previous || previous.isTransformed) return undefined;
  const { nodeCount, source, target } = graph;
  const earlierOf = (node: number): DrawingNode | undefined =>
    previous.nodes[graph.inputNode?.[node] ?? node];
  const [x, y] = [
    new Float64Array(nodeCount).fill(NaN),
    new Float64Array(nodeCount).fill(Infinity),
  ];
  let isAnyFixed = false;
  for (let node = 0; node < nodeCount; node++) {
    const was = earlierOf(node);
    if (previous.pinned?.[graph.inputNode?.[node] ?? node]) isAnyFixed = true;
    else if (was) ({ x: x[node], y: y[node] } = unturn(was, direction));
  }

  /** Whether the edge, as one of the tree, would leave the middle of its parent's side. */
  const leavesMiddle = (edge: number, parent: number): boolean =>
    (routing === 'orthogonal' || (setsSpots && !graph.shape?.[parent])) &&
    !isAnyFixed &&
    !graph.sourceEnd?.[edge] &&
    !graph.targetEnd?.[edge];

  return {
    sort: previous.keepsOrder ? (siblings) => restoreOrder(siblings, (node) => x[node]) : undefined,
    fromTop: () => indices(nodeCount).sort((a, b) => (isAnyFixed ? 0 : y[a] - y[b]) || a - b),
    doubt(edge, child) {
      const parent = source[edge] + target[edge] - child;
      const earlierParent = previous.parents?.get(earlierOf(child));
      if (earlierParent && earlierParent === earlierOf(parent)) return 0;
      const was = previous.edges[graph.inputEdge?.[edge] ?? edge];
      if (!was) return 3;
      // A drawing does not name parents, but its other edges leave their nodes off centre.
      const start = was.points.at(parent === source[edge] ? 0 : -1);
      const hasOwnEnds =
        was.source === earlierOf(source[edge])?.id && was.target === earlierOf(target[edge])?.id;
      const isOffCentre = start && Math.abs(unturn(start, direction).x - x[parent]) > 0.01;
      return isOffCentre && hasOwnEnds && leavesMiddle(edge, parent) ? 2 : 1;
    },
  };
}

/** Sorts by earlier place, which is NaN for a new node. A new node follows the old one before it, or else leads the first. */
export function restoreOrder(siblings: Int32Array, placeOf: (node: number) => number): void {
  const firstOld = siblings.find((node) => !Number.isNaN(placeOf(node)));
  if (firstOld === undefined) return;
  let last = placeOf(firstOld);
  const keyed = Array.from(siblings, (node) => {
    if (!Number.isNaN(placeOf(node))) last = placeOf(node);
    return { node, key: last };
  });
  keyed.sort((a, b) => a.key - b.key).forEach(({ node }, at) => (siblings[at] = node));
}
