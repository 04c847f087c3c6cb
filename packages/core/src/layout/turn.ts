// Between an algorithm's downward frame and the drawing's. Sideways is a mirror image about the
// diagonal, not a rotation, so that what is first from the left becomes first from the top.
import { isSideways } from '../geometry/sides.js';
import { rect } from '../geometry/helpers.js';
import type { Direction, Point, Rect } from '../geometry/types.js';
import type { Graph, Path } from '../graph/graph.js';

/** From the downward frame to the drawing's. */
export function turn({ x, y }: Point, direction: Direction): Point {
  const along = direction === 'up' || direction === 'left' ? -y : y;
  return isSideways(direction) ? { x: along, y: x } : { x, y: along };
}

/** From the drawing's frame to the downward one. */
export function unturn({ x, y }: Point, direction: Direction): Point {
  const sign = direction === 'up' || direction === 'left' ? -1 : 1;
  return isSideways(direction) ? { x: y, y: sign * x } : { x, y: sign * y };
}

/** Writes downward places into `to`, in the drawing's frame. */
export function turnAll(from: Places, to: Places, direction: Direction): void {
  const [across, along] = isSideways(direction) ? [to.y, to.x] : [to.x, to.y];
  across.set(from.x);
  along.set(from.y);
  if (direction !== 'up' && direction !== 'left') return;
  for (let node = 0; node < along.length; node++) along[node] = -along[node];
}

type Places = Record<'x' | 'y', Float64Array>;

/** The graph with its sizes and places in the downward frame. */
export function unturnGraph(graph: Graph, direction: Direction): Graph {
  if (direction === 'down') return graph;
  const turned = { ...graph };
  if (isSideways(direction)) {
    Object.assign(turned, { width: graph.height, height: graph.width, x: graph.y, y: graph.x });
    turned.label = graph.label?.map((size) => size && { width: size.height, height: size.width });
  }
  if (direction !== 'right') turned.y = turned.y?.map((at) => -at);
  return turned;
}

/** The rectangle between the images of two opposite corners. */
export function mapRect({ left, top, right, bottom }: Rect, map: (point: Point) => Point): Rect {
  const [a, b] = [map({ x: left, y: top }), map({ x: right, y: bottom })];
  return rect(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y));
}

/** A copy of the path with each point replaced. */
export const mapPath = (path: Path, map: (point: Point) => Point): Path => ({
  curve: path.curve,
  points: path.points.map(map),
  label: path.label && map(path.label),
  junctions: path.junctions?.map(map),
  attached: path.attached,
});
