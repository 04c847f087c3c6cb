// What `previous` says about the order of siblings and the choice of parents.
import type { Direction, DrawingNode, LayoutResult, Routing } from '@espalier/core';
import { unturn } from '@espalier/core/internal/geometry';
import {
  earlierOption,
  indices,
  NONE,
  type Earlier,
  type Graph,
  type Option,
} from '@espalier/core/toolkit';
import { downward, type Downward, type Recall } from './forest.js';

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

  /** How much speaks against an edge having been the one from a child's parent; 0 if nothing. */
  const doubt = (edge: number, child: number): number => {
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
  };

  return {
    sort: previous.keepsOrder ? (siblings) => restoreOrder(siblings, (node) => x[node]) : undefined,
    fromTop: () => indices(nodeCount).sort((a, b) => (isAnyFixed ? 0 : y[a] - y[b]) || a - b),
    likeliest: (...known) => likeliestEdges(doubt, ...known),
  };
}

function likeliestEdges(
  doubt: (edge: number, child: number) => number,
  { upper, lower }: Downward,
  depthOf: Int32Array,
  isBelowRoots: Uint8Array | undefined,
): Downward {
  const childOf = upper.map((from, edge) => {
    const to = lower[edge];
    const fall = depthOf[to] - depthOf[from];
    if (fall === 1) return isBelowRoots && isBelowRoots[to] > isBelowRoots[from] ? NONE : to;
    return fall === -1 && isBelowRoots && !isBelowRoots[from] ? from : NONE;
  });
  const doubts = childOf.map((child, edge) => (child === NONE ? NONE : doubt(edge, child)));
  const least = new Float64Array(depthOf.length).fill(Infinity);
  childOf.forEach((child, edge) => {
    if (child !== NONE) least[child] = Math.min(least[child], doubts[edge]);
  });
  // Parallel edges stand or fall together, so the first of them is the tree's, as in a fresh layout.
  const pairOf = (edge: number): number =>
    childOf[edge] * depthOf.length + upper[edge] + lower[edge] - childOf[edge];
  const kept = new Set<number>();
  childOf.forEach((child, edge) => {
    if (doubts[edge] === least[child]) kept.add(pairOf(edge));
  });
  const ifKept = (node: number, edge: number): number =>
    childOf[edge] !== NONE && kept.has(pairOf(edge)) ? node : NONE;
  return downward(upper.map(ifKept), lower.map(ifKept), depthOf.length);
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
