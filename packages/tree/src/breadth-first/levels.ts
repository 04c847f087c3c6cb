import { bucket, NONE, stage, type Buckets, type Graph, type Steps } from '@espalier/core/toolkit';
import {
  spanningForest,
  type Forest,
  type ForestSettings,
  type Recall,
} from '../hierarchy/forest.js';
import { reserveRoom } from '../hierarchy/room.js';

export interface Levels {
  /** By node. */
  depthOf: Int32Array;
  parentOf: Int32Array;
  /** By depth: its nodes in order. */
  rows: Buckets;
}

/** What an earlier drawing tells. */
export interface EarlierLevels extends Recall {
  root: number;
  /** Has the last word on the order of each row. */
  sortRows?: (levels: Levels) => void;
}

type LevelSettings = Omit<ForestSettings, 'path'> & { directed: boolean; maximal: boolean };

export function* findLevels(
  graph: Graph,
  settings: LevelSettings,
  earlier?: EarlierLevels,
): Steps<Levels> {
  const { nodeCount, edgeCount, source, target } = graph;
  let [searched, { roots }] = [graph, settings];
  const hasRoots = roots?.some((place) => place !== NONE);
  const root = earlier?.root ?? NONE;
  if (!settings.directed && !(graph.isPreorderTree && !hasRoots && root < 1)) {
    const [from, to] = [new Int32Array(2 * edgeCount), new Int32Array(2 * edgeCount)];
    for (let edge = 0; edge < edgeCount; edge++) {
      from[2 * edge] = to[2 * edge + 1] = source[edge];
      to[2 * edge] = from[2 * edge + 1] = target[edge];
    }
    searched = {
      ...graph,
      source: from,
      target: to,
      edgeCount: 2 * edgeCount,
      isPreorderTree: false,
    };
    if (!hasRoots)
      (roots = new Int32Array(nodeCount).fill(NONE))[root < 0 ? likeliestRoot(graph) : root] = 0;
  }
  const forest = yield* stage(
    spanningForest(
      searched,
      { ...settings, roots, path: 'children' },
      reserveRoom(nodeCount),
      earlier,
    ),
    0,
    0.7,
  );
  yield 0.7;
  const { nodeAt, depthOf, edgeTo } = forest;
  const parentOf = edgeTo.map((edge, node) =>
    edge === NONE ? NONE : searched.source[edge] + searched.target[edge] - node,
  );
  if (settings.maximal && edgeCount > nodeCount - forest.rootCount) sink(graph, forest, parentOf);
  const { start, items } = bucket(
    nodeAt.map((node) => depthOf[node]),
    depthOf.reduce((a, b) => Math.max(a, b)) + 1,
  );
  const levels = { depthOf, parentOf, rows: { start, items: items.map((place) => nodeAt[place]) } };
  earlier?.sortRows?.(levels);
  return levels;
}

function likeliestRoot({ nodeCount, source, target }: Graph): number {
  const degree = new Int32Array(nodeCount);
  for (const node of target) degree[node]++;
  const first = degree.indexOf(0);
  if (first !== NONE && first === degree.lastIndexOf(0)) return first;
  for (const node of source) degree[node]++;
  return degree.indexOf(degree.reduce((a, b) => Math.max(a, b)));
}

/** Moves each node below all that lead to it. A depth-first search tells which edges close a cycle. */
function sink(
  { nodeCount, source, target }: Graph,
  { nodeAt, depthOf, rootCount }: Forest,
  parentOf: Int32Array,
): void {
  const isRoot = new Uint8Array(nodeCount);
  for (const root of nodeAt.subarray(0, rootCount)) isRoot[root] = 1;
  const { start, items } = bucket(
    source.map((node, edge) => (isRoot[target[edge]] ? NONE : node)),
    nodeCount,
  );
  const [cursor, finishedAt] = [start.slice(), new Int32Array(nodeCount).fill(NONE)];
  const finished: number[] = [];
  for (const first of nodeAt) {
    const stack = finishedAt[first] === NONE ? [first] : [];
    if (stack.length > 0) finishedAt[first] = 0;
    while (stack.length > 0) {
      const node = stack[stack.length - 1];
      const next = cursor[node] < start[node + 1] ? target[items[cursor[node]++]] : NONE;
      if (next === NONE) finishedAt[node] = finished.push(stack.pop() as number);
      else if (finishedAt[next] === NONE) finishedAt[stack[stack.push(next) - 1]] = 0;
    }
  }
  for (const node of finished.reverse()) {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const next = target[items[slot]];
      if (finishedAt[next] < finishedAt[node] && depthOf[next] <= depthOf[node])
        [depthOf[next], parentOf[next]] = [depthOf[node] + 1, node];
    }
  }
}
