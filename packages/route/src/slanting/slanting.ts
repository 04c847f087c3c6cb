import { distance } from '@espalier/core';
import {
  flatten,
  indices,
  roundCorners,
  sparse,
  THIN_MARGIN,
  type Obstacles,
  type Path,
  type Request,
  type Sparse,
  type Steps,
} from '@espalier/core/toolkit';
import type { RouteSettings } from '../options.js';
import { orthogonalPaths } from '../orthogonal.js';
import { Traffic } from '../traffic.js';
import { Course } from './course.js';
import { CornerSearch } from './search.js';
import { smooth } from './smooth.js';
import { stepAside } from './step-aside.js';

const WORK_PER_SLICE = 1000;

/**
 * By request: its polyline or spline. Short edges go first, and so lie nearest to the corners.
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
  function* drawSquare(edges: Int32Array): Steps<void> {
    const drawn = [...kept, ...paths.filter((path) => !!path)];
    const found = yield* orthogonalPaths(
      obstacles,
      Array.from(edges, (edge) => requests[edge]),
      drawn,
      settings,
    );
    found.forEach((path, at) => {
      if (!path) return;
      traffic.add(path.points, requests[edges[at]]);
      paths[edges[at]] = isSmooth
        ? { curve: 'bezier', points: roundCorners(path.points, 1.5 * settings.margin) }
        : path;
    });
  }
  const isSquare = ({ source, target, ends }: Request): boolean =>
    source === target || ends.some((end) => end.isAround);
  const all = indices(requests.length);
  yield* drawSquare(all.filter((edge) => isSquare(requests[edge])));

  const lengths = requests.map(({ ends }) => distance(ends[0].point, ends[1].point));
  const order = all
    .filter((edge) => !isSquare(requests[edge]))
    .sort((a, b) => lengths[a] - lengths[b]);
  const twinsOf = new Map<number, number>();
  let work = 0;
  for (const [done, edge] of order.entries()) {
    const request = requests[edge];
    for (const margin of [Math.max(settings.margin, THIN_MARGIN), THIN_MARGIN]) {
      const course = new Course(obstacles, request, margin);
      const search = new CornerSearch(course, traffic, settings);
      const found = search.find();
      work += search.work;
      if (!found) continue;
      const pair =
        Math.min(request.source, request.target) * obstacles.count +
        Math.max(request.source, request.target);
      const twins = twinsOf.get(pair) ?? 0;
      twinsOf.set(pair, twins + 1);
      const points = stepAside(found, course, traffic, settings.edgeSpacing, twins);
      traffic.add(points, request);
      paths[edge] = isSmooth
        ? { curve: 'bezier', points: smooth(points, course) }
        : { curve: 'line', points };
      break;
    }
    if (work < WORK_PER_SLICE) continue;
    work = 0;
    yield done / order.length;
  }
  yield* drawSquare(order.filter((edge) => !paths[edge]));
  return paths;
}
