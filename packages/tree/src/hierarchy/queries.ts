// Questions to a forest, and forests with one root.
import {
  NONE,
  sparse,
  stage,
  type Graph,
  type Path,
  type Placement,
  type Steps,
} from '@espalier/core/toolkit';
import { spanningForest, type Forest, type ForestSettings, type Recall } from './forest.js';
import type { Room } from './room.js';

/** By place: how many nodes its subtree has. */
export function subtreeSizes({ nodeAt, firstChild }: Forest): Int32Array {
  const sizes = new Int32Array(nodeAt.length).fill(1);
  for (let place = nodeAt.length - 1; place >= 0; place--) {
    for (let child = firstChild[place]; child < firstChild[place + 1]; child++)
      sizes[place] += sizes[child];
  }
  return sizes;
}

export function mostChildren({ firstChild }: Forest): number {
  let most = 0;
  for (let place = 1; place < firstChild.length; place++)
    most = Math.max(most, firstChild[place] - firstChild[place - 1]);
  return most;
}

/** By depth, and one more: the first place that has it. */
export function depthStarts({ firstChild, maxDepth }: Forest): Int32Array {
  const starts = new Int32Array(maxDepth + 2);
  for (let depth = 0; depth <= maxDepth; depth++) starts[depth + 1] = firstChild[starts[depth]];
  return starts;
}

/** Hangs a connected graph under one root: the first chosen, or else the earlier one, or else the one with the largest tree. */
export function* spanningTree(
  graph: Graph,
  settings: ForestSettings,
  room: Room,
  earlier?: Recall & { root: number },
): Steps<Forest> {
  const forest = yield* stage(spanningForest(graph, settings, room, earlier), 0, 0.5);
  if (forest.rootCount === 1) return forest;
  const sizes = subtreeSizes(forest);
  const worth = (place: number): number =>
    settings.roots && settings.roots[forest.nodeAt[place]] !== NONE
      ? -settings.roots[forest.nodeAt[place]]
      : forest.nodeAt[place] === earlier?.root
        ? Infinity
        : sizes[place];
  let best = 0;
  for (let place = 1; place < forest.rootCount; place++)
    if (worth(place) > worth(best)) best = place;
  const roots = new Int32Array(graph.nodeCount).fill(NONE);
  roots[forest.nodeAt[best]] = 0;
  return yield* stage(spanningForest(graph, { ...settings, roots }, room, earlier), 0.5, 1);
}

/** The node that hangs by an edge, or `NONE` if the edge is not the tree's. */
function childBy({ source, target }: Graph, { edgeTo }: Forest, edge: number): number {
  return edgeTo[target[edge]] === edge
    ? target[edge]
    : edgeTo[source[edge]] === edge
      ? source[edge]
      : NONE;
}

/** Makes a function that draws a tree's edges of one that draws from a parent to a child. */
export function alongEdges(
  graph: Graph,
  forest: Forest,
  draw: (parent: number, child: number) => Path,
): (edge: number) => Path {
  return (edge) => {
    const child = childBy(graph, forest, edge);
    const path = draw(graph.source[edge] + graph.target[edge] - child, child);
    if (child === graph.source[edge]) path.points.reverse();
    return path;
  };
}

/**
 * The `paths` and `lazyPath` of a placement. The tree's edges are made when they are wanted, but for
 * those that `mayStickOut` of the nodes' rectangle. Edges beyond the tree get no path.
 */
export function* treePaths(
  graph: Graph,
  forest: Forest,
  draw: (parent: number, child: number) => Path,
  mayStickOut: (child: number) => unknown,
): Steps<Pick<Placement, 'paths' | 'lazyPath'>> {
  const pathOf = alongEdges(graph, forest, draw);
  const isAllTree = graph.edgeCount === graph.nodeCount - forest.rootCount;
  let paths: (Path | undefined)[] | undefined;
  for (let child = 0; child < graph.nodeCount; child++) {
    if (child % 512 === 511) yield child / graph.nodeCount;
    const edge = forest.edgeTo[child];
    if (edge !== NONE && (!isAllTree || mayStickOut(child)))
      (paths ??= sparse(graph.edgeCount))[edge] = pathOf(edge);
  }
  return { paths, lazyPath: isAllTree ? pathOf : undefined };
}
