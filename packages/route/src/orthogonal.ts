import {
  pointsOf,
  routeOrthogonally,
  wiresAlong,
  type Obstacles,
  type Request,
  type RouterSettings,
} from '@espalier/core/internal/router';
import type { Path, Sparse, Steps } from '@espalier/core/toolkit';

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
