import type { Drawing, DrawingEdge, DrawingNode, Id } from '@espalier/core';

/** A 40 × 20 node centred on `x`, `y`, for drawings written out in tests. */
export const node = (id: Id, x: number, y: number, more?: Partial<DrawingNode>): DrawingNode => ({
  ...{ id, x, y, width: 40, height: 20 },
  ...more,
});

/** An edge through the points of `path`, written as in SVG: `'0,10 0,90'`. */
export function edge(
  source: Id,
  target: Id,
  path: string,
  more?: Partial<DrawingEdge>,
): DrawingEdge {
  const pairs = path === '' ? [] : path.split(' ').map((pair) => pair.split(',').map(Number));
  return { source, target, curve: 'line', points: pairs.map(([x, y]) => ({ x, y })), ...more };
}

/** A drawing whose bounds are `reach` from the origin on every side. */
export function sketch(nodes: DrawingNode[], edges: DrawingEdge[] = [], reach = 1e9): Drawing {
  const sides = { left: -reach, top: -reach, right: reach, bottom: reach };
  return { version: 1, bounds: { ...sides, width: 2 * reach, height: 2 * reach }, nodes, edges };
}
