import type { Point, Routing } from '@espalier/core';
import { between } from '@espalier/core/internal/geometry';
import type { Graph, Path, Placement, Steps } from '@espalier/core/toolkit';
import type { Forest } from '../hierarchy/forest.js';
import { treePaths } from '../hierarchy/queries.js';
import type { Rings } from './rings.js';

/** The widest angle that one cubic follows, or that one straight piece does. */
const CURVE_ANGLE = 0.25;
const LINE_ANGLE = 0.15;

/** Splines leave and enter along the radius. Polylines are a dendrogram's: out, along an arc, and out. */
export function* radialPaths(
  graph: Graph,
  forest: Forest,
  rings: Rings,
  routing: Routing,
): Steps<Pick<Placement, 'paths' | 'lazyPath'>> {
  if (routing !== 'spline' && routing !== 'polyline') return {};
  const { x, y, angle, radius, ringOf } = rings;
  const at = (r: number, theta: number): Point => ({
    x: r * Math.cos(theta),
    y: r * Math.sin(theta),
  });
  const draw = (parent: number, child: number): Path => {
    const [from, to] = [parent, child].map((node) => ({ x: x[node], y: y[node] }));
    const lead = rings.lead?.[parent] ?? 0;
    const [inner, outer] = [radius[ringOf[parent]], radius[ringOf[parent] + 1] - lead];
    const sweep = inner ? angle[child] - angle[parent] : 0;
    const start = angle[child] - sweep;
    if (routing === 'polyline') {
      const count = Math.ceil(Math.abs(sweep) / LINE_ANGLE);
      const arc = Array.from({ length: count && count + 1 }, (_, step) =>
        at((inner + outer) / 2, start + (sweep * step) / count),
      );
      return { curve: 'line', points: [from, ...arc, to] };
    }
    if (!sweep)
      return {
        curve: 'bezier',
        points: [from, between(from, to, 1 / 3), between(from, to, 2 / 3), to],
      };
    // The curve is a cubic in radius and angle, followed in pieces that match its tangents.
    const count = Math.ceil(Math.abs(sweep) / CURVE_ANGLE) || 1;
    const handle = (t: number, by: number): Point => {
      const [r, theta] = [
        inner + (outer - inner) * t * (1.5 - 1.5 * t + t * t),
        start + sweep * t * t * (3 - 2 * t),
      ];
      const [out, round] = [
        by * (outer - inner) * (1.5 - 3 * t + 3 * t * t),
        by * r * sweep * 6 * t * (1 - t),
      ];
      return {
        x: (r + out) * Math.cos(theta) - round * Math.sin(theta),
        y: (r + out) * Math.sin(theta) + round * Math.cos(theta),
      };
    };
    const points = [from];
    for (let piece = 0; piece < count; piece++)
      points.push(
        handle(piece / count, 1 / 3 / count),
        handle((piece + 1) / count, -1 / 3 / count),
        handle((piece + 1) / count, 0),
      );
    const end = points[points.length - 1];
    if (lead || ringOf[child] > ringOf[parent] + 1)
      points.push(between(end, to, 1 / 3), between(end, to, 2 / 3), to);
    else points[points.length - 1] = to;
    return { curve: 'bezier', points };
  };

  let [left, top, right, bottom] = [0, 0, 0, 0];
  for (let node = 0; node < x.length; node++) {
    if (x[node] < left) left = x[node];
    if (x[node] > right) right = x[node];
    if (y[node] < top) top = y[node];
    if (y[node] > bottom) bottom = y[node];
  }
  const mayStickOut = (child: number): boolean => {
    const edge = forest.edgeTo[child];
    const parent = graph.source[edge] + graph.target[edge] - child;
    const [inner, outer] = [radius[ringOf[parent]], radius[ringOf[parent] + 1]];
    if (1.1 * outer < Math.min(-left, -top, right, bottom)) return false;
    // An edge strays from the line between its ends by no more than its arc is long.
    const stray = inner && outer * Math.abs(angle[child] - angle[parent]);
    return (
      Math.min(x[parent], x[child]) - stray < left ||
      Math.max(x[parent], x[child]) + stray > right ||
      Math.min(y[parent], y[child]) - stray < top ||
      Math.max(y[parent], y[child]) + stray > bottom
    );
  };
  return yield* treePaths(graph, forest, draw, mayStickOut);
}
