import { atBothEnds, moveStart } from '../../edges/ends.js';
import { simplify } from '../../geometry/curves.js';
import { advance, between, toPoint } from '../../geometry/helpers.js';
import { boxOf } from '../../graph/boxes.js';
import type { Graph, Path } from '../../graph/graph.js';
import { inputNodeOf } from '../../graph/subgraph.js';
import type { Feature, Frame, Job } from '../../layout/pipeline.js';
import { endsSeen } from './drop-unfitting.js';

/** Moves the ends of paths after a stretch, and where the algorithm saw a closed group in place of one. */
export const leadEnds: Feature = {
  join: (job, inner) =>
    job.settings.boundingBox || job.model.graph.group
      ? {
          sketch(graph, frame) {
            const sketch = inner.sketch(graph, frame);
            return {
              ...sketch,
              path: (edge) => leadToEnds(job, graph, frame, edge, sketch.path(edge)),
            };
          },
        }
      : undefined,
};

function leadToEnds(job: Job, graph: Graph, frame: Frame, edge: number, path: Path): Path {
  if (path.points.length === 0) return path;
  const [part, ...seen] = endsSeen(job, edge);
  const { scale = { x: 1, y: 1 } } = frame;
  let wasMoved = false;
  atBothEnds(path, (end) => {
    const node = (end ? graph.target : graph.source)[edge];
    const box = boxOf(frame, node);
    let to = toPoint(box);
    if (node !== inputNodeOf(part.graph, seen[end])) path.attached = false;
    else if ((scale.x !== 1 || scale.y !== 1) && !graph.group?.[node]) {
      // Nodes keep their size under a stretch, so ends keep their distance from the centre.
      const { x, y } = path.points[0];
      to = advance(to, { x: (x - box.x) / scale.x, y: (y - box.y) / scale.y });
    } else return;
    const isSquare = job.settings.routing === 'orthogonal';
    const [start, corner, last, more] = path.points;
    // An edge with one bend would be carried past its other node, and come to it from behind.
    if (
      isSquare &&
      last &&
      !more &&
      (to.x - last.x) * (corner.x - last.x) + (to.y - last.y) * (corner.y - last.y) < 0
    )
      path.points.splice(1, 0, between(start, corner), between(start, corner));
    moveStart(path, to, isSquare);
    wasMoved = true;
  });
  return wasMoved && path.curve === 'line' ? { ...path, points: simplify(path.points) } : path;
}
