import { distance, type Point } from '@espalier/core';
import { flatten, roundCorners } from '@espalier/core/internal/geometry';
import { THIN_MARGIN, Traffic, type Obstacles, type Request } from '@espalier/core/internal/router';
import { indices, sparse, type Path, type Sparse, type Steps } from '@espalier/core/toolkit';
import type { RouteSettings } from '../options.js';
import { orthogonalPaths } from '../orthogonal.js';
import { Course } from './course.js';
import { CornerSearch } from './search.js';
import { atFreestCorner } from './loops.js';
import { smooth } from './smooth.js';
import { stepAside } from './step-aside.js';

const WORK_PER_SLICE = 1000;

/**
 * By request: its polyline or spline. Short edges go first, and so lie nearest to the corners;
 * then each that crosses another is routed again, knowing all the rest.
 * Loops, edges from a group to its member, and any that find no way get right angles.
 */
export function* slantingPaths(
  obstacles: Obstacles,
  requests: Request[],
  kept: Path[],
  settings: RouteSettings,
): Steps<Sparse<Path>> {
  const isSmooth = settings.routing === 'spline';
  const paths = sparse<Path>(requests.length);
  const traffic = new Traffic(obstacles);
  for (const path of kept) traffic.add(flatten(path));
  const isSquare = ({ source, target, ends }: Request): boolean =>
    source === target || ends.some((end) => end.isAround);
  const all = indices(requests.length);

  const lengths = requests.map(({ ends }) => distance(ends[0].point, ends[1].point));
  const order = all
    .filter((edge) => !isSquare(requests[edge]))
    .sort((a, b) => lengths[a] - lengths[b]);
  const drawn = sparse<[Point[], Course]>(requests.length);
  let work = 0;
  for (let step = 0; step < 2 * order.length; step++) {
    const edge = order[step % order.length];
    const request = requests[edge];
    if (step >= order.length) {
      const [line = []] = drawn[edge] ?? [];
      traffic.remove(request);
      if (!line.some((point, at) => at > 0 && traffic.crossed(line[at - 1], point).length > 0)) {
        traffic.add(line, request);
        continue;
      }
    }
    for (const margin of [Math.max(settings.margin, THIN_MARGIN), THIN_MARGIN]) {
      const course = new Course(obstacles, request, margin);
      const search = new CornerSearch(course, traffic, settings);
      const found = search.find();
      work += search.work;
      if (!found) continue;
      drawn[edge] = [stepAside(found, course, traffic, settings.edgeSpacing), course];
      break;
    }
    traffic.add(drawn[edge]?.[0] ?? [], request);
    if (work < WORK_PER_SLICE) continue;
    work = 0;
    yield step / (2 * order.length);
  }

  // A curve keeps off the polylines too, so that each can fall back on its own.
  for (const edge of order) {
    const [line, course] = drawn[edge] ?? [];
    if (!line || !course) continue;
    paths[edge] = isSmooth
      ? { curve: 'bezier', points: smooth(line, course, traffic) }
      : { curve: 'line', points: line };
    if (isSmooth) traffic.add(flatten(paths[edge]), requests[edge]);
  }

  const rest = all.filter((edge) => !paths[edge]);
  const asked = Array.from(rest, (edge) => atFreestCorner(requests[edge], obstacles, traffic));
  const others = rest.length > 0 ? [...kept, ...paths.filter((path) => !!path)] : [];
  (yield* orthogonalPaths(obstacles, asked, others, settings)).forEach((path, at) => {
    paths[rest[at]] =
      path && isSmooth
        ? { curve: 'bezier', points: roundCorners(path.points, 1.5 * settings.margin) }
        : path;
  });
  return paths;
}
