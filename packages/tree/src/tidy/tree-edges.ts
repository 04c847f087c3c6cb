import type { Point, Routing } from '@espalier/core';
import { between, simplify } from '@espalier/core/internal/geometry';
import { ownSize, type Path } from '@espalier/core/toolkit';
import { bottomOf, topOf, type PlacedTree } from './layers.js';

/** The edge from a parent to its child, between the middles of their facing sides. */
export function pathDown(
  placed: PlacedTree,
  parent: number,
  child: number,
  routing: Routing,
): Path {
  const { graph, forest, layers, x, y } = placed;
  const depth = forest.depthOf[child];
  const start = { x: x[parent], y: y[parent] + ownSize(graph, parent, 'height') / 2 };
  const end = { x: x[child], y: y[child] - ownSize(graph, child, 'height') / 2 };
  if (routing === 'straight') return { curve: 'line', points: [start, end] };
  if (routing === 'orthogonal') {
    // A child that is nearly in line is entered off its middle, rather than by a jog.
    const mustBeCentral = !placed.setsSpots || placed.labelSide?.[child];
    const slack = mustBeCentral ? 0 : Math.min(6, ownSize(graph, child, 'width') / 4);
    if (Math.abs(end.x - start.x) < slack) end.x = start.x;
    const across = bottomOf(layers, depth - 1) + layers.spacing / 2;
    const points = [start, { x: start.x, y: across }, { x: end.x, y: across }, end];
    return { curve: 'line', points: simplify(points) };
  }
  // Slants and curves stay between the layers and above the labels, so that they meet neither.
  const labelRoom = layers.labelRoom?.[depth] ? layers.labelRoom[depth] + layers.spacing / 4 : 0;
  // A curve ends in a straight run, for its arrowhead to lie on.
  const lead = routing === 'spline' ? Math.min(9, layers.spacing / 4) : 0;
  const out = { x: start.x, y: bottomOf(layers, depth - 1) };
  const into = { x: end.x, y: topOf(layers, depth) - Math.max(labelRoom, lead) };
  if (routing !== 'spline') return { curve: 'line', points: simplify([start, out, into, end]) };
  const middle = (out.y + into.y) / 2;
  const curve = [{ x: out.x, y: middle }, { x: into.x, y: middle }, into];
  return {
    curve: 'bezier',
    points: [start, ...straightOn(start, out), ...curve, ...straightOn(into, end)],
  };
}

/** The control points of a straight, downward piece of a Bézier route; none if it has no length. */
export function straightOn(from: Point, to: Point): Point[] {
  return to.y - from.y > 3e-6 ? [between(from, to, 1 / 3), between(to, from, 1 / 3), to] : [];
}
