// Groups as boxes around their members: their edges, and following members that move.
import type { EdgeSteps } from '../../edges/types.js';
import { EPSILON, simplify } from '../../geometry/curves.js';
import { distance } from '../../geometry/helpers.js';
import type { Point } from '../../geometry/types.js';
import { NONE } from '../../graph/graph.js';
import { nesting } from '../../graph/nesting.js';
import type { Feature } from '../../layout/pipeline.js';
import { once } from '../../steps.js';
import { followMembers } from './fit.js';
import { groupFields } from './read.js';

export const groups: Feature = {
  fields: groupFields,
  join({ model }, inner) {
    const { graph } = model;
    const { parent } = graph;
    if (!parent) return undefined;
    const { move } = inner;
    return {
      move:
        move &&
        ((frame) => {
          const before = { x: frame.x.slice(), y: frame.y.slice() };
          move(frame);
          followMembers(graph, parent, frame, before);
        }),
      describe(drawn, node, boxes) {
        if (parent[node] !== NONE) drawn.parent = model.ids()[parent[node]];
        inner.describe?.(drawn, node, boxes);
      },
    };
  },
  edges: edgesOfGroups,
};

function edgesOfGroups(steps: EdgeSteps): void {
  const { graph, terminal, course } = steps;
  const { source, target, parent } = graph;
  if (!parent) return;
  const nested = once(() => nesting(parent));
  const holds = (group: number, node: number): boolean =>
    !!graph.group?.[group] && nested().holds(group, node);
  const isParallelAcross = (edge: number): unknown =>
    parent[source[edge]] !== parent[target[edge]] && steps.laneOf?.(edge);

  steps.holds = holds;
  steps.terminal = (edge, end) => {
    const own = terminal(edge, end);
    own.isAround = end ? holds(target[edge], source[edge]) : holds(source[edge], target[edge]);
    return own;
  };
  steps.course = (draft) => {
    // Parallel lines between two closed groups become one when they are led on to the centres.
    const isCentral = (at: Point, end: number): boolean =>
      end < 2 && distance(at, draft.ends[end].box) < EPSILON;
    if (draft.path && isParallelAcross(draft.edge) && simplify(draft.path.points).every(isCentral))
      draft.path = undefined;
    return course(draft);
  };
  steps.stickOut.push(isParallelAcross);
}
