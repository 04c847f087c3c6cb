// The polylines of the edges that the careful search has left out.
import { flatten, Grid } from '@espalier/core/internal/geometry';
import { Traffic } from '@espalier/core/internal/router';
import type { Path, Sparse, Steps } from '@espalier/core/toolkit';
import { isFanned } from '../budget.js';
import { endsKey, pairOf, type Job } from '../job.js';
import type { Polyline } from './course.js';
import { fanOf, inFan, type Fan } from './fan.js';
import { inLane, quickPolyline } from './quick.js';
import { stepAside } from './step-aside.js';

/** The multiples of this lie evenly between 0 and 1, however many are taken. */
const GOLDEN = 0.618034;

/** Gives a line to each of these edges that has none and is not walled in. */
export function* addQuickPolylines(
  job: Job,
  edges: Int32Array,
  drawn: Sparse<Polyline>,
): Steps<void> {
  const { obstacles, requests, kept } = job;
  const { edgeSpacing } = job.settings;
  const waiting = edges.filter((edge) => !drawn[edge]);
  if (waiting.length === 0) return;
  /** By pair of nodes: the routes between them. */
  const twins = new Map<number, Path[]>();
  /** By the sides that they leave their nodes by: the room that fans have. */
  const rooms = new Map<string, Fan['room']>();
  const fans = new Map<string, Fan | undefined>();
  const remember = (pair: number, path: Path): unknown =>
    twins.get(pair)?.push(path) ?? twins.set(pair, [path]);
  for (const route of kept) remember(pairOf(route), route.path);
  drawn.forEach(
    (own, edge) => own && remember(pairOf(requests[edge]), { curve: 'line', points: own.line }),
  );
  const oneCell = Grid.around(new Float64Array(), new Float64Array());

  for (const [done, edge] of waiting.entries()) {
    if (obstacles.isDue(200)) yield done / waiting.length;
    const request = requests[edge];
    const pair = pairOf(request);
    if (isFanned(request)) {
      const key = endsKey(request);
      const sides = `${request.source} ${request.target} ${request.ends.map(({ side }) => side)}`;
      if (!fans.has(key)) {
        const found = yield* quickPolyline(job, request);
        fans.set(key, found && fanOf(found, edgeSpacing, rooms.get(sides)));
      }
      const fan = fans.get(key);
      if (!fan) continue;
      rooms.set(sides, fan.room);
      drawn[edge] = { line: inFan(fan, request.place), course: fan.course };
      continue;
    }
    const found = yield* quickPolyline(job, request);
    if (!found) continue;
    // Each takes its own lane, so that few of those that go round the same corners lie on each other.
    let line = inLane(found, ((done + request.place + 1) * GOLDEN) % 1, 1.5 * edgeSpacing);
    const others = twins.get(pair);
    if (others) {
      const traffic = new Traffic(obstacles, oneCell.empty());
      for (const path of others) traffic.add(flatten(path));
      line = yield* stepAside(line, found.course, traffic, edgeSpacing);
    }
    drawn[edge] = { line, course: found.course };
    if (request.twins > 0) remember(pair, { curve: 'line', points: line });
  }
}
