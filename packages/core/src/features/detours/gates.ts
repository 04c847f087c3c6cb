// The ways by which a detour may leave its nodes.
import { distance } from '../../geometry/helpers.js';
import { leastBy, opposite, OUTWARD, pointOnSide, SIDES } from '../../geometry/sides.js';
import type { Point } from '../../geometry/types.js';
import { stubEnd } from '../direct-edges/orthogonal.js';
import { BEND, bendsOf, blocksOn, isUpright, tollOf, type Request } from './gauge.js';

/** A line from an end of the edge, and its cost. */
export type Gate = [line: Point[], cost: number];

/** What it costs to leave a node by another side than the flow's. */
const OFF_FLOW = 70;

/** With right angles, a gate may follow a route that is there. */
export function gatesOf(request: Request, end: number, margin: number, merge: number): Gate[] {
  const { clutter, ends, path, isSquare, flow } = request;
  const [own, other] = [ends[end], ends[1 - end]];
  const { box, point, side, floats, isAround } = own;
  const gates: Gate[] = [];
  const add = (line: Point[], cost = 0): void => {
    const forwards = end ? line.toReversed() : line;
    if (!blocksOn(request, line[1] ? forwards : [point, point], margin / 2, 1 - end, end)[0])
      gates.push([line, cost + tollOf(request, line, merge) + BEND * bendsOf(line)]);
  };
  if (!side && !(floats && (isSquare || isAround))) add([point]);
  else {
    for (const by of side ? [side] : SIDES) {
      // A group is left inwards, in line with its member.
      const axis = OUTWARD[by].x ? 'y' : 'x';
      const start = side
        ? point
        : isAround
          ? pointOnSide(box, opposite(by), other.point[axis] - box[axis])
          : pointOnSide(box, by);
      const stub = stubEnd({ ...own, point: start, side: by }, margin || 0.02);
      add([start, stub], flow && by !== (end ? opposite(flow) : flow) ? OFF_FLOW : 0);
    }
  }
  if (!isSquare || path.curve !== 'line') return gates;

  const trunks = [end ? path.points.toReversed() : path.points];
  if (!end) {
    // The sibling that ends nearest, of those that start from a gate.
    const siblings = gates.flatMap(([[start]]) =>
      clutter
        .piecesNear(start, start, 1)
        .filter((piece) => request.mayShare(piece) && distance(piece.line[0], start) < 0.01),
    );
    const nearest = leastBy(siblings, ({ line }) => distance(line[line.length - 1], other.point));
    if (nearest) trunks.push(nearest.line);
  }
  for (const line of trunks) {
    for (let count = 2; count < Math.min(line.length, 12) && isUpright(line, count - 1); count++)
      add(line.slice(0, count), -BEND / 2);
  }
  return gates;
}
