import type { Sorting } from '@espalier/core';
import { once } from '@espalier/core/internal';
import {
  bucket,
  indices,
  inSlices,
  NONE,
  type Buckets,
  type Graph,
  type Steps,
} from '@espalier/core/toolkit';

/**
 * A spanning forest in breadth-first order. A *place* is an index into that order, so siblings, and
 * the nodes of one depth, have consecutive places from left to right. The roots come first.
 */
export interface Forest {
  rootCount: number;
  maxDepth: number;
  /** By place. */
  nodeAt: Int32Array;
  /** By place: its children have the places from `firstChild[place]` up to `firstChild[place + 1]`. */
  firstChild: Int32Array;
  /** By node. */
  depthOf: Int32Array;
  /** By node: the edge from its parent, or `NONE`. */
  edgeTo: Int32Array;
}

/** What decides the roots and the order of siblings. */
export interface ForestSettings {
  roots: Int32Array | undefined;
  path: 'children' | 'parents';
  sorting: Sorting;
  /** By node: its rank among siblings. */
  compare: Int32Array | undefined;
}

/** The graph with its edges seen as pointing from parent to child. */
export interface Downward {
  upper: Int32Array;
  lower: Int32Array;
  outgoing: Buckets;
  incoming: () => Buckets;
}

/** Sorts siblings, which are given in the input's order. Roots have no parent. */
export type Sort = (siblings: Int32Array, parent?: number, edgeTo?: Int32Array) => void;

/** The earlier drawing, in the terms of one run. */
export interface Recall {
  /** Puts siblings into their earlier order. */
  sort?: Sort;
  /** Nodes, the likeliest to have been a root first. All that are on a cycle are among them. */
  fromTop(): Int32Array;
  /** Has a say in which edges the forest is grown along. */
  grow?(
    grow: (along: Downward) => Steps<void>,
    edges: Downward,
    forest: Forest,
    isBelowRoots: Uint8Array | undefined,
  ): Steps<void>;
}

export const downward = (upper: Int32Array, lower: Int32Array, nodeCount: number): Downward => ({
  upper,
  lower,
  outgoing: bucket(upper, nodeCount),
  incoming: once(() => bucket(lower, nodeCount)),
});

/** Hangs each node of a connected graph under the parent nearest to a root. O(nodes + edges). */
export function* spanningForest(
  graph: Graph,
  settings: ForestSettings,
  room: Omit<Forest, 'rootCount' | 'maxDepth'>,
  earlier?: Recall,
): Steps<Forest> {
  const { nodeCount, source, target } = graph;
  const [upper, lower] = settings.path === 'children' ? [source, target] : [target, source];
  const { nodeAt, firstChild, depthOf, edgeTo } = room;
  const chosen = chosenRoots(settings.roots);
  const sort = earlier?.sort ?? sorter(settings);
  const isRooted = graph.isPreorderTree && upper === source;
  if (isRooted && !chosen && !sort) return yield* fromPreorder(source, room);
  const edges = downward(upper, lower, nodeCount);
  yield;
  const roots = chosen ?? (isRooted ? Int32Array.of(0) : naturalRoots(nodeCount, edges, earlier));
  const forest: Forest = {
    rootCount: roots.length,
    maxDepth: 0,
    nodeAt,
    firstChild,
    depthOf,
    edgeTo,
  };
  nodeAt.set(roots);
  firstChild[0] = roots.length;
  sort?.(nodeAt.subarray(0, roots.length));
  // Nodes that no path from a chosen root reaches are taken on against their edges' direction.
  const isBelowRoots = chosen && reach(new Uint8Array(nodeCount), [...chosen], edges);
  const grow = (along: Downward): Steps<void> => {
    depthOf.fill(NONE);
    edgeTo.fill(NONE);
    for (const root of roots) depthOf[root] = 0;
    return inSlices(nodeCount, (from, to) =>
      adoptChildren(forest, along, isBelowRoots, sort, from, to),
    );
  };
  yield* earlier?.grow?.(grow, edges, forest, isBelowRoots) ?? grow(edges);
  forest.maxDepth = depthOf[nodeAt[nodeCount - 1]];
  return forest;
}

/** The nodes of one depth are in preorder as they are in the forest, so no search is needed. */
function* fromPreorder(
  parentOf: Int32Array,
  { nodeAt, firstChild, depthOf, edgeTo }: Omit<Forest, 'rootCount' | 'maxDepth'>,
): Steps<Forest> {
  /** By depth: how many nodes it has, and then the next place that is free in it. */
  const next = [1];
  depthOf[0] = nodeAt[0] = 0;
  edgeTo[0] = NONE;
  yield* inSlices(parentOf.length, (from, to) => {
    for (let edge = from; edge < to; edge++) {
      const depth = (depthOf[edge + 1] = depthOf[parentOf[edge]] + 1);
      if (depth < next.length) next[depth]++;
      else next.push(1);
      edgeTo[edge + 1] = edge;
    }
  });
  let end = 0;
  next.forEach((count, depth) => (next[depth] = (end += count) - count));
  next.push(end);
  yield* inSlices(end, (from, to) => {
    for (let node = from; node < to; node++) {
      const place = next[depthOf[node]]++;
      nodeAt[place] = node;
      firstChild[place] = next[depthOf[node] + 1];
    }
  });
  firstChild[end] = end;
  return { rootCount: 1, maxDepth: next.length - 2, nodeAt, firstChild, depthOf, edgeTo };
}

function adoptChildren(
  { nodeAt, firstChild, depthOf, edgeTo }: Forest,
  { upper, lower, outgoing, incoming }: Downward,
  isBelowRoots: Uint8Array | undefined,
  sort: Sort | undefined,
  from: number,
  to: number,
): void {
  const { start, items } = outgoing;
  let next = firstChild[from];
  for (let place = from; place < to; place++) {
    const node = nodeAt[place];
    const depth = depthOf[node] + 1;
    for (let slot = start[node], end = start[node + 1]; slot < end; slot++) {
      const child = lower[items[slot]];
      if (depthOf[child] !== NONE || (isBelowRoots && isBelowRoots[child] > isBelowRoots[node]))
        continue;
      depthOf[child] = depth;
      edgeTo[child] = items[slot];
      nodeAt[next++] = child;
    }
    if (isBelowRoots) {
      const against = incoming();
      for (let slot = against.start[node]; slot < against.start[node + 1]; slot++) {
        const child = upper[against.items[slot]];
        if (depthOf[child] !== NONE || isBelowRoots[child]) continue;
        depthOf[child] = depth;
        edgeTo[child] = against.items[slot];
        nodeAt[next++] = child;
      }
    }
    if (sort && next - firstChild[place] > 1)
      sort(nodeAt.subarray(firstChild[place], next), node, edgeTo);
    firstChild[place + 1] = next;
  }
}

function sorter({ sorting, compare }: ForestSettings): Sort | undefined {
  if (compare) return (siblings) => siblings.sort((a, b) => compare[a] - compare[b]);
  return sorting === 'reverse' ? (siblings) => siblings.reverse() : undefined;
}

function chosenRoots(placeOf: Int32Array | undefined): Int32Array | undefined {
  if (!placeOf) return undefined;
  const roots = indices(placeOf.length).filter((node) => placeOf[node] !== NONE);
  return roots.length > 0 ? roots.sort((a, b) => placeOf[a] - placeOf[b]) : undefined;
}

/** Marks all that the nodes on the stack lead to. */
export function reach(
  isReached: Uint8Array,
  stack: number[],
  { lower, outgoing }: Downward,
): Uint8Array {
  for (const node of stack) isReached[node] = 1;
  for (let node; (node = stack.pop()) !== undefined;) {
    for (let slot = outgoing.start[node]; slot < outgoing.start[node + 1]; slot++) {
      const next = lower[outgoing.items[slot]];
      if (!isReached[next]) stack.push(next);
      isReached[next] = 1;
    }
  }
  return isReached;
}

/**
 * The nodes without a parent, and of each cycle that nothing else leads to, the first node or the
 * one that was highest before.
 */
export function naturalRoots(nodeCount: number, edges: Downward, earlier?: Recall): Int32Array {
  const hasParent = new Uint8Array(nodeCount);
  for (const node of edges.lower) hasParent[node] = 1;
  const roots: number[] = [];
  for (let node = 0; node < nodeCount; node++) if (!hasParent[node]) roots.push(node);
  const isReached = reach(new Uint8Array(nodeCount), [...roots], edges);
  if (!isReached.includes(0)) return Int32Array.from(roots);

  // Search from each node still unreached. Of those starts, a later one may lead to an earlier one
  // but never the reverse, so going backwards keeps just the ones that nothing else leads to.
  const isCovered = isReached.slice();
  const starts = (earlier?.fromTop() ?? indices(nodeCount)).filter(
    (node) => !isReached[node] && reach(isReached, [node], edges),
  );
  for (const node of starts.reverse()) {
    if (isCovered[node]) continue;
    roots.push(node);
    reach(isCovered, [node], edges);
  }
  return Int32Array.from(roots).sort();
}
