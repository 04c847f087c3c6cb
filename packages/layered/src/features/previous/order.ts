// The earlier drawing as a guide to the order.
import type { Point } from '@espalier/core';
import { once } from '@espalier/core/internal';
import { indices, NONE } from '@espalier/core/toolkit';
import { Kind, type Hierarchy } from '../../model/hierarchy.js';
import type { Guide } from '../../order/guide.js';
import type { Join } from '../../steps/index.js';
import { endsOf } from '../order-constraints/guide.js';
import type { Memory } from './memory.js';

export const keepOrder: Join = ({ memory }) =>
  memory && {
    recallOrder: (hierarchy) => [
      guideFromMemory(memory, hierarchy),
      (node) => !Number.isNaN(memory.x[node]),
    ],
  };

function guideFromMemory(memory: Memory, hierarchy: Hierarchy): Guide {
  const { graph, kind, levelOf, levelCount, edgeOf, pointsUp } = hierarchy;
  // A level lay where most of its nodes did, or else between its neighbours.
  const yAt = new Float64Array(levelCount).fill(NaN);
  const votes = new Int32Array(levelCount);
  for (const node of indices(graph.nodeCount).filter((node) => memory.layerOf[node] >= 0)) {
    if (votes[levelOf[node]] === 0) yAt[levelOf[node]] = memory.y[node];
    votes[levelOf[node]] += Math.abs(yAt[levelOf[node]] - memory.y[node]) < 0.5 ? 1 : -1;
  }
  for (let level = 0, known = NONE; level < levelCount; level++) {
    if (Number.isNaN(yAt[level])) continue;
    for (let between = known + 1; known !== NONE && between < level; between++)
      yAt[between] = yAt[known] + ((yAt[level] - yAt[known]) * (between - known)) / (level - known);
    known = level;
  }
  const ends = once(() => endsOf(hierarchy));
  let [lastEdge, line]: [number, Point[]] = [NONE, []];
  const lineOf = (edge: number): Point[] =>
    edge === lastEdge ? line : (line = memory.lineOf((lastEdge = edge)) ?? []);
  return {
    vertex(_, vertex) {
      if (vertex < graph.nodeCount) return memory.x[vertex];
      const end = kind[vertex] === Kind.borderPort ? ends().get(vertex) : undefined;
      return end === undefined ? NaN : (lineOf(end >> 1).at(-(end & 1))?.x ?? NaN);
    },
    chain(_, chain, level) {
      const [points, y, way] = [lineOf(edgeOf[chain]), yAt[level], pointsUp[chain] ? -1 : 1];
      const at = points.findIndex(
        (point, at) => at > 0 && way * (y - points[at - 1].y) >= 0 && way * (point.y - y) > 0,
      );
      const [a, b] = [points[at - 1], points[at]];
      return a ? a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y) : NaN;
    },
  };
}
