import { pinSpan } from '../../place/pins.js';
import { when, type Feature, type Join } from '../../steps/index.js';

/** How far the outermost ends stay from the corners. */
const CORNER = 8;

/** Two ends have their labels on their outer sides. Three or more need room between them. */
const partEnds: Join = ({ graph }, inner) => ({
  slideEnds(placed, reach) {
    placed.pins.faces.forEach((pins, face) => {
      const wanted = graph.looped?.[face >> 1]?.endGap;
      if (!wanted || !pins || pins.length < 3 || pins.some((pin) => pin.isFixed || pin.stub))
        return;
      const span = pinSpan(graph, face >> 1, pins.length);
      const gap = Math.min(wanted, (span - 2 * CORNER) / (pins.length - 1));
      if (gap < CORNER) return;
      pins.forEach((pin, at) => {
        Object.assign(pin, { offset: gap * (at - (pins.length - 1) / 2), isFixed: true, play: 0 });
      });
    });
    return inner.slideEnds(placed, reach);
  },
});

/** Labels at the ends of edges. */
export const endLabels = {
  join: when(({ graph }) => graph.looped?.some((own) => own?.endGap), partEnds),
} satisfies Feature;
