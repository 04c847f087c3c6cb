import type { Point, Routing } from '@espalier/core';
import { between, clamp, simplify } from '@espalier/core/internal';
import { ownSize, NONE, sparse, type Path, type Sparse } from '@espalier/core/toolkit';
import { alongEdges } from '../hierarchy/queries.js';
import { LABEL_GAP } from './breadths.js';
import { bottomOf, topOf, type PlacedTree } from './layers.js';

/** The edges from parents to children: made at once if they have labels, else when wanted. */
export function drawTreeEdges(
  placed: PlacedTree,
  routing: Routing,
): { paths?: Sparse<Path>; lazyPath: (edge: number) => Path } {
  const { graph, forest, layers, x, labelSide } = placed;
  const lazyPath = alongEdges(graph, forest, (parent, child) =>
    pathDown(placed, parent, child, routing),
  );
  if (!graph.label) return { lazyPath };

  const paths = sparse<Path>(graph.edgeCount);
  forest.edgeTo.forEach((edge, child) => {
    const size = edge === NONE ? undefined : graph.label?.[edge];
    if (!size || !labelSide) return;
    const bottom = topOf(layers, forest.depthOf[child]) - Math.max(0, layers.spacing / 4);
    const path = lazyPath(edge);
    let edgeX = x[child];
    if (routing === 'straight') {
      // Beside the line where that is nearest to the child's side, but never outside the room kept.
      const [a, b] = path.points;
      const xAt = (y: number): number => a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);
      const reach = [bottom, bottom - size.height].map((y) => labelSide[child] * (xAt(y) - edgeX));
      edgeX +=
        labelSide[child] *
        Math.max(-LABEL_GAP - size.width / 2, Math.min(0, Math.max(...reach)) || 0);
    }
    const label = {
      x: edgeX + labelSide[child] * (LABEL_GAP + size.width / 2),
      y: bottom - size.height / 2,
    };
    paths[edge] = { ...path, label };
  });
  return { paths, lazyPath };
}

function pathDown(placed: PlacedTree, parent: number, child: number, routing: Routing): Path {
  const { graph, forest, layers, x, y } = placed;
  if (!placed.setsSpots && routing !== 'orthogonal') {
    return betweenCentres(placed, parent, child, routing);
  }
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

/**
 * From centre to centre. Unless it is straight, each end is steep enough to leave its layer within
 * its node's own breadth, so that it meets no neighbour, and bends only in the gap.
 */
function betweenCentres(placed: PlacedTree, parent: number, child: number, routing: Routing): Path {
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

/** The control points of a straight, downward piece of a Bézier route; none if it has no length. */
function straightOn(from: Point, to: Point): Point[] {
  return to.y - from.y > 3e-6 ? [between(from, to, 1 / 3), between(to, from, 1 / 3), to] : [];
}
