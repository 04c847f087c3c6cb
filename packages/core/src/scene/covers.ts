// Nodes are drawn over edges, so an arrowhead on a port or inside a node would be hidden.
import { clipStart } from '../features/clipping/clip.js';
import { polygonOf } from '../geometry/outline.js';
import type { Box, Curve, Point, Shape } from '../geometry/types.js';
import type { DrawingEdge, DrawingNode } from '../result/drawing.js';

const PORT_SIZE = 5;

export const portBox = ({ x, y }: Point): Box => ({ x, y, width: PORT_SIZE, height: PORT_SIZE });

/** What is drawn over one end of an edge. */
export type Cover = Box & { shape?: Shape };

/** A node that an edge ends on, and how it is drawn. */
export interface EndNode {
  node: DrawingNode;
  isGroup: boolean;
  showsPorts: boolean;
}

export function coverOf(
  edge: DrawingEdge,
  end: 'source' | 'target',
  { node, isGroup, showsPorts }: EndNode,
): Cover | undefined {
  const point = edge.points[end === 'source' ? 0 : edge.points.length - 1];
  if (edge[`${end}Port`] != null) return showsPorts ? portBox(point) : undefined;
  const spot = edge[`${end}Spot`] ?? node[`${end}Spot`];
  const mayBeInside = !isGroup && (spot === 'center' || typeof spot === 'object');
  return mayBeInside && isInside(point, polygonOf(node.shape ?? undefined, node))
    ? node
    : undefined;
}

export function isInside({ x, y }: Point, corners: readonly Point[]): boolean {
  const crossed = corners.filter((a, at) => {
    const b = corners[(at + 1) % corners.length];
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x);
  });
  return crossed.length % 2 === 1;
}

/** The route up to where it goes under the cover of its last point. */
export function stopAtCover(curve: Curve, points: readonly Point[], cover: Cover): Point[] {
  const path = { curve, points: points.toReversed() };
  clipStart(path, cover, cover.shape ?? undefined);
  return path.points.reverse();
}
