import type { Box, Point } from '@espalier/core';
import { toRect } from '@espalier/core/internal/geometry';
import { Obstacles } from '@espalier/core/internal/router';
import { NONE, type Graph, type Path } from '@espalier/core/toolkit';

/** The box of an edge's label, if it has one. */
export const labelBox = (graph: Graph, edge: number, { label }: Path): Box[] =>
  label ? [{ width: 0, height: 0, ...graph.label?.[edge], x: label.x, y: label.y }] : [];

/** `boxes` are those of the nodes, and after them those of the labels. */
export function obstaclesOf(
  boxes: Box[],
  parents: ArrayLike<number>,
  group: Graph['group'],
): Obstacles {
  const [x, y, width, height] = (['x', 'y', 'width', 'height'] as const).map((name) =>
    Float64Array.from(boxes, (box) => box[name]),
  );
  const parent = new Int32Array(x.length).fill(NONE);
  parent.set(parents);
  return new Obstacles({ nodeCount: x.length, parent, group }, { x, y, width, height });
}

/** A line round a box. */
export function outlineOf(box: Box): Point[] {
  const { left, top, right, bottom } = toRect(box);
  const ys = [top, top, bottom, bottom, top];
  return [left, right, right, left, left].map((x, at) => ({ x, y: ys[at] }));
}
