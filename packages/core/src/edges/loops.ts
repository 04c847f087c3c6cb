import { advance, distance } from '../geometry/helpers.js';
import { OUTWARD, pointOnSide, sideLength } from '../geometry/sides.js';
import type { Routing, Side } from '../geometry/types.js';
import type { Graph, Path } from '../graph/graph.js';
import { line, smooth, smoothAround } from './direct.js';
import { spanAlong } from './lanes.js';
import { leavingBy, orthogonalLine, STUB, stubEnd } from './orthogonal.js';
import type { Terminals } from './terminals.js';

const FIRST_REACH = 20;
const GAP = 8;

/**
 * Draws the self-loops of one node on one side of it, each around those before and their labels:
 *
 *     ┌──────┐─────────────┐
 *     │      │───┐         │
 *     │      │   │ first   │ second
 *     │      │◀──┘         │
 *     └──────┘◀────────────┘
 */
export function loopPaths(
  graph: Graph,
  loops: readonly number[],
  terminals: Terminals,
  side: Side,
  routing: Routing,
): Path[] {
  const out = OUTWARD[side];
  const along = { x: Math.abs(out.y), y: Math.abs(out.x) };
  const finish = routing === 'orthogonal' || routing === 'polyline' ? line : smooth;
  let [reach, half] = [FIRST_REACH, 5];
  return loops.map((edge, place) => {
    const [a, b] = [terminals(edge, 0), terminals(edge, 1)];
    const label = graph.label?.[edge];
    let path: Path;
    if (a.side || b.side) {
      // An end without a spot takes the same side as the other, a little way along.
      const [from, to] = [a, b].map((end, at) => {
        const taken = (at ? a : b).side ?? side;
        return end.side
          ? end
          : leavingBy(end, taken, ((at - 0.5) * sideLength(end.box, taken)) / 1.5);
      });
      const stub = reach - FIRST_REACH + STUB;
      let points = orthogonalLine(from, to, { stub });
      if (distance(stubEnd(from, 0), stubEnd(to, 0)) < 1) {
        const way = OUTWARD[from.side ?? side];
        const [near, far] = [stubEnd({ ...to, side: from.side }, 6), stubEnd(from, stub + GAP)];
        const aside = { x: way.y * (stub - 2), y: way.x * (stub - 2) };
        const corner = advance(far, aside);
        const back = way.x ? { ...corner, x: near.x } : { ...corner, y: near.y };
        points = [from.point, far, corner, back, near, to.point];
      }
      path = finish === line ? line(points) : smoothAround(points, from, to);
      reach += GAP + (label ? Math.max(label.width, label.height) : 0);
      return path;
    }
    const base = pointOnSide(a.box, side);
    const foot = ((sideLength(a.box, side) / 2) * (place + 1)) / (loops.length + 1);
    half = Math.max(half, foot);
    // A loop that is broader than its feet flares out close to the node, outer ones first.
    const flare = (12 * (loops.length - place)) / (loops.length + 1);
    const arm =
      half > foot
        ? [
            [0, foot],
            [flare, foot],
            [flare, half],
            [reach, half],
          ]
        : [
            [0, foot],
            [reach, foot],
          ];
    const [up, down] = [-1, 1].map((sign) =>
      arm.map(([away, aside]) => advance(advance(base, out, away), along, sign * aside)),
    );
    const points = [...up, ...down.reverse()];
    const axis = along.x ? 'x' : 'y';
    if (!a.floats) points.unshift(a.point, { ...a.point, [axis]: base[axis] - foot });
    if (!b.floats) points.push({ ...b.point, [axis]: base[axis] + foot }, b.point);
    path = finish(points, half > foot && place > 0 ? 5 : 12);
    if (label) path.label = advance(base, out, reach + 3 + spanAlong(label, out) / 2);
    reach += GAP + (label ? spanAlong(label, out) + 2 : 0);
    half = Math.max(half, label ? spanAlong(label, along) / 2 : 0) + 3;
    return path;
  });
}
