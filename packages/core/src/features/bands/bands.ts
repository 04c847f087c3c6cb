// Lanes and phases, from the algorithm or from a layout inside a group. They count in the bounds, and go
// wherever the nodes go.
import { union } from '../../geometry/helpers.js';
import type { Band } from '../../geometry/types.js';
import { factsOf } from '../../layout/parts.js';
import type { Feature, Frame, Job } from '../../layout/pipeline.js';
import { bandFields } from './read.js';

export const bands: Feature = {
  fields: bandFields,
  join: (job, inner) => ({
    measure: (frame) => placedBands(job, frame).reduce(union, inner.measure(frame)),
    *draw(frame) {
      const outcome = yield* inner.draw(frame);
      const placed = placedBands(job, frame);
      return placed.length > 0 ? { ...outcome, bands: placed } : outcome;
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
