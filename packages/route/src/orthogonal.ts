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

/** The slope below which a piece counts as level or upright. */
const NEARLY = 0.05;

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
    if (whole) others.push(whole);
    for (let at = 1; !whole && at < line.length; at++) {
      const [a, b] = [line[at - 1], line[at]];
      const [across, down] = [Math.abs(b.x - a.x), Math.abs(b.y - a.y)];
      if (down < NEARLY * across) others.push({ axis: 0, at: [a.x, (a.y + b.y) / 2, b.x] });
      else if (across < NEARLY * down) others.push({ axis: 1, at: [a.y, (a.x + b.x) / 2, b.y] });
    }
  }
  const wires = yield* routeOrthogonally(obstacles, requests, others, settings);
  return wires.map((wire) => wire && { curve: 'line', points: pointsOf(wire) });
}
