import { distance } from '@espalier/core';
import { flatten } from '@espalier/core/internal/geometry';
import { THIN_MARGIN, Traffic, type Request } from '@espalier/core/internal/router';
import { indices, sparse, stage, type Path, type Sparse, type Steps } from '@espalier/core/toolkit';
import { Budget, isFanned } from '../budget.js';
import type { Job } from '../job.js';
import { orthogonalPaths } from '../orthogonal/orthogonal.js';
import { Course, type Polyline } from './course.js';
import { addQuickPolylines } from './fallback.js';
import { atFreestCorner } from './loops.js';
import { CornerSearch } from './search.js';
import { rounded, smooth } from './smooth.js';
import { stepAside } from './step-aside.js';

/**
 * By request: its polyline or spline. Short edges go first, and so lie nearest to the corners.
 * Loops, edges from a group to its member, and any that find no way get right angles.
 */
export function* slantingPaths(job: Job, isSmooth: boolean): Steps<Sparse<Path>> {
  const { obstacles, requests, kept, settings, effort } = job;
  const paths = sparse<Path>(requests.length);
  if (requests.length === 0) return paths;
  const traffic = new Traffic(obstacles);
  for (const { path } of kept) {
    traffic.add(flatten(path));
    if (obstacles.isDue(40 * path.points.length)) yield;
  }
  const isSquare = ({ source, target, ends }: Request): boolean =>
    source === target || ends.some((end) => end.isAround);
  const all = indices(requests.length);
  const lengths = requests.map(({ ends }) => distance(ends[0].point, ends[1].point));
  const order = all
    .filter((edge) => !isSquare(requests[edge]))
    .sort((a, b) => lengths[a] - lengths[b]);

  const drawn = yield* stage(carefulPolylines(job, order, traffic), 0, 0.5);
  const isCareful = drawn.map((polyline) => !!polyline);
  yield* stage(addQuickPolylines(job, order, drawn), 0.5, 0.7);

  // A curve keeps off the polylines too, so that each can fall back on its own.
  const budget = new Budget(obstacles, effort, order.length);
  for (const [done, edge] of order.entries()) {
    const polyline = drawn[edge];
    if (!polyline) continue;
    const minds = isSmooth && isCareful[edge] && budget.admits();
    if (minds) budget.start();
    paths[edge] = isSmooth
      ? { curve: 'bezier', points: yield* smooth(polyline, minds ? traffic : undefined) }
      : { curve: 'line', points: polyline.line };
    if (minds) traffic.add(flatten(paths[edge]), requests[edge]);
    if (minds) budget.stop();
    if (obstacles.isDue(20)) yield 0.7 + (0.2 * done) / order.length;
  }

  const rest = all.filter((edge) => !paths[edge]);
  const asked: Request[] = [];
  const loops = new Budget(obstacles, effort, rest.length);
  for (const edge of rest) {
    const request = requests[edge];
    const isAdmitted = !isFanned(request) && loops.admits();
    loops.start();
    asked.push(isAdmitted ? atFreestCorner(request, obstacles, traffic) : request);
    loops.stop();
    if (obstacles.isDue(20)) yield 0.9;
  }
  const others = [...kept];
  paths.forEach((path, edge) => {
    const { source, target } = requests[edge];
    if (path) others.push({ source, target, path });
  });
  const square = yield* stage(orthogonalPaths({ ...job, requests: asked, kept: others }), 0.9, 1);
  for (const [at, path] of square.entries()) {
    paths[rest[at]] =
      path && isSmooth
        ? {
            curve: 'bezier',
            points: rounded(path.points, 1.5 * settings.margin, obstacles, asked[at]),
          }
        : path;
    if (obstacles.isDue(50 * (path?.points.length ?? 0))) yield 1;
  }
  return paths;
}

/**
 * By request: a line that crosses the others little, if the budget allows. When all have one, each
 * that crosses another is routed again, knowing all the rest.
 */
function* carefulPolylines(job: Job, all: Int32Array, traffic: Traffic): Steps<Sparse<Polyline>> {
  const { obstacles, requests, settings, effort } = job;
  const drawn = sparse<Polyline>(requests.length);
  const order = all.filter((edge) => !isFanned(requests[edge]));
  for (let pass = 0; pass < 2; pass++) {
    const budget = new Budget(obstacles, effort, order.length);
    for (const [done, edge] of order.entries()) {
      if (!budget.admits()) continue;
      const request = requests[edge];
      const line = drawn[edge]?.line ?? [];
      budget.start();
      traffic.remove(request);
      const isWanted =
        pass === 0 ||
        line.some((point, at) => at > 0 && traffic.crossed(line[at - 1], point).length > 0);
      for (const margin of isWanted ? [Math.max(settings.margin, THIN_MARGIN), THIN_MARGIN] : []) {
        const course = new Course(obstacles, request, margin);
        const found = new CornerSearch(course, traffic, settings).find(budget.limit);
        if (!found) continue;
        drawn[edge] = {
          line: yield* stepAside(found, course, traffic, settings.edgeSpacing),
          course,
        };
        break;
      }
      traffic.add(drawn[edge]?.line ?? [], request);
      budget.stop();
      if (obstacles.isDue(300)) yield (pass + done / order.length) / 2;
    }
    if (budget.hasRefused) break;
  }
  return drawn;
}
