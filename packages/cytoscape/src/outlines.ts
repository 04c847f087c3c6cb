// Where a route meets a node as Cytoscape draws it, which may not be the box that was laid out.
import { distance, type Point, type Shape } from '@espalier/core';
import { bodyOf, textOf } from './measure.js';
import type { Node } from './types.js';

interface Outline {
  shape: Shape;
  /** Convex, and 1 on the outline, for a point in half-widths and half-heights from the centre. */
  level(x: number, y: number): number;
}

const RUN_IN = 10;

const BOX: Outline = { shape: 'rectangle', level: (x, y) => Math.max(Math.abs(x), Math.abs(y)) };

const OUTLINES: Readonly<Partial<Record<string, Outline>>> = {
  rectangle: BOX,
  square: BOX,
  'round-rectangle': { ...BOX, shape: 'rounded-rectangle' },
  roundrectangle: { ...BOX, shape: 'rounded-rectangle' },
  ellipse: { shape: 'ellipse', level: Math.hypot },
  diamond: { shape: 'diamond', level: (x, y) => Math.abs(x) + Math.abs(y) },
  triangle: { shape: 'triangle', level: (x, y) => Math.max(y, 2 * Math.abs(x) - y) },
};

/** Nothing for a shape whose outline only Cytoscape knows. */
export const outlineOf = (node: Node): Outline | undefined =>
  node.isParent() ? BOX : OUTLINES[textOf(node, 'shape')];

/** A route's end, and whether Cytoscape is to finish the way from there towards the centre. */
export interface Landing {
  /** The last point to pass, if any is outside the node. */
  point?: Point;
  isOnOutline: boolean;
}

/** Carries on from `before` through `end` until the node's outline. */
export function land(node: Node, before: Point, end: Point): Landing {
  const [centre, { width, height }, outline] = [node.position(), bodyOf(node), outlineOf(node)];
  const length = distance(before, end) || 1;
  const [dx, dy] = [(end.x - before.x) / length, (end.y - before.y) / length];
  // An end that aims at the centre is left to Cytoscape, which keeps it right when nodes are dragged.
  if (Math.abs(dx * (centre.y - end.y) - dy * (centre.x - end.x)) < 0.01)
    return { isOnOutline: false };

  const at = (way: number): Point => ({ x: end.x + dx * way, y: end.y + dy * way });
  const levelAt = (way: number): number => {
    const { x, y } = at(way);
    return (outline ?? BOX).level((2 * (x - centre.x)) / width, (2 * (y - centre.y)) / height);
  };
  // Short of the box, so that ends stay apart and the last stretch is long enough for an arrowhead.
  if (!outline) return { point: at(-Math.min(RUN_IN, length / 3)), isOnOutline: false };
  if (Math.abs(levelAt(0) - 1) < 1e-6) return { point: end, isOnOutline: true };

  // Find the line's deepest point, and then the outline before it.
  let [low, high] = [-length, distance(end, centre) + width + height];
  for (let round = 0; round < 40; round++) {
    const third = (high - low) / 3;
    if (levelAt(low + third) <= levelAt(high - third)) high -= third;
    else low += third;
  }
  if (!(levelAt(high) < 1)) return { point: end, isOnOutline: false };
  if (levelAt((low = -length)) < 1) return { isOnOutline: false };
  for (let round = 0; round < 40; round++) {
    const middle = (low + high) / 2;
    if (levelAt(middle) < 1) high = middle;
    else low = middle;
  }
  return { point: at(low), isOnOutline: true };
}
