import { EPSILON } from '../geometry/curves.js';
import { OUTWARD, SIDES } from '../geometry/sides.js';
import type { Point } from '../geometry/types.js';
import { NONE } from '../graph/graph.js';
import type { Obstacles, Request } from './obstacles.js';

/** A stretch of a node's side by which an edge may leave it, at a right angle. */
export interface Gate {
  /** The way out. */
  axis: number;
  sign: number;
  /** Along that way: where the edge ends, and where it is first free to turn. */
  at: number;
  stub: number;
  /** Across it: the stretch, and the best place in it. */
  low: number;
  high: number;
  middle: number;
  /** How far a search stays from the stretch's ends, to leave room for parallel edges. */
  slack: number;
}

/** How far a floating end stays from the corners of a rectangle. */
const CORNER_GAP = 5;

export const pointAt = (axis: number, along: number, across: number): Point =>
  axis ? { x: across, y: along } : { x: along, y: across };

/** With `isForced`, a gate that another node covers leads on through that node. */
export function gatesOf(
  obstacles: Obstacles,
  request: Request,
  end: number,
  margin: number,
  isForced: boolean,
): Gate[] {
  const { low, high } = obstacles;
  const node = end ? request.target : request.source;
  const { point, side, floats, isAround, shape } = request.ends[end];
  return (side ? [side] : SIDES).map((name) => {
    const axis = OUTWARD[name].x ? 0 : 1;
    const sign = OUTWARD[name].x + OUTWARD[name].y;
    const [along, middle] = axis ? [point.y, point.x] : [point.x, point.y];
    const border = (sign > 0 === !isAround ? high : low)[axis][node];
    const half = (high[1 - axis][node] - low[1 - axis][node]) / 2;
    const isSquare = !shape || shape === 'rectangle';
    const reach = floats ? (isSquare ? Math.max(half - CORNER_GAP, half / 2) : half / 2) : 0;
    const at = floats ? border : along;
    let stub = sign * (Math.max(sign * at, sign * border) + (isAround ? margin / 2 : margin));
    for (
      let item;
      isForced;
      stub = (sign > 0 ? high : low)[axis][item] + sign * (margin + EPSILON / 2)
    ) {
      const place = pointAt(axis, stub, middle);
      item = obstacles.blocker(place, place, margin, request);
      if (item === NONE) break;
    }
    const slack = Math.min(reach, 3 * request.twins);
    return { axis, sign, at, stub, low: middle - reach, high: middle + reach, middle, slack };
  });
}

/** Where a straight line could join two gates, if they face each other: across their way. */
export function inLine(a: Gate, b: Gate): number | undefined {
  const [low, high] = [
    Math.max(a.low + a.slack, b.low + b.slack),
    Math.min(a.high - a.slack, b.high - b.slack),
  ];
  const faces = a.axis === b.axis && a.sign !== b.sign && a.sign * (b.at - a.at) > 0;
  return faces && low <= high + EPSILON ? (low + high) / 2 : undefined;
}
