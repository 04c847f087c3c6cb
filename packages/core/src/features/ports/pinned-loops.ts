// Self-loops with an end on a spot or port.
import { atBothEnds, moveStart } from '../../edges/ends.js';
import type { LoopRequest, Terminal } from '../../edges/types.js';
import { advance, distance } from '../../geometry/helpers.js';
import { beyond, OUTWARD, sideLength, SIDES } from '../../geometry/sides.js';
import type { Point, Side } from '../../geometry/types.js';
import type { Path } from '../../graph/graph.js';
import { line, smoothAround } from '../direct-edges/direct.js';
import { leavingBy, orthogonalLine, STUB, stubEnd } from '../direct-edges/orthogonal.js';
import { LABEL_CLEARANCE, LABEL_GAP, labelBeyond, type Loop } from '../loops/course.js';
import { frameOf, furthest, LOOP_GAP } from '../loops/draw.js';
import { enclose } from '../loops/places.js';

export function pinLoops(loops: LoopRequest[], isRound: boolean, used: Map<Side, number>): void {
  for (const { path, ends } of loops)
    if (path) atBothEnds(path, (end) => startInside(path, ends[end]));
  drawPinned(
    loops.filter(({ path }) => !path),
    isRound,
    used,
  );
}

/** Leads the start of a path on to a spot in the middle of its node, if it has one. */
function startInside(path: Path, { point, floats }: Terminal): void {
  if (floats) return;
  if (path.curve === 'bezier') return moveStart(path, point, false);
  const [foot, next] = path.points;
  const axis = Math.abs(foot.x - next.x) < Math.abs(foot.y - next.y) ? 'x' : 'y';
  path.points.splice(0, 1, point, { ...point, [axis]: foot[axis] });
}

/** Loops with an end on a spot or port, the shortest innermost. `used` says how far out, by side. */
function drawPinned(requests: LoopRequest[], isRound: boolean, used: Map<Side, number>): void {
  for (const request of requests) {
    // An end without a spot takes the same side as the other, a little way along.
    request.ends = request.ends.map((end, at, ends) => {
      const side = ends[1 - at].side;
      if (end.side || !side) return end;
      return leavingBy(end, side, ((at - 0.5) * sideLength(end.box, side)) / 1.5);
    });
  }
  // Rounded, so that ties do not depend on where the drawing lies.
  const span = ({ ends: [a, b] }: LoopRequest): number =>
    Math.round(100 * distance(a.point, b.point));
  const lastOn = new Map<Side, Loop>();
  for (const request of requests.sort((a, b) => span(a) - span(b))) {
    const { ends, label } = request;
    const [from, to] = ends.map(({ side }) => side as Side);
    const passed = sidesPassed(squareLine(ends[0], ends[1], STUB), ends[0]);
    const reach = Math.max(isRound ? 24 : 20, ...passed.map((side) => used.get(side) ?? 0));
    if (!isRound || from !== to) {
      const points = squareLine(ends[0], ends[1], reach);
      request.path = isRound ? smoothAround(points, ends[0], ends[1]) : line(points);
      const room = label
        ? LABEL_GAP + Math.max(label.width, label.height) + LABEL_CLEARANCE
        : LOOP_GAP;
      for (const side of passed) used.set(side, reach + room);
      continue;
    }
    const frame = frameOf(ends[0], from);
    const [a, b] = ends.map(({ point }) => ({ ...frame.local(point), isPinned: true }));
    const isBackwards = a.y > b.y + 1e-6;
    const feet = isBackwards ? [b, a] : [a, b];
    const half = Math.max(Math.abs(a.y - b.y) / 2, 9);
    const loop: Loop = { feet, middle: (a.y + b.y) / 2, half, reach };
    loop.reach = Math.max(reach, Math.max(a.x, b.x, 0) + Math.min(20 + half, 40));
    const inner = lastOn.get(from);
    if (inner?.feet.every(({ y }) => y > feet[0].y - 1e-6 && y < feet[1].y + 1e-6))
      enclose(loop, inner, true);
    if (label) loop.label = labelBeyond(loop, frame.turned(label));
    request.path = frame.draw(loop, true);
    if (isBackwards) request.path.points.reverse();
    lastOn.set(from, loop);
    used.set(from, furthest(0, loop));
  }
}

const sidesPassed = (points: Point[], { box }: Terminal): Side[] =>
  SIDES.filter((side) => points.some((point) => beyond(box, side, point) > 1));

/** The right-angled way between two ends that have sides. If they are one point, it makes a curl. */
function squareLine(from: Terminal, to: Terminal, stub: number): Point[] {
  if (distance(stubEnd(from, 0), stubEnd(to, 0)) >= 1) return orthogonalLine(from, to, { stub });
  const way = OUTWARD[from.side as Side];
  const [near, far] = [stubEnd({ ...to, side: from.side }, 6), stubEnd(from, stub + 8)];
  const corner = advance(far, { x: way.y, y: way.x }, stub - 2);
  const back = way.x ? { ...corner, x: near.x } : { ...corner, y: near.y };
  return [from.point, far, corner, back, near, to.point];
}
