import { center, rect, toRect, union } from '../../geometry/helpers.js';
import type { Point, Rect } from '../../geometry/types.js';
import { boxOf, type Boxes } from '../../graph/boxes.js';
import { NONE, sparse, type Graph } from '../../graph/graph.js';
import { nesting } from '../../graph/nesting.js';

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

/** A group whose members have all moved alike moves with them. Any other is fitted around them. */
export function followMembers(
  graph: Graph,
  parent: Int32Array,
  frame: Boxes,
  arranged: Pick<Boxes, 'x' | 'y'>,
): void {
  const moves = new Map<number, Point>();
  const isTorn = new Uint8Array(graph.nodeCount);
  for (const node of nesting(parent).order.reverse()) {
    const own = moves.get(node);
    if (own && !isTorn[node] && !graph.fixed?.[node] && !Number.isNaN(own.x)) {
      frame.x[node] = arranged.x[node] + own.x;
      frame.y[node] = arranged.y[node] + own.y;
    }
    const group = parent[node];
    if (group === NONE) continue;
    const move = { x: frame.x[node] - arranged.x[node], y: frame.y[node] - arranged.y[node] };
    const first = moves.get(group) ?? move;
    moves.set(group, first);
    // Excluded nodes were not arranged: their move is NaN, and their groups may stay.
    if (isTorn[node] || Math.abs(move.x - first.x) + Math.abs(move.y - first.y) > 1e-6)
      isTorn[group] = 1;
  }
  fitGroups(graph, frame, (group) => !isTorn[group]);
}
