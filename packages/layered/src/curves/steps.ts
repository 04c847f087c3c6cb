import type { CurveSteps } from '../steps/curves.js';
import type { Input } from '../steps/index.js';
import { drawCurves } from './curves.js';
import { boxRim, type Rim } from './rim.js';
import { stopAt } from './stops.js';

export function curveSteps({ steps }: Input): CurveSteps {
  // A node's two faces have one rim, and so often has the next node.
  let last: Rim | undefined;
  return {
    drawCurves: (layout) => drawCurves(layout, steps),
    rimOf: (box) =>
      last?.size.width === box.width && last.size.height === box.height
        ? last
        : (last = boxRim(box)),
    stopAt,
  };
}
