import type { Path, Sparse, Steps } from '@espalier/core/toolkit';
import type { Layout } from '../route/draw-edge.js';

/** From the courses of the edges to curves. */
export interface CurveSteps {
  drawCurves(layout: Layout): Steps<Sparse<Path>>;
}
