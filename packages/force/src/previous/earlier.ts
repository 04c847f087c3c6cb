// An earlier drawing in the frame of one run of a layout: a closed group's inside, or the outside of all.
import type { Direction, DrawingNode, Point } from '@espalier/core';
import { isSideways, turn, unturn } from '@espalier/core/internal/geometry';
import { NONE, ownSize, type Graph, type Option, type Sparse } from '@espalier/core/toolkit';
import type { Bodies } from '../overlap/cells.js';
import { meanOf } from '../shared/options.js';

/** By node, or NaN. */
export type Earlier = Omit<Bodies, 'fixed'>;

/** The groups of the whole input, which a run does not see if they are closed. */
export interface Groups extends Pick<Graph, 'parent' | 'group'> {
  /** By closed group whose inside has changed: the centre that leaves its members where they were. */
  centres: Map<number, Point>;
}

export const groupsOption: Option<never, Groups> = {
  isDerived: true,
  resolve: (_given, _name, { graph: { parent, group } }) => ({ parent, group, centres: new Map() }),
};

export const inputOf = ({ inputNode }: Graph, node: number): number => inputNode?.[node] ?? node;

/** When fixed nodes are further than this from where they were, the drawing goes along. */
const NEAR = 300;

export function earlierBoxes(nodes: Sparse<DrawingNode>, direction: Direction): Earlier {
  const places = nodes.map((was) => was && unturn(was, direction));
  const [x, y] = (['x', 'y'] as const).map(
    (axis) => new Float64Array(places.map((at) => at?.[axis] ?? NaN)),
  );
  const sizes = (['width', 'height'] as const).map(
    (size) => new Float64Array(nodes.map((was) => was?.[size] ?? NaN)),
  );
  const [width, height] = isSideways(direction) ? sizes.reverse() : sizes;
  return { x, y, width, height };
}

export const isResized = ({ width, height }: Earlier, graph: Graph, node: number): boolean =>
  width[node] !== ownSize(graph, node, 'width') || height[node] !== ownSize(graph, node, 'height');

/** Moves an earlier drawing after its fixed nodes, if they have gone far. Returns whether it did. */
export function followFixed(earlier: Earlier, graph: Graph, fixed: Int32Array): boolean {
  const old = [...fixed].filter((node) => !Number.isNaN(earlier.x[node]));
  const [dx, dy] = (['x', 'y'] as const).map((axis) =>
    meanOf(
      old.map((node) => (graph[axis]?.[node] ?? 0) - earlier[axis][node]),
      0,
    ),
  );
  if (Math.hypot(dx, dy) <= NEAR) return false;
  earlier.x = earlier.x.map((at) => at + dx);
  earlier.y = earlier.y.map((at) => at + dy);
  return true;
}

/** Notes where the closed group around a run's `boxes` should be, in the frame of its `starts`. */
export function noteCentre(
  { parent, group, centres }: Groups,
  graph: Graph,
  boxes: Earlier,
  starts: Sparse<Point>,
  direction: Direction,
): void {
  const home = parent?.[inputOf(graph, graph.parent?.indexOf(NONE) ?? 0)] ?? NONE;
  const padding = group?.[home]?.padding;
  const placed = starts.flatMap((at, node) =>
    at ? { x: at.x - boxes.x[node], y: at.y - boxes.y[node] } : [],
  );
  if (!padding || placed.length === 0) return;
  // One place alone is no start, so the run has had a frame of its own.
  const shift = placed.length === 1 ? placed[0] : { x: 0, y: 0 };
  const middle = (all: Float64Array, sizes: Float64Array): number =>
    (all.reduce((least, at, node) => Math.min(least, at - sizes[node] / 2), Infinity) +
      all.reduce((most, at, node) => Math.max(most, at + sizes[node] / 2), -Infinity)) /
    2;
  const { x, y } = turn(
    { x: shift.x + middle(boxes.x, boxes.width), y: shift.y + middle(boxes.y, boxes.height) },
    direction,
  );
  centres.set(home, {
    x: x + (padding.right - padding.left) / 2,
    y: y + (padding.bottom - padding.top) / 2,
  });
}
