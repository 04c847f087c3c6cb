// For steps that put nodes where the caller has them.
import type { Point } from '../geometry/types.js';
import { boundsOfBoxes, boxOf, type Boxes } from '../graph/boxes.js';
import { indices, type Graph } from '../graph/graph.js';
import { pack } from './pack.js';

/** The mean way from where the chosen nodes are to where the caller had them. */
export function meanOffset(graph: Graph, frame: Boxes, chosen: (node: number) => unknown): Point {
  let [x, y, count] = [0, 0, 0];
  graph.x?.forEach((given, node) => {
    if (Number.isNaN(given) || !chosen(node) || !graph.y) return;
    x += given - frame.x[node];
    y += graph.y[node] - frame.y[node];
    count++;
  });
  return { x: x / count || 0, y: y / count || 0 };
}

/** Packs the nodes whose place is NaN below all the others. Groups with members are left out. */
export function placeTheRest(graph: Graph, boxes: Boxes, spacing: number): void {
  const { x, y, width, height } = boxes;
  const hasMembers = new Set(graph.parent);
  const rest = indices(graph.nodeCount).filter(
    (node) => Number.isNaN(x[node]) && !hasMembers.has(node),
  );
  if (rest.length === 0) return;
  const placed = boundsOfBoxes(boxes);
  const [left, top] = placed.left <= placed.right ? [placed.left, placed.bottom + spacing] : [0, 0];
  const corners = pack(
    Array.from(rest, (node) => boxOf(boxes, node)),
    spacing,
  );
  rest.forEach((node, item) => {
    x[node] = left + corners[item].x + width[node] / 2;
    y[node] = top + corners[item].y + height[node] / 2;
  });
}
