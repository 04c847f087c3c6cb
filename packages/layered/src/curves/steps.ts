import type { CurveSteps } from '../steps/curves.js';
import type { Input } from '../steps/index.js';
import { drawCurves } from './curves.js';
import { boxRim } from './rim.js';

export const curveSteps = ({ steps }: Input): CurveSteps => ({
  drawCurves: (layout) => drawCurves(layout, steps),
  rimOf: boxRim,
});
