// Routes that know only their own two nodes: for edges that the layout has not drawn itself.
import type { Lane, Terminal } from '../../edges/types.js';
import { EPSILON, flatten, pierces, roundCorners, simplify } from '../../geometry/curves.js';
import { advance, ahead, between, distance, cornersOf, heading } from '../../geometry/helpers.js';
import {
  beyond,
  leastBy,
  opposite,
  outside,
  OUTWARD,
  pointOnSide,
  sideLength,
  SIDES,
} from '../../geometry/sides.js';
import type { Point, Routing, Side } from '../../geometry/types.js';
import type { Path } from '../../graph/graph.js';
import { meetsAgain } from '../clipping/clip.js';
import { midway, straightLine } from '../straight-edges/straight.js';
import { leavingBy, orthogonalLine, STUB, stubEnd } from './orthogonal.js';

export const line = (points: Point[]): Path => ({ curve: 'line', points });

export const smooth = (points: Point[], radius = 40): Path => ({
  curve: 'bezier',
  points: roundCorners(points, radius, false),
});

/** The clear gap from a side of one terminal's box to the other's box. */
const gapAt = (a: Terminal, side: Side, b: Terminal): number =>
  beyond(a.box, side, pointOnSide(b.box, opposite(side)));

/** Whether a path runs through either of its nodes, other than to an end that lies inside. */
export function cutsOwnNode(path: Path, a: Terminal, b: Terminal): boolean {
  const points = flatten(path);
  return [a, b].some(({ box, shape, point, side, floats, isAround }, end) => {
    if (isAround || !(side || floats)) return false;
    const wayOut = [point, stubEnd({ box, point, side }, 0)];
    if (!floats && meetsAgain(wayOut, box, shape)) return false;
    const line = end ? points.toReversed() : points;
    // The start of a floating end is cut off later.
    const from = floats ? line.findIndex((at) => outside(box, at) > -EPSILON) : 0;
    return meetsAgain(line.slice(from), box, shape);
  });
}

/** `flow` is the side that edges leave by when the layout has a direction to keep. */
export function directPath(
  a: Terminal,
  b: Terminal,
  routing: Routing,
  lane?: Lane,
  flow?: Side,
): Path {
  const setsApart = (a.isAround && a.floats && !b.side) || (b.isAround && b.floats && !a.side);
  if (a.isAround && a.floats) [a, b] = besideBorder(a, b, lane);
  else if (b.isAround && b.floats) [b, a] = besideBorder(b, a, lane);
  if (setsApart) lane = undefined;
  const detour = lane && {
    stub: STUB + 5 * lane.place,
    shift: lane.offset,
    share: (lane.place + 1) / (lane.count + 1),
  };
  if (routing === 'straight' || routing === 'polyline') {
    const straight = line(slantedLine(a, b, lane));
    if (!(a.side || b.side) || !cutsOwnNode(straight, a, b)) return straight;
    const square = line(orthogonalLine(a, b, detour));
    return cutsOwnNode(square, a, b) ? straight : square;
  }

  const bothFloat = a.floats && b.floats && !a.side;
  const smallest = Math.min(a.box.width, a.box.height, b.box.width, b.box.height);
  const mustBow = lane && (lane.hasLabels || !bothFloat || lane.breadth > 0.8 * smallest);
  if (bothFloat) {
    const across = lane && SIDES.filter((side) => !OUTWARD[side].x === !lane.across.y);
    const side = leastBy(across?.some((side) => gapAt(a, side, b) > 0) ? across : SIDES, (side) =>
      flow && gapAt(a, side, b) > 0 && !OUTWARD[side].x === !OUTWARD[flow].x
        ? -Infinity
        : -gapAt(a, side, b),
    );
    if (gapAt(a, side, b) <= 0 && !lane) {
      const corner = simplify([a.point, { x: a.point.x, y: b.point.y }, b.point]);
      return routing === 'spline' ? smooth([a.point, b.point]) : line(corner);
    }
    const along = (end: Terminal): number =>
      lane ? lane.offset * Math.min(1, (0.8 * sideLength(end.box, side)) / lane.breadth) : 0;
    [a, b] = [leavingBy(a, side, along(a)), leavingBy(b, opposite(side), along(b))];
    if (!mustBow || !lane)
      return routing === 'spline' ? curveBetween(a, b) : line(zigzag(a, b, lane));
    if (routing !== 'spline') return line(bump(a, b, lane));
    const curve = bow(a, b, lane);
    return cutsOwnNode(curve, a, b) ? smoothAround(bump(a, b, lane), a, b) : curve;
  }
  if (routing !== 'spline') return line(orthogonalLine(a, b, detour));
  if (!lane && facesOnwards(a, b.point) && facesOnwards(b, a.point)) {
    const curve = curveBetween(a, b);
    if (!cutsOwnNode(curve, a, b)) return curve;
  }
  return smoothAround(orthogonalLine(a, b, detour), a, b);
}

/** Wide curves, or tight ones where those would cut the nodes that they go round. */
export function smoothAround(points: Point[], a: Terminal, b: Terminal): Path {
  const wide = smooth(points);
  return cutsOwnNode(wide, a, b) ? smooth(points, STUB / 2) : wide;
}

/** For an edge between a group and its member: ends facing each other, at the nearest border. */
function besideBorder(group: Terminal, member: Terminal, lane?: Lane): [Terminal, Terminal] {
  const toBorder = (side: Side): number => -beyond(group.box, side, pointOnSide(member.box, side));
  const side = member.side ?? leastBy(['bottom', 'right', 'left', 'top'] as const, toBorder);
  const pitch = lane ? Math.max(2, sideLength(member.box, side) / (lane.count + 1)) : 0;
  const own = lane && !member.side ? (lane.place - (lane.count - 1) / 2) * pitch : 0;
  // An edge that is free to move steps aside for one that has to end in its lane.
  const axis = OUTWARD[side].x ? 'y' : 'x';
  const isTaken = (by: number): boolean =>
    !member.side &&
    !!lane?.taken?.some((at) => Math.abs(at[axis] - member.point[axis] - by) < pitch / 6);
  const along = [own, own + pitch / 3, own - pitch / 3].find((by) => !isTaken(by)) ?? own;
  const near = member.side ? member : leavingBy(member, side, along);
  const from = { ...member.point, [axis]: member.point[axis] + along };
  const point = advance(from, OUTWARD[side], -beyond(group.box, side, from));
  return [{ ...group, point, side: opposite(side), floats: false }, near];
}

const facesOnwards = ({ point, side }: Terminal, goal: Point): boolean =>
  !side || ahead(point, goal, OUTWARD[side]) > 0;

/** As straight as the sides that the ends must leave by allow. */
function slantedLine(a: Terminal, b: Terminal, lane?: Lane): Point[] {
  if (a.floats && b.floats) return straightLine(a, b, lane);
  const stub = STUB + 5 * (lane?.place ?? 0);
  const last = (way: Point[]): Point => way[way.length - 1];
  // Each end's way round depends on where the other's comes out.
  let tail = wayRound(b, a.point, stub);
  let head = wayRound(a, last(tail), stub);
  tail = wayRound(b, last(head), stub);
  head = wayRound(a, last(tail), stub);
  if (!lane?.offset) return simplify([...head, ...tail.reverse()]);
  const centre = midway({ ...a, point: last(head) }, { ...b, point: last(tail) });
  // Between spots, the line may run across the bundle rather than along it.
  const [way, { x, y }] = [heading(last(head), last(tail)), lane.across];
  const across = Math.abs(way.x * x + way.y * y) > 0.8 ? { x: y, y: -x } : lane.across;
  const middle = advance(centre, across, lane.offset);
  return simplify([...wayRound(a, middle, stub), middle, ...wayRound(b, middle, stub).reverse()]);
}

/** From a terminal, round its own box if it faces away, to the first point that sees `goal`. */
function wayRound(terminal: Terminal, goal: Point, stub: number): Point[] {
  const { box, shape, point, side, isAround, turn = 0 } = terminal;
  if (!side || isAround) return [point];
  const isAhead = beyond(box, side, goal) > 0 && facesOnwards(terminal, goal);
  // A point that is pulled in to the outline may lie behind another part of the shape.
  const isPulledIn = shape && beyond(box, side, point) < 0;
  if (isAhead && !(isPulledIn && meetsAgain([point, goal], box, shape))) return [point];
  const margin = stub + 4 * turn;
  // Side k runs clockwise from corner k.
  const corners = cornersOf(box, margin);
  const ways = [1, 3].map((step) => {
    const way = [point, stubEnd(terminal, margin)];
    let corner = SIDES.indexOf(side) + (step === 1 ? 1 : 0);
    for (; way.length < 5 && pierces(way[way.length - 1], goal, box); corner += step) {
      way.push(corners[corner % 4]);
    }
    return way;
  });
  return leastBy(ways, (way) =>
    way.reduce((sum, at, next) => sum + distance(at, way[next + 1] ?? goal), 0),
  );
}

/** Between two facing sides: out, across, and on. Lanes turn in the order that keeps them apart. */
function zigzag(a: Terminal, b: Terminal, lane?: Lane): Point[] {
  const [axis, other] = OUTWARD[a.side ?? 'top'].x ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const sign = Math.sign(b.point[other] - a.point[other]);
  const share = lane
    ? 0.5 -
      (sign * lane.offset) / Math.max(2 * lane.breadth, Math.abs(b.point[axis] - a.point[axis]))
    : 0.5;
  const turn = between(a.point, b.point, share)[axis];
  return simplify([a.point, { ...a.point, [axis]: turn }, { ...b.point, [axis]: turn }, b.point]);
}

/** Between two facing sides, with a middle run in the edge's own lane. Outer lanes turn first. */
function bump(a: Terminal, b: Terminal, lane: Lane): Point[] {
  const [axis, other] = OUTWARD[a.side ?? 'top'].x ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const run = (a.box[other] + b.box[other]) / 2 + lane.offset;
  const [p, q] = [a, b].map((end, at) => {
    const before = run > end.point[other] ? lane.count - 1 - lane.place : lane.place;
    const share = (0.3 * (before + 1)) / lane.count;
    return { ...end.point, [axis]: between(a.point, b.point, at ? 1 - share : share)[axis] };
  });
  return simplify([a.point, p, { ...p, [other]: run }, { ...q, [other]: run }, q, b.point]);
}

/** A curve through the middle of the edge's own lane. */
function bow(a: Terminal, b: Terminal, lane: Lane): Path {
  const [from, to] = [a.point, b.point];
  const apex = advance(
    midway({ ...a, point: a.box }, { ...b, point: b.box }),
    lane.across,
    lane.offset,
  );
  const run = { x: (to.x - from.x) / 4, y: (to.y - from.y) / 4 };
  const [before, after] = [advance(apex, run, -1), advance(apex, run)];
  return {
    curve: 'bezier',
    points: [from, between(from, before), before, apex, after, between(to, after), to],
  };
}

/** One cubic that leaves each terminal in its own direction. */
function curveBetween(a: Terminal, b: Terminal): Path {
  const handle = ({ point, side, floats }: Terminal, to: Point): Point => {
    if (!side) return between(point, to, 1 / 3);
    const way = OUTWARD[side];
    // A spot's direction shows even when the other end lies off to one side.
    const least = floats ? 0 : Math.min(distance(point, to) / 3, 24);
    return advance(point, way, Math.max(ahead(point, to, way) / 2, least));
  };
  const [first, second] = [handle(a, b.point), handle(b, a.point)];
  return { curve: 'bezier', points: [a.point, first, second, b.point] };
}
