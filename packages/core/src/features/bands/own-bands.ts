// Bands that a layout makes itself, or keeps from a stored drawing.
import { union } from '../../geometry/helpers.js';
import type { Band } from '../../geometry/types.js';
import type { Feature, Frame, Job } from '../../layout/pipeline.js';
import { mapRect, turn } from '../../layout/turn.js';

export const ownBands: Feature = {
  join: (job, inner) => ({
    *place(graph, direction) {
      const arranged = yield* inner.place(graph, direction);
      const own = graph.nodeCount > 0 && job.parts[job.parts.length - 1].placement.bands;
      if (!own) return arranged;
      const turned = own.map((band) => mapRect(band, (point) => turn(point, direction)));
      return { ...arranged, bounds: () => turned.reduce(union, arranged.bounds()) };
    },
    *draw(frame) {
      const outcome = yield* inner.draw(frame);
      const kept = keptBands(job, frame);
      if (kept.length === 0) return outcome;
      const bands = [...kept, ...(outcome.bands ?? [])];
      return { ...outcome, bounds: kept.reduce(union, outcome.bounds), bands };
    },
  }),
};

/** The input's own bands hold while every node that had a place is still there. */
function keptBands({ definition, model }: Job, frame: Frame): Band[] {
  const { graph } = model;
  const hasMoved = (axis: 'x' | 'y'): unknown =>
    graph[axis]?.some((given, node) => Math.abs(given - frame[axis][node]) > 0);
  return model.bands && definition.handles?.frame && !hasMoved('x') && !hasMoved('y')
    ? model.bands
    : [];
}
