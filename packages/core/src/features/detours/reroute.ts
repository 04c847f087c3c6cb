// One edge's new route: a search for its corners, a nudge, and a curve if the routing asks for one.
import { atBothEnds } from '../../edges/ends.js';
import { flatten, roundCorners, simplify } from '../../geometry/curves.js';
import { advance, heading } from '../../geometry/helpers.js';
import type { Path } from '../../graph/graph.js';
import type { Steps } from '../../steps.js';
import { clipStart } from '../clipping/clip.js';
import { gatesOf } from './gates.js';
import { costOf, curveCostOf, isBlocked, MERGE, type Request } from './gauge.js';
import { nudge } from './nudge.js';
import { search } from './search.js';

/** How far a route stays from nodes: the first of these with which it is clear and on no other. */
const MARGINS = [10, 14, 6, 3, 0];

/** The best route of those that it finds and the edge's own, with its cost. None is one that `isTaken`. */
export function* reroute(
  request: Request,
  patience: number,
  isTaken: (path: Path) => boolean,
): Steps<[Path, number]> {
  const { ends, isSquare, isCurved } = request;
  let [best, least] = [request.path, Infinity];
  const tryOut = (path: Path, gain = 0): void => {
    if (!gain)
      atBothEnds(
        path,
        (end) => ends[end].floats && clipStart(path, ends[end].box, ends[end].shape),
      );
    const cost = (isCurved ? curveCostOf : costOf)(request, flatten(path)) - gain;
    if (cost < least - 0.01 && (gain || !isTaken(path))) [best, least] = [path, cost];
  };
  const isFree = isCurved && !isSquare && ends.every(({ floats, isAround }) => floats && !isAround);
  const arc = isFree && request.bow && (yield* request.bow(request));
  tryOut(request.path, 1);
  if (arc) tryOut(arc);
  if (best === arc) return [best, least];

  for (const [attempt, margin] of MARGINS.entries()) {
    // The first search leaves it to the nudge to get off other lines. Later ones pay for them.
    const merge = attempt && 300;
    const gates = [0, 1].map((end) => gatesOf(request, end, margin, merge));
    const found = yield* search(request, gates, margin, merge, patience);
    if (!found) continue;
    // Taking out a spike can leave a point that is no corner.
    const corners = simplify(simplify(found));
    const points = request.isHurried ? corners : yield* nudge(request, corners);
    let path: Path = { curve: 'line', points };
    for (let radius = isSquare ? 32 : 512; isCurved && radius > 0.5; radius /= 2) {
      path = { curve: 'bezier', points: roundCorners(points, radius, false) };
      if (!isBlocked(request, flatten(path), margin / 4 + 0.5)) break;
    }
    tryOut({ ...path, points: [...path.points] });
    // A nudge sees the polyline, so the curve may yet lie on a parallel edge's.
    for (let step = 2; step < 14 && isFree && least >= MERGE; step++)
      tryOut(bulged(path, 4 * (step >> 1) * (step & 1 ? -1 : 1)));
    // Curves that converge on a node touch whatever is done, and going far round is worse.
    if (least < (isFree ? Infinity : MERGE)) break;
  }
  return [best, least];
}

/** The curve with all but its ends moved to one side. */
function bulged({ curve, points }: Path, by: number): Path {
  const last = points.length - 1;
  const { x, y } = heading(points[0], points[last]);
  return {
    curve,
    points: points.map((point, at) => advance(point, { x: y, y: -x }, at % last && by)),
  };
}
