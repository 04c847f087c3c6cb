import { rect } from '../geometry/helpers.js';
import type { Box, Point, Rect } from '../geometry/types.js';
import { inRanges } from '../steps.js';
import type { Graph, SideLabels, Sparse } from './graph.js';

/** Where the nodes are. */
export interface Boxes {
  x: Float64Array;
  y: Float64Array;
  width: Float64Array;
  height: Float64Array;
  /** By node and port: the port's place from the node's centre, where a layout has chosen it. */
  ports?: Sparse<Sparse<Point>>;
  /** Those of a finished drawing, placed. */
  sideLabels?: SideLabels;
}

export const boxOf = (boxes: Boxes, node: number): Box => ({
  x: boxes.x[node],
  y: boxes.y[node],
  width: boxes.width[node],
  height: boxes.height[node],
});

/** Boxes of the graph's own sizes, with no places yet. Only groups change their sizes. */
export const emptyBoxes = ({ nodeCount, width, height, group }: Graph): Boxes => ({
  x: new Float64Array(nodeCount),
  y: new Float64Array(nodeCount),
  width: group ? width.slice() : width,
  height: group ? height.slice() : height,
});

export function shiftBoxes({ x, y }: Boxes, dx: number, dy: number): void {
  inRanges(x.length, (from, to) => {
    for (let node = from; node < to; node++) {
      x[node] += dx;
      y[node] += dy;
    }
  });
}

/** The rectangle around the boxes whose place is not NaN; inside out if there are none. */
export function boundsOfBoxes({ x, y, width, height }: Boxes): Rect {
  const [left, right] = extentOf(x, width);
  const [top, bottom] = extentOf(y, height);
  return rect(left, top, right, bottom);
}

function extentOf(at: Float64Array, size: Float64Array): Float64Array {
  const extent = Float64Array.of(Infinity, -Infinity);
  inRanges(at.length, (from, to) => {
    for (let node = from; node < to; node++) {
      if (at[node] - size[node] / 2 < extent[0]) extent[0] = at[node] - size[node] / 2;
      if (at[node] + size[node] / 2 > extent[1]) extent[1] = at[node] + size[node] / 2;
    }
  });
  return extent;
}
