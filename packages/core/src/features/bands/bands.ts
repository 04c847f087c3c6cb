// Lanes and phases, from the algorithm or from a stored drawing. They count in the bounds, and go
// wherever the nodes go.
import { union } from '../../geometry/helpers.js';
import type { Band } from '../../geometry/types.js';
import { factsOf } from '../../layout/parts.js';
import type { Feature, Frame, Job } from '../../layout/pipeline.js';
import { mapRect, turn } from '../../layout/turn.js';
import { bandFields } from './read.js';

export const bands: Feature = {
  fields: bandFields,
  join: (job, inner) => ({
    *place(graph, direction) {
      const arranged = yield* inner.place(graph, direction);
      const own = graph.nodeCount > 0 && job.parts[job.parts.length - 1].placement.bands;
      if (!own) return arranged;
      const turned = own.map((band) => mapRect(band, (point) => turn(point, direction)));
      return { ...arranged, bounds: () => turned.reduce(union, arranged.bounds()) };
    },
    measure: (frame) => placedBands(job, frame).reduce(union, inner.measure(frame)),
    *draw(frame) {
      const outcome = yield* inner.draw(frame);
      const kept = keptBands(job, frame);
      const all = [...kept, ...placedBands(job, frame)];
      if (all.length === 0) return outcome;
      return { ...outcome, bounds: kept.reduce(union, outcome.bounds), bands: all };
    },
  }),
};

/** The bands of all parts, where those are now. */
const placedBands = (job: Job, frame: Frame): Band[] =>
  job.parts.flatMap((part) => {
    const own = part.placement.bands;
    if (!own) return [];
    const { toDrawing } = factsOf(job, part, frame);
    return own.map((band) => ({ kind: band.kind, label: band.label, ...toDrawing(band) }));
  });

/** The input's own bands hold while every node that had a place is still there. */
function keptBands({ definition, model }: Job, frame: Frame): Band[] {
  const { graph } = model;
  const hasMoved = (axis: 'x' | 'y'): unknown =>
    graph[axis]?.some((given, node) => Math.abs(given - frame[axis][node]) > 0);
  return model.bands && definition.handles?.frame && !hasMoved('x') && !hasMoved('y')
    ? model.bands
    : [];
}
