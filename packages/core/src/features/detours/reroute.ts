// One edge's new route: a search for its corners, a nudge, and a curve if the routing asks for one.
import { atBothEnds } from '../../edges/ends.js';
import { flatten, roundCorners, simplify } from '../../geometry/curves.js';
import type { Path } from '../../graph/graph.js';
import type { Steps } from '../../steps.js';
import { clipStart } from '../clipping/clip.js';
import { gatesOf } from './gates.js';
import { costOf, curveCostOf, isBlocked, MERGE, type Request } from './gauge.js';
import { nudge } from './nudge.js';
import { search } from './search.js';

/** How far a route stays from nodes: the first of these with which it is clear and on no other. */
const MARGINS = [10, 14, 6, 3, 0];

/** The best route that it finds, if that is better than the one that the edge has, and its cost. */
export function* reroute(request: Request, patience: number): Steps<[Path, number]> {
  const { ends, isSquare, isCurved } = request;
  let [best, least] = [request.path, Infinity];
  const tryOut = (path: Path, gain = 0): void => {
    if (!gain)
      atBothEnds(
        path,
        (end) => ends[end].floats && clipStart(path, ends[end].box, ends[end].shape),
      );
    const cost = (isCurved ? curveCostOf : costOf)(request, flatten(path)) - gain;
    if (cost < least - 0.01) [best, least] = [path, cost];
  };
  const isFree = isCurved && !isSquare && ends.every(({ floats, isAround }) => floats && !isAround);
  const arc = isFree && request.bow?.(request);
  tryOut(request.path, 1);
  if (arc) tryOut(arc);
  if (best === arc) return [best, least];

  for (const [attempt, margin] of MARGINS.entries()) {
    // The first search leaves it to the nudge to get off other lines. Later ones pay for them.
    const merge = attempt && 300;
    const gates = [0, 1].map((end) => gatesOf(request, end, margin, merge));
    const found = yield* search(request, gates, margin, merge, patience);
    if (!found) continue;
    const points = request.isHurried ? simplify(found) : yield* nudge(request, simplify(found));
    let path: Path = { curve: 'line', points };
    for (let radius = isSquare ? 32 : 512; isCurved && radius > 0.5; radius /= 2) {
      path = { curve: 'bezier', points: roundCorners(points, radius, false) };
      if (!isBlocked(request, flatten(path), margin / 4 + 0.5)) break;
    }
    tryOut(path);
    if (least < MERGE) break;
  }
  return [best, least];
}
