// What `previous` tells `tree` about the order of siblings and the choice of parents.
import type { DrawingNode, Routing } from '@espalier/core';
import { unturn } from '@espalier/core/internal/geometry';
import { indices, NONE, stage, type Graph, type Steps } from '@espalier/core/toolkit';
import { earlierPlaces, misfit, restoreOrder, SAME, type Places } from './earlier.js';
import { restoreFolded, type FoldSettings } from '../fitted/earlier-form.js';
import { downward, type Downward, type Recall } from './forest.js';

interface RecallSettings extends FoldSettings {
  aspectRatio: number | undefined;
  routing: Routing;
  setsSpots: boolean;
  styles: unknown;
  goal?: unknown;
}

/**
 * Runs a layout so that it stays close to the earlier drawing. If a fresh run gives that drawing, it
 * stands: where nodes coincide, or have passed each other, their places do not tell their order.
 */
export type Recaller = <Placed extends Places>(
  place: (earlier?: Recall) => Steps<Placed>,
) => Steps<Placed>;

export function recall(graph: Graph, settings: RecallSettings): Recaller | undefined {
  const { previous, direction, routing, setsSpots, styles } = settings;
  if (!previous) return undefined;
  const { nodeCount, edgeCount, source, target } = graph;
  const earlierOf = (node: number): DrawingNode | undefined =>
    previous.nodes[graph.inputNode?.[node] ?? node];
  const was = earlierPlaces(graph, previous, direction);
  const { x, y } = was;
  const isAnyFixed = x.some((at, node) => Number.isNaN(at) && earlierOf(node));

  const parentOf = (node: number): DrawingNode | undefined =>
    previous.parents?.get(earlierOf(node));
  // A stored drawing does not name parents or roots. Those of a plain tree can be read from it.
  const isPlain = !styles && !isAnyFixed;

  /** How much speaks against an edge having been the one from a child's parent; 0 if nothing. */
  const doubt = (edge: number, child: number): number => {
    const parent = source[edge] + target[edge] - child;
    if (parentOf(child) === (earlierOf(parent) ?? null)) return 0;
    // The tree's edges leave the middle of their parent's side, and the others do not.
    const tells =
      isPlain &&
      (routing === 'orthogonal' || (routing !== 'none' && setsSpots && !graph.shape?.[parent])) &&
      !graph.sourceEnd?.[edge] &&
      !graph.targetEnd?.[edge];
    if (!tells) return 1;
    const was = previous.edges[graph.inputEdge?.[edge] ?? edge];
    if (!was) return 3;
    const start = was.points.at(parent === source[edge] ? 0 : -1);
    const hasOwnEnds =
      was.source === earlierOf(source[edge])?.id && was.target === earlierOf(target[edge])?.id;
    return start && hasOwnEnds && Math.abs(unturn(start, direction).x - x[parent]) > 0.01 ? 2 : 1;
  };

  const topOf = (node: number): number =>
    !earlierOf(node) ? Infinity : isPlain ? y[node] : +(parentOf(node) !== earlierOf(node));
  const isFitted = previous.keepsOrder && settings.aspectRatio;
  let maySort = true;
  const earlier: Recall = {
    // In a styled tree, only a parent's style tells how to read the order of its children.
    sort:
      (previous.keepsOrder && !styles) || isFitted
        ? (siblings, _parent, edgeTo) => {
            if (!isFitted || !edgeTo) restoreOrder(siblings, (node) => x[node]);
            else if (maySort) restoreFolded(graph, settings, siblings, edgeTo);
          }
        : undefined,
    fromTop: () => indices(nodeCount).sort((a, b) => topOf(a) - topOf(b) || a - b),
    *grow(grow, edges, { depthOf, rootCount, edgeTo }, isBelowRoots) {
      const hasChoice = edgeCount > nodeCount - rootCount;
      // Folding moves siblings about, which must not change who is first to claim a shared child.
      maySort = !hasChoice;
      // The first search finds the depths, and so which parents would do.
      yield* stage(grow(edges), 0, 0.5);
      if (!hasChoice) return;
      yield* stage(grow(likeliestEdges(doubt, edges, depthOf, isBelowRoots)), 0.5, 1);
      if (!isFitted) return;
      maySort = true;
      const isOther = (edge: number, child: number): number => +(edgeTo[child] !== edge);
      yield* stage(grow(likeliestEdges(isOther, edges, depthOf, isBelowRoots)), 1, 1);
    },
  };
  return function* (place) {
    // One attempt at a shape says nothing of the whole, which `fitting` has compared already.
    if (settings.goal) return yield* place(earlier);
    const fresh = yield* stage(place(), 0, 0.5);
    return misfit(was, fresh) < SAME ? fresh : yield* stage(place(earlier), 0.5, 1);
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
