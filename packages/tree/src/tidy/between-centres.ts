import type { Point, Routing } from '@espalier/core';
import { between, clamp, simplify } from '@espalier/core/internal/geometry';
import { ownSize, type Path } from '@espalier/core/toolkit';
import { bottomOf, topOf, type PlacedTree } from './layers.js';
import { straightOn } from './tree-edges.js';

/**
 * From centre to centre. Unless it is straight, each end is steep enough to leave its layer within
 * its node's own breadth, so that it meets no neighbour, and bends only in the gap.
 */
export function betweenCentres(
  placed: PlacedTree,
  parent: number,
  child: number,
  routing: Routing,
): Path {
  const { graph, forest, layers, x, y, labelSide } = placed;
  const [start, end] = [parent, child].map((node) => ({ x: x[node], y: y[node] }));
  if (routing === 'straight') return { curve: 'line', points: [start, end] };
  const depth = forest.depthOf[child];
  const labelRoom = layers.labelRoom?.[depth] ? layers.labelRoom[depth] + layers.spacing / 4 : 0;
  const [top, bottom] = [bottomOf(layers, depth - 1), topOf(layers, depth) - labelRoom];
  const lead = Math.min(9, layers.spacing / 4);
  const slope = (end.x - start.x) / (end.y - start.y) || 0;
  const ray = (node: number, border: number, isUpright?: unknown): ((at: number) => Point) => {
    const most = isUpright
      ? 0
      : ownSize(graph, node, 'width') / 2 / Math.abs(border - y[node]) || 0;
    return (at) => ({ x: x[node] + (clamp(slope, -most, most) * (at - y[node]) || 0), y: at });
  };
  const [leaving, entering] = [ray(parent, top), ray(child, bottom, labelSide?.[child])];
  const [out, into] = [leaving(top + lead), entering(bottom - lead)];
  if (routing !== 'spline') return { curve: 'line', points: simplify([start, out, into, end]) };
  const middle = (top + bottom) / 2;
  const curve = [between(out, leaving(middle), 0.8), between(into, entering(middle), 0.8), into];
  return {
    curve: 'bezier',
    points: [start, ...straightOn(start, out), ...curve, ...straightOn(into, end)],
  };
}
