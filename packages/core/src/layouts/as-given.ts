// What a layout needs to keep a drawing as it was given.
import { fitGroups } from '../features/groups/fit.js';
import { outside } from '../geometry/sides.js';
import type { Point } from '../geometry/types.js';
import { boxOf, emptyBoxes, type Boxes } from '../graph/boxes.js';
import type { End, Graph, Path, Sparse } from '../graph/graph.js';
import { nesting } from '../graph/nesting.js';
import { placeTheRest } from '../layout/given-places.js';
import type { Placement } from '../layout/types.js';

/** Each node at the first place that it has: in `first`, its own, or in `last`. */
export function placeAsGiven(
  graph: Graph,
  spacing: number,
  first?: Sparse<Point>,
  last?: Sparse<Point>,
): Boxes {
  const { parent, x: ownX, y: ownY } = graph;
  const boxes = emptyBoxes(graph);
  const { x, y } = boxes;
  for (let node = 0; node < graph.nodeCount; node++) {
    const own =
      ownX && ownY && !Number.isNaN(ownX[node]) ? { x: ownX[node], y: ownY[node] } : undefined;
    ({ x: x[node], y: y[node] } = first?.[node] ?? own ?? last?.[node] ?? { x: NaN, y: NaN });
  }
  if (parent && first && ownX && ownY) {
    // A group that is given a new place takes along the members that are not.
    for (const node of nesting(parent).order) {
      const group = parent[node];
      if (first[node] || !(Math.abs(x[group] - ownX[group]) + Math.abs(y[group] - ownY[group]) > 0))
        continue;
      x[node] += x[group] - ownX[group];
      y[node] += y[group] - ownY[group];
    }
  }
  placeTheRest(graph, boxes, spacing);
  fitGroups(graph, boxes, () => true);
  return boxes;
}

export const storedPorts = (graph: Graph): Placement['ports'] =>
  graph.ports?.map((ports) => ports?.map((port) => port.stored));

/** The stored routes whose nodes have not moved away from them. */
export function fittingPaths(graph: Graph, boxes: Boxes): Sparse<Path> | undefined {
  return graph.stored?.map((path, edge) => {
    const fits = (node: number, point: Point | undefined, end?: End): boolean => {
      if (boxes.x[node] !== graph.x?.[node] || boxes.y[node] !== graph.y?.[node]) return false;
      if (!point) return true;
      const slack = end?.kind === 'point' ? Math.hypot(end.offset.x, end.offset.y) : 0;
      const gap = outside(boxOf(boxes, node), point);
      return gap <= 0.5 + slack && (gap >= -0.5 || !!end || !!graph.shape?.[node]);
    };
    return path &&
      fits(graph.source[edge], path.points[0], graph.sourceEnd?.[edge]) &&
      fits(graph.target[edge], path.points.at(-1), graph.targetEnd?.[edge])
      ? { ...path, attached: true }
      : undefined;
  });
}
