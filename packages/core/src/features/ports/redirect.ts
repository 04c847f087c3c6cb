// Leads a layout's path to the spots and ports that the caller asked for, keeping its middle.
import { atBothEnds } from '../../edges/ends.js';
import type { Lane, Terminal } from '../../edges/types.js';
import { EPSILON, lengthOf, simplify } from '../../geometry/curves.js';
import { distance, heading } from '../../geometry/helpers.js';
import { beyond, leastBy, outside, OUTWARD, SIDES } from '../../geometry/sides.js';
import type { Point, Routing, Side } from '../../geometry/types.js';
import type { Path } from '../../graph/graph.js';
import { clipStart } from '../clipping/clip.js';
import { cutsOwnNode, directPath } from '../direct-edges/direct.js';
import { STUB } from '../direct-edges/orthogonal.js';

function sideTowards(from: Point, to: Point): Side {
  const way = heading(from, to);
  return leastBy(SIDES, (side) => -OUTWARD[side].x * way.x - OUTWARD[side].y * way.y);
}

/** `wishes` says which of the two ends the caller has chosen. */
export function redirect(
  path: Path,
  ends: Terminal[],
  routing: Routing,
  wishes: unknown[],
  lane?: Lane,
): Path {
  const isCurved = path.curve === 'bezier';
  const style = isCurved ? 'spline' : routing === 'spline' ? 'straight' : routing;
  const isSlanted = !isCurved && style !== 'orthogonal';
  const kept = [...ends];
  // From each end: the first joint that leaves room to come round from a spot.
  const joints = [0, 0];
  atBothEnds(path, (end) => {
    const { box, shape } = ends[end];
    const { points } = path;
    let at = isCurved ? 3 : isSlanted ? 1 : 2;
    const room = wishes[end] ? 2 * STUB : EPSILON;
    while (at < points.length && outside(box, points[at]) < room) at += isCurved ? 3 : 1;
    joints[end] = at;
    // An end that the layout aims at the centre goes on doing so.
    const [start] = points;
    if (wishes[end] || (style !== 'orthogonal' && distance(start, box) < EPSILON)) return;
    const clipped = { ...path, points: [...points] };
    clipStart(clipped, box, shape);
    const [point, next] = clipped.points;
    const onBorder = shape && outside(box, start) > -EPSILON ? start : point;
    const side = isSlanted
      ? leastBy(SIDES, (side) => -beyond(box, side, onBorder))
      : sideTowards(point, next);
    kept[end] = { ...ends[end], point, side, floats: false };
  });
  const direct = directPath(kept[0], kept[1], style, lane);
  if (joints[0] + joints[1] >= path.points.length - 1) return direct;
  atBothEnds(path, (end) => {
    if (!wishes[end]) return;
    const [point, next] = path.points.slice(joints[end]);
    const side = isSlanted ? undefined : sideTowards(next, point);
    const joint = { box: { ...point, width: 0, height: 0 }, point, side };
    const from = { ...ends[end], isAround: ends[end].isAround && !ends[end].floats };
    path.points.splice(0, joints[end] + 1, ...directPath(from, joint, style).points);
  });
  // The middle goes round other nodes, which is worth a detour, but not any.
  if (lengthOf(path.points) > 2 * lengthOf(direct.points) || cutsOwnNode(path, ends[0], ends[1]))
    return direct;
  return isCurved ? path : { ...path, points: simplify(path.points) };
}
