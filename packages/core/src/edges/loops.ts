// Draws the self-loops of one node.
import { advance, distance } from '../geometry/helpers.js';
import { beyond, opposite, OUTWARD, pointOnSide, sideLength, SIDES } from '../geometry/sides.js';
import type { Point, Routing, Side, Size } from '../geometry/types.js';
import type { Graph, Path } from '../graph/graph.js';
import { atBothEnds, moveStart, pullIn } from './clip.js';
import { line, smoothAround } from './direct.js';
import {
  LABEL_CLEARANCE,
  LABEL_GAP,
  labelBeyond,
  roundCourse,
  squareCourse,
  type Loop,
} from './loop-course.js';
import { enclose, placeLoops, type Wall } from './loop-places.js';
import { leavingBy, orthogonalLine, STUB, stubEnd } from './orthogonal.js';
import type { Terminal, Terminals } from './terminals.js';

/** From a loop to the next one around it. */
const GAP = 10;

interface Request {
  ends: Terminal[];
  label?: Size;
  path?: Path;
}

/**
 * Loops whose ends are free share `side`: in a row if it is long enough, and otherwise nested.
 * They move to the opposite side if only that is clear of loops between spots or ports.
 *
 *     ┌──────┐──┐               ┌───────────────┐
 *     │      │◀─┘ first      ┌──┴───┐──┐        │
 *     │      │──┐            │      │◀─┘ first  │ second
 *     └──────┘◀─┘ second     └──▲───┘           │
 *                               └───────────────┘
 */
export function loopPaths(
  graph: Graph,
  edges: readonly number[],
  terminals: Terminals,
  side: Side,
  routing: Routing,
): Path[] {
  const isRound = routing !== 'orthogonal' && routing !== 'polyline';
  const requests = edges.map((edge): Request => ({
    ends: [terminals(edge, 0), terminals(edge, 1)],
    label: graph.label?.[edge],
  }));
  const isPinned = ({ ends }: Request): boolean => ends.some((end) => end.side);
  const [free, pinned] = [requests.filter((one) => !isPinned(one)), requests.filter(isPinned)];
  const taken = new Set(pinned.flatMap(({ ends }) => ends.map((end) => end.side)));
  if (taken.has(side) && !taken.has(opposite(side))) side = opposite(side);

  const frame = frameOf(requests[0].ends[0], side);
  const labels = free.map(({ label }) => label && frame.turned(label));
  const loops = free.length > 0 ? placeLoops(frame.wall, labels, isRound) : [];
  loops.forEach((loop, at) => {
    const path = (free[at].path = frame.draw(loop, isRound));
    atBothEnds(path, (end) => startInside(path, free[at].ends[end]));
  });
  drawPinned(pinned, isRound, new Map([[side, loops.reduce(furthest, 0)]]));
  return requests.map(({ path }) => path as Path);
}

/** How far out the next loop has to go, to be clear of this one and of those before. */
const furthest = (before: number, { reach, label }: Loop): number =>
  Math.max(before, reach + (label ? LABEL_GAP + label.width + LABEL_CLEARANCE : GAP));

interface Frame {
  wall: Wall;
  local(point: Point): Point;
  turned(size: Size): Size;
  draw(loop: Loop, isRound: boolean): Path;
}

/** Converts between the drawing and the frame in which loops on this side are worked out. */
function frameOf({ box, shape }: Terminal, side: Side): Frame {
  const [base, out] = [pointOnSide(box, side), OUTWARD[side]];
  const along = { x: Math.abs(out.y), y: Math.abs(out.x) };
  const placed = ({ x, y }: Point, from = base): Point => advance(advance(from, out, x), along, y);
  const local = ({ x, y }: Point): Point => ({
    x: (x - base.x) * out.x + (y - base.y) * out.y,
    y: (x - base.x) * along.x + (y - base.y) * along.y,
  });
  const turned = ({ width, height }: Size): Size =>
    out.x ? { width, height } : { width: height, height: width };
  const { width: depth, height: length } = turned(box);
  const isFlat = !shape || shape === 'rectangle' || shape === 'rounded-rectangle';
  return {
    local,
    turned,
    wall: {
      length,
      depth,
      limit: Math.max(0.36 * length, isFlat ? length / 2 - 2 : 0),
      meet: (from, way) => local(pullIn(placed(from), placed(way, { x: 0, y: 0 }), box, shape)),
    },
    draw: (loop, isRound) => ({
      curve: isRound ? 'bezier' : 'line',
      points: (isRound ? roundCourse : squareCourse)(loop).map((point) => placed(point)),
      ...(loop.label && { label: placed(loop.label) }),
    }),
  };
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
function drawPinned(requests: Request[], isRound: boolean, used: Map<Side, number>): void {
  for (const request of requests) {
    // An end without a spot takes the same side as the other, a little way along.
    request.ends = request.ends.map((end, at, ends) => {
      const side = ends[1 - at].side;
      if (end.side || !side) return end;
      return leavingBy(end, side, ((at - 0.5) * sideLength(end.box, side)) / 1.5);
    });
  }
  // Rounded, so that ties do not depend on where the drawing lies.
  const span = ({ ends: [a, b] }: Request): number => Math.round(100 * distance(a.point, b.point));
  const lastOn = new Map<Side, Loop>();
  for (const request of requests.sort((a, b) => span(a) - span(b))) {
    const { ends, label } = request;
    const [from, to] = ends.map(({ side }) => side as Side);
    const passed = sidesPassed(squareLine(ends[0], ends[1], STUB), ends[0]);
    const reach = Math.max(isRound ? 24 : 20, ...passed.map((side) => used.get(side) ?? 0));
    if (!isRound || from !== to) {
      const points = squareLine(ends[0], ends[1], reach);
      request.path = isRound ? smoothAround(points, ends[0], ends[1]) : line(points);
      const room = label ? LABEL_GAP + Math.max(label.width, label.height) + LABEL_CLEARANCE : GAP;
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
