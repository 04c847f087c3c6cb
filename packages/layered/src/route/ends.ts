import type { Box, Point } from '@espalier/core';
import { clamp } from '@espalier/core/internal/geometry';
import { ownSize } from '@espalier/core/toolkit';
import { linkAt } from '../model/pieces.js';
import { halfEdgeAt, vertexAt } from '../model/hierarchy.js';
import type { Ends, Levels, Slid } from './types.js';

export const middleOf = ({ top, bottom }: Levels, level: number): number =>
  (top[level] + bottom[level]) / 2;

export function findBoxes({ graph, hierarchy, x }: Slid, levels: Levels): Box[] {
  const boxes: Box[] = [];
  for (let node = 0; node < graph.nodeCount; node++) {
    boxes.push({
      x: x[node],
      y: middleOf(levels, hierarchy.levelOf[node]) - levels.lift[node],
      width: ownSize(graph, node, 'width'),
      height: ownSize(graph, node, 'height'),
    });
  }
  return boxes;
}

/** The x at which a half-edge's link meets its gap. */
export const xAt = ({ ordered, upperX, lowerX }: Slid, halfEdge: number): number =>
  (halfEdge & 1 ? lowerX : upperX)[linkAt(ordered, halfEdge)];

/** From a point to the line at `x`, with a dogleg at `y` if it must. */
export const doglegTo = (point: Point, x: number, y: number): Point[] =>
  Math.abs(point.x - x) < 1e-5 ? [point] : [point, { x: point.x, y }, { x, y }];

export const findEnds = (slid: Slid, _: Levels, boxes: Box[]): Ends => ({
  box: (vertex) => boxes[vertex],
  of(edge, end, isExact) {
    const halfEdge = halfEdgeAt(slid.hierarchy, edge, end);
    const [x, box] = [xAt(slid, halfEdge), boxes[vertexAt(slid.hierarchy, halfEdge)]];
    const y = box.y + (halfEdge & 1 ? -box.height : box.height) / 2;
    // A point's pins lie beside it, and are joined to it level with its centre.
    if (!isExact) return [{ x, y: box.width > 0 ? y : box.y }];
    return doglegTo({ x: clamp(x, box.x - box.width / 2, box.x + box.width / 2), y }, x, y);
  },
  areExact: slid.settings.routing === 'spline',
  ports: undefined,
});
