// What each edge's detour must be like, and what it may share with other edges.
import { distance } from '../../geometry/helpers.js';
import { exitSide, OUTWARD } from '../../geometry/sides.js';
import type { Point, Side } from '../../geometry/types.js';
import type { Path } from '../../graph/graph.js';
import { nesting } from '../../graph/nesting.js';
import type { Frame, Job } from '../../layout/pipeline.js';
import type { Clutter } from '../clearing/clutter.js';
import { createTerminals } from '../ports/terminals.js';
import type { Request } from './gauge.js';

export function requester(
  job: Job,
  frame: Frame,
  clutter: Clutter,
  paths: Path[],
): (edge: number) => Request {
  const { graph } = job.model;
  const { source, target, parent } = graph;
  const { routing, flows, directionOf } = job.style;
  const { bow } = job.definition as Pick<Request, 'bow'>;
  const nested = parent && nesting(parent);
  const holds = (group: number, node: number): boolean => !!nested?.holds(group, node);
  const terminals = createTerminals(graph, frame, holds);
  const flowOf = (edge: number): Side => exitSide(directionOf(source[edge]));
  /** The node upstream, from which it may share a trunk with the edges that point the same way. */
  const forkOf = (edge: number): number => {
    const [from, to, { x, y }] = [source[edge], target[edge], OUTWARD[flowOf(edge)]];
    const ahead = (frame.x[to] - frame.x[from]) * x + (frame.y[to] - frame.y[from]) * y;
    return ahead > 0.01 || !flows ? from : ~to;
  };

  return (edge) => {
    const ends = [terminals(edge, 0), terminals(edge, 1)];
    const isAtSpot = (at: Point): boolean =>
      ends.some(({ floats, point }) => !floats && distance(point, at) < 0.01);
    return {
      graph,
      clutter,
      edge,
      path: paths[edge],
      ends,
      isSquare: routing === 'orthogonal' || (routing === 'spline' && !!flows),
      isCurved: routing === 'spline' || routing === 'straight',
      flow: flows ? flowOf(edge) : undefined,
      bow,
      holds,
      mayShare({ edge: other, line, a, b }) {
        // Neither a loop nor a border, whose edge has no nodes.
        if (source[other] === target[other]) return false;
        // Of two edges with one node in common, only parallel ones have the same sum.
        return source[other] + target[other] === source[edge] + target[edge]
          ? line.length > 2 && (isAtSpot(a) || isAtSpot(b))
          : forkOf(other) === forkOf(edge) || isAtSpot(line[0]) || isAtSpot(line[line.length - 1]);
      },
    };
  };
}
