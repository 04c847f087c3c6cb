import {
  flatten,
  pointsOf,
  routeOrthogonally,
  wireOf,
  type Obstacles,
  type Path,
  type Request,
  type RouterSettings,
  type Sparse,
  type Steps,
  type Wire,
} from '@espalier/core/toolkit';

/** By request: its route with right angles, beside the level and upright pieces of `kept`. */
export function* orthogonalPaths(
  obstacles: Obstacles,
  requests: Request[],
  kept: Path[],
  settings: RouterSettings,
): Steps<Sparse<Path>> {
  const others: Wire[] = [];
  for (const line of kept.map(flatten)) {
    const whole = wireOf(line);
    for (const wire of whole
      ? [whole]
      : line.slice(1).map((point, at) => wireOf([line[at], point])))
      if (wire) others.push(wire);
  }
  const wires = yield* routeOrthogonally(obstacles, requests, others, settings);
  return wires.map((wire) => wire && { curve: 'line', points: pointsOf(wire) });
}
