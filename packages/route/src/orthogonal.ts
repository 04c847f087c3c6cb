import {
  pointsOf,
  routeOrthogonally,
  wireOf,
  type Obstacles,
  type Path,
  type Request,
  type RouterSettings,
  type Sparse,
  type Steps,
} from '@espalier/core/toolkit';

/** By request: its route with right angles, beside those of the `kept` paths that have them too. */
export function* orthogonalPaths(
  obstacles: Obstacles,
  requests: Request[],
  kept: Path[],
  settings: RouterSettings,
): Steps<Sparse<Path>> {
  const others = kept
    .map((path) => (path.curve === 'line' ? wireOf(path.points) : undefined))
    .filter((wire) => !!wire);
  const wires = yield* routeOrthogonally(obstacles, requests, others, settings);
  return wires.map((wire) => wire && { curve: 'line', points: pointsOf(wire) });
}
