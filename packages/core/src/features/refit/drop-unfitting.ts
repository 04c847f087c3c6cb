// Keeps the algorithm's paths on their nodes when those have not all moved alike.
import { EPSILON } from '../../geometry/curves.js';
import { distance } from '../../geometry/helpers.js';
import { boxOf } from '../../graph/boxes.js';
import { inputNodeOf } from '../../graph/subgraph.js';
import { localEdgeOf, mapperOf, partWith } from '../../layout/parts.js';
import type { Feature, Frame, Job, Part } from '../../layout/pipeline.js';

/** Drops the paths whose nodes were moved one by one. */
export const dropUnfitting: Feature = {
  join: (job, inner) =>
    inner.move || job.settings.boundingBox
      ? {
          sketch(graph, frame) {
            const sketch = inner.sketch(graph, frame);
            if (!frame.isDisturbed) return sketch;
            return {
              kind: (edge) =>
                sketch.kind(edge) && stillFits(job, frame, edge) ? sketch.kind(edge) : undefined,
              path: sketch.path,
            };
          },
        }
      : undefined,
};

/** The part that drew an edge, and the two nodes of that part which it saw as the edge's ends. */
export function endsSeen(job: Job, edge: number): [part: Part, source: number, target: number] {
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
