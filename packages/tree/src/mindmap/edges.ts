import type { Routing } from '@espalier/core';
import { between, simplify } from '@espalier/core/internal/geometry';
import { ownSize, type Graph, type Path } from '@espalier/core/toolkit';
import type { Forest } from '../hierarchy/forest.js';
import { LABEL_GAP, type Branches } from './branches.js';

export function drawBranch(
  graph: Graph,
  { edgeTo }: Forest,
  { x, y, side, lead }: Branches,
  parent: number,
  child: number,
  { routing, layerSpacing }: { routing: Routing; layerSpacing: number },
): Path {
  const sign = side[child];
  const start = { x: x[parent] + (sign * ownSize(graph, parent, 'width')) / 2, y: y[parent] };
  const end = { x: x[child] - (sign * ownSize(graph, child, 'width')) / 2, y: y[child] };
  const back = graph.looped?.[child]?.back ?? graph.width[child] / 2;
  const gapEnd = x[child] - sign * (back + lead[child]);
  // A curve ends in a straight run, for its arrowhead to lie on.
  const into = {
    x: gapEnd - sign * (routing === 'spline' && !lead[child] ? Math.min(9, layerSpacing / 4) : 0),
    y: end.y,
  };
  const size = graph.label?.[edgeTo[child]];
  const label = size && {
    x: gapEnd + sign * (lead[child] / 2 - LABEL_GAP / 2),
    y: end.y - LABEL_GAP / 2 - size.height / 2,
  };
  const middle = into.x - (sign * Math.min(layerSpacing, Math.abs(into.x - start.x))) / 2;
  const corners = [
    { x: middle, y: start.y },
    { x: middle, y: end.y },
  ];
  if (routing !== 'spline')
    return {
      curve: 'line',
      points: simplify([start, ...(routing === 'orthogonal' ? corners : []), into, end]),
      label,
    };
  const rest =
    Math.abs(end.x - into.x) > 1e-5
      ? [between(into, end, 1 / 3), between(into, end, 2 / 3), end]
      : [];
  return { curve: 'bezier', points: [start, ...corners, into, ...rest], label };
}
