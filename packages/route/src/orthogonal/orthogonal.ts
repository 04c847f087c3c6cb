import type { Obstacles, Request } from '@espalier/core/internal';
import type { Path, Sparse, Steps } from '@espalier/core/toolkit';
import { routeOrthogonally, type RouterSettings } from './router.js';
import { pointsOf, wiresAlong } from './wire.js';

/** By request: its route with right angles, beside the level and upright pieces of `kept`. */
export function* orthogonalPaths(
  obstacles: Obstacles,
  requests: Request[],
  kept: Path[],
  settings: RouterSettings,
): Steps<Sparse<Path>> {
  const wires = yield* routeOrthogonally(obstacles, requests, wiresAlong(kept), settings);
  return wires.map((wire) => wire && { curve: 'line', points: pointsOf(wire) });
}
