// Keeps the algorithm's paths on their nodes when those have not all moved alike: after a stretch,
// after single nodes were moved, and where the algorithm saw a closed group in place of an end.
import { atBothEnds, moveStart } from '../../edges/ends.js';
import { EPSILON, simplify } from '../../geometry/curves.js';
import { advance, distance } from '../../geometry/helpers.js';
import type { Point } from '../../geometry/types.js';
import { boxOf } from '../../graph/boxes.js';
import type { Graph, Path } from '../../graph/graph.js';
import { inputNodeOf } from '../../graph/subgraph.js';
import { localEdgeOf, mapperOf, partWith } from '../../layout/parts.js';
import type { Feature, Frame, Job, Part } from '../../layout/pipeline.js';

export const refit: Feature = {
  join(job, inner) {
    if (!inner.move && !job.settings.boundingBox && !job.model.graph.group) return undefined;
    return {
      sketch(graph, frame) {
        const sketch = inner.sketch(graph, frame);
        return {
          isAllLazy: sketch.isAllLazy && !frame.isDisturbed,
          kind(edge) {
            const kind = sketch.kind(edge);
            return kind && frame.isDisturbed && !stillFits(job, frame, edge) ? undefined : kind;
          },
          path: (edge) => leadToEnds(job, graph, frame, edge, sketch.path(edge)),
        };
      },
    };
  },
};

/** The part that drew an edge, and the two nodes of that part which it saw as the edge's ends. */
function endsSeen(job: Job, edge: number): [part: Part, source: number, target: number] {
  const [part, local] = [partWith(job, edge) as Part, localEdgeOf(job, edge)];
  return [part, part.graph.source[local], part.graph.target[local]];
}

function stillFits(job: Job, frame: Frame, edge: number): boolean {
  const [part, from, to] = endsSeen(job, edge);
  const expected = mapperOf(
    part,
    from,
    frame,
  )({ x: part.placement.x[to], y: part.placement.y[to] });
  return distance(expected, boxOf(frame, inputNodeOf(part.graph, to))) < 1e3 * EPSILON;
}

function leadToEnds(job: Job, graph: Graph, frame: Frame, edge: number, path: Path): Path {
  if (path.points.length === 0) return path;
  const [part, ...seen] = endsSeen(job, edge);
  const { scale = { x: 1, y: 1 } } = frame;
  let wasMoved = false;
  atBothEnds(path, (end) => {
    const node = (end ? graph.target : graph.source)[edge];
    const box = boxOf(frame, node);
    let to: Point = { x: box.x, y: box.y };
    if (node !== inputNodeOf(part.graph, seen[end])) path.attached = false;
    else if ((scale.x !== 1 || scale.y !== 1) && !graph.group?.[node]) {
      // Nodes keep their size under a stretch, so ends keep their distance from the centre.
      const { x, y } = path.points[0];
      to = advance(to, { x: (x - box.x) / scale.x, y: (y - box.y) / scale.y });
    } else return;
    moveStart(path, to, job.settings.routing === 'orthogonal');
    wasMoved = true;
  });
  return wasMoved && path.curve === 'line' ? { ...path, points: simplify(path.points) } : path;
}
