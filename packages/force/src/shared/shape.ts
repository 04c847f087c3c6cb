// `aspectRatio`, which only the full layouts have.
import type { Direction } from '@espalier/core';
import { packTowards, screenFor, WORTH_MOVING } from '@espalier/core/internal/features';
import { boundsOfBoxes, isSideways } from '@espalier/core/internal/geometry';
import { packBeside, type PartSettings } from './parts.js';

/** The ratio as it is before the drawing is turned, and the packing that aims for it. */
export function shapeSettings(given: {
  aspectRatio?: number;
  direction: Direction;
}): Pick<PartSettings, 'aspectRatio' | 'packRest'> | undefined {
  if (!given.aspectRatio) return undefined;
  const ratio = given.aspectRatio ** (isSideways(given.direction) ? -1 : 1);
  return {
    aspectRatio: ratio,
    packRest(bodies, spacing) {
      const fresh = { ...bodies, x: bodies.x.map(() => NaN), y: bodies.y.slice() };
      const [kept, anew] = [bodies, fresh].map((own) => {
        packBeside(own, spacing, (sizes) => packTowards(sizes, spacing, ratio));
        return screenFor(boundsOfBoxes(own), ratio);
      });
      // The places that the parts had were for another shape.
      if (bodies.fixed.length > 0 || kept <= WORTH_MOVING * anew) return;
      bodies.x.set(fresh.x);
      bodies.y.set(fresh.y);
    },
  };
}
