import type { Lane } from '../../edges/types.js';
import { heading, spanAlong } from '../../geometry/helpers.js';
import { boxOf, type Boxes } from '../../graph/boxes.js';
import type { Graph } from '../../graph/graph.js';

const LANE_GAP = 10;

/** Sets the edges of a bundle side by side, each with room for its label on the far side of it. */
export function assignLanes(
  graph: Graph,
  boxes: Boxes,
  bundle: number[],
  isSquare: boolean,
): Lane[] {
  const [a, b] = [graph.source[bundle[0]], graph.target[bundle[0]]];
  let way = heading(boxOf(boxes, a), boxOf(boxes, b));
  if (isSquare) way = Math.abs(way.x) > Math.abs(way.y) ? { x: 1, y: 0 } : { x: 0, y: 1 };
  const sign = Math.abs(way.y) > Math.abs(way.x) ? Math.sign(way.y) : -Math.sign(way.x);
  const across = { x: way.y * sign, y: -way.x * sign };
  let next = 0;
  const offsets = bundle.map((edge) => {
    const [offset, label] = [next, graph.label?.[edge]];
    next += LANE_GAP + (label ? spanAlong(label, across) : 0);
    return offset;
  });
  const [count, breadth] = [bundle.length, offsets[bundle.length - 1]];
  const hasLabels = bundle.some((edge) => graph.label?.[edge]);
  return offsets.map((offset, place) => ({
    place,
    count,
    across,
    offset: offset - breadth / 2,
    breadth,
    hasLabels,
  }));
}
