import type { Box, Drawing, Point } from '@espalier/core';
import { between, rect } from '@espalier/core/internal/geometry';
import { measure } from '@espalier/testing';
import type { Scene } from './scenes.js';

type Line = readonly Point[];

const EPSILON = 1e-6;

/** The scene with these routes, each cut at the borders of its two nodes. */
export function drawingOf({ nodes, edges }: Scene, lines: readonly Line[]): Drawing {
  const routes = edges.map(({ source, target }, edge) => {
    const [line, from, to] = [lines[edge], nodes[source], nodes[target]];
    if (!line || !from || !to) throw new Error('an edge has no route');
    const points = cutStart(cutStart(line, from).reverse(), to).reverse();
    return { source, target, curve: 'line' as const, points };
  });
  const points = routes.flatMap((route) => route.points);
  const extent = (axis: 'x' | 'y', size: 'width' | 'height'): number[] => [
    ...points.map((point) => point[axis]),
    ...nodes.flatMap((node) => [node[axis] - node[size] / 2, node[axis] + node[size] / 2]),
  ];
  const [xs, ys] = [extent('x', 'width'), extent('y', 'height')];
  const bounds = rect(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
  return { version: 1, bounds, nodes, edges: routes };
}

/** Crossings, bends and length. No engine's own count is used. */
export function judgeRoutes(scene: Scene, lines: readonly Line[]): Record<string, number> {
  const { crossings, bends, length } = measure(drawingOf(scene, lines));
  return { crossings, bends, length };
}

/** The line from where it first leaves the box. */
function cutStart(line: Line, { x, y, width, height }: Box): Point[] {
  const first = line.findIndex(
    (point) =>
      Math.abs(point.x - x) > width / 2 + EPSILON || Math.abs(point.y - y) > height / 2 + EPSILON,
  );
  const [inside, outside] = [line[first - 1], line[first]];
  if (!inside || !outside) throw new Error('a route does not lead from node to node');
  const shareTo = (from: number, to: number, half: number): number =>
    Math.abs(to - from) < EPSILON ? 1 : (Math.sign(to - from) * half - from) / (to - from);
  const share = Math.min(
    shareTo(inside.x - x, outside.x - x, width / 2),
    shareTo(inside.y - y, outside.y - y, height / 2),
  );
  return [between(inside, outside, share), ...line.slice(first)];
}
