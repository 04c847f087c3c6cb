import { boundsOfBoxes } from '../edges/connect.js';
import { boxOf, type Boxes } from '../edges/terminals.js';
import { center, rect, toRect, union } from '../geometry/helpers.js';
import type { Rect } from '../geometry/types.js';
import { indices, NONE, sparse, type Graph } from '../graph/graph.js';
import { nesting } from '../graph/nesting.js';
import { pack } from './pack.js';

/**
 * Draws groups around their members again, innermost first. A group that `mayStay` is left as it is
 * while it still holds them.
 */
export function fitGroups(graph: Graph, boxes: Boxes, mayStay: (group: number) => unknown): void {
  const { parent } = graph;
  if (!parent) return;
  const membersOf = sparse<Rect>(graph.nodeCount);
  for (const node of nesting(parent).order.reverse()) {
    const [members, padding] = [membersOf[node], graph.group?.[node]?.padding];
    if (members && padding) {
      const now = toRect(boxOf(boxes, node), 1e-6);
      const both = union(now, members);
      if (!(both.width <= now.width && both.height <= now.height && mayStay(node))) {
        const { left, top, right, bottom } = members;
        const padded = rect(
          left - padding.left,
          top - padding.top,
          right + padding.right,
          bottom + padding.bottom,
        );
        ({ x: boxes.x[node], y: boxes.y[node] } = center(padded));
        boxes.width[node] = Math.max(padded.width, graph.width[node]);
        boxes.height[node] = Math.max(padded.height, graph.height[node]);
      }
    }
    const box = toRect(boxOf(boxes, node));
    if (parent[node] !== NONE) membersOf[parent[node]] = union(membersOf[parent[node]] ?? box, box);
  }
}

/** Packs the nodes whose place is NaN below all the others. Groups with members are left to `fitGroups`. */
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
