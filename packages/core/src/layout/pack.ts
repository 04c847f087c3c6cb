import type { Point, Size } from '../geometry/types.js';
import type { Boxes } from '../graph/boxes.js';
import type { Graph } from '../graph/graph.js';

/** The components of a graph, laid out and waiting for their places. */
export interface Packing {
  graph: Graph;
  componentOf: Int32Array;
  /** Each node's place is from the top left corner of its component. */
  boxes: Boxes;
  /** By component. */
  sizes: readonly Size[];
  spacing: number;
  /** By node of the input: 1 if it is fixed or holds a fixed node. */
  pinned?: Uint8Array;
  /** The drawing will be stretched to fill a bounding box. */
  isStretched: boolean;
  /** The shape that the caller has asked for, as width over height. */
  aspectRatio?: number;
}

/** The shape that a packing aims for, as width over height. */
export const ASPECT = 1.6;

/**
 * Packs rectangles with `spacing` between them, and returns each one's top left corner. Taller ones
 * come first, and equal ones keep their order. O(n log n).
 */
export function pack(sizes: readonly Size[], spacing: number): Point[] {
  const isMany = sizes.length > 2000;
  return bestPacking(
    sizes,
    spacing,
    isMany ? 1 : 13,
    (attempt, area) => Math.sqrt(area * ASPECT) * (isMany ? 1 : 3 * 0.88 ** attempt),
    (width, height) => width * height * (1 + 0.25 * Math.log(width / height / ASPECT) ** 2),
  );
}

/** Packs into several widths, and keeps the cheapest. All the measures include the spacing. */
export function bestPacking(
  sizes: readonly Size[],
  spacing: number,
  tries: number,
  widthOf: (attempt: number, area: number, widest: number, tallest: number) => number,
  costOf: (width: number, height: number) => number,
): Point[] {
  const rooms = sizes.map(({ width, height }) => ({
    width: Math.max(0, width + spacing),
    height: Math.max(0, height + spacing),
  }));
  const order = rooms.map((_, item) => item).sort((a, b) => rooms[b].height - rooms[a].height);
  const area = rooms.reduce((sum, { width, height }) => sum + width * height, 0);
  const widest = rooms.reduce((most, { width }) => Math.max(most, width), 0);
  let [best, least]: [Point[], number] = [[], Infinity];
  for (let attempt = 0; attempt < tries; attempt++) {
    const limit = Math.max(widest, widthOf(attempt, area, widest, rooms[order[0]]?.height));
    const corners = fillRows(rooms, order, limit);
    const [width, height] = (['width', 'height'] as const).map((size, axis) =>
      corners.reduce(
        (most, at, item) => Math.max(most, (axis ? at.y : at.x) + rooms[item][size]),
        1,
      ),
    );
    const cost = costOf(width, height);
    if (cost < least) [best, least] = [corners, cost];
  }
  return best;
}

/** Each item takes the corner of a free rectangle, leaving one to its right and one below it. */
function fillRows(rooms: Size[], order: number[], limit: number): Point[] {
  const corners = rooms.map(() => ({ x: 0, y: 0 }));
  const free = [{ x: 0, y: 0, width: limit, height: Infinity }];
  for (const item of order) {
    const { width, height } = rooms[item];
    // The newest rectangle that fits, among the last few; the open one at the bottom always does.
    let at = free.length - 1;
    while (at > 0 && (free[at].width < width - 1e-9 || free[at].height < height - 1e-9)) at--;
    const space = free[at];
    corners[item] = { x: space.x, y: space.y };
    const right = { x: space.x + width, y: space.y, width: space.width - width, height };
    space.y += height;
    space.height -= height;
    if (space.height <= 0) free.splice(at, 1);
    free.push(right);
    if (free.length > 24) free.splice(1, 1);
  }
  return corners;
}
