import { routeEdges } from '../route/route.js';
import type { Input } from '../steps/index.js';
import type { PlaceSteps } from '../steps/place.js';
import { fanOut } from './pins.js';
import { placePieces } from './place.js';
import { findSpacing } from './spacing.js';

export const placeSteps = ({ graph, settings, memory, steps }: Input): PlaceSteps => ({
  *place(skeleton, ordered) {
    const pins = fanOut(skeleton, ordered, settings);
    const spacing = findSpacing(skeleton, ordered, pins, settings);
    const x = yield* placePieces(skeleton, ordered, pins, spacing, settings, memory);
    return { graph, skeleton, ordered, pins, spacing, x };
  },
  route: (placed) => routeEdges(placed, settings, steps),
});
