import type { Box, Point, Route } from '@espalier/core';
import { measure } from '@espalier/testing';

/** What an engine drew, in the graph's order. */
export interface Picture {
  nodes: Box[];
  edges: Route[];
}

/** The points at which a cubic curve is sampled for its bounds. */
const SAMPLES = 16;

/** Crossings, area and edge length. No engine's own count or margin is used. */
export function judgePicture({ nodes, edges }: Picture): Record<string, number> {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const cover = ({ x, y, width = 0, height = 0 }: Point & Partial<Box>): void => {
    [left, right] = [Math.min(left, x - width / 2), Math.max(right, x + width / 2)];
    [top, bottom] = [Math.min(top, y - height / 2), Math.max(bottom, y + height / 2)];
  };
  nodes.forEach(cover);
  for (const { curve, points, label } of edges) {
    if (points.length < 2) throw new Error('an edge has no route');
    (curve === 'bezier' ? along(points) : points).forEach(cover);
    if (label) cover(label);
  }
  if (nodes.length === 0) left = top = right = bottom = 0;
  const bounds = { left, top, right, bottom, width: right - left, height: bottom - top };
  if (!Number.isFinite(bounds.width + bounds.height)) throw new Error('a position is not finite');
  // Without ports, what an edge joins does not affect the measures.
  const routes = edges.map(({ curve, points }) => ({ source: 0, target: 0, curve, points }));
  const { crossings, area, length } = measure({ version: 1, bounds, nodes: [], edges: routes });
  return { crossings, area, length };
}

function along(controls: readonly Point[]): Point[] {
  const points = controls.slice(0, 1);
  for (let at = 0; at + 3 < controls.length; at += 3) {
    const [a, b, c, d] = controls.slice(at, at + 4) as [Point, Point, Point, Point];
    for (let step = 1; step <= SAMPLES; step++) {
      const [t, u] = [step / SAMPLES, 1 - step / SAMPLES];
      const blend = (axis: 'x' | 'y'): number =>
        u * u * (u * a[axis] + 3 * t * b[axis]) + t * t * (3 * u * c[axis] + t * d[axis]);
      points.push({ x: blend('x'), y: blend('y') });
    }
  }
  return points;
}
