// Draws the self-loops of one node.
import type { EdgeSteps, LoopRequest, Terminal } from '../../edges/types.js';
import { advance, ahead } from '../../geometry/helpers.js';
import { isSideways, opposite, OUTWARD, pointOnSide } from '../../geometry/sides.js';
import type { Point, Side, Size } from '../../geometry/types.js';
import type { Path } from '../../graph/graph.js';
import { pullIn } from '../clipping/clip.js';
import { LABEL_CLEARANCE, LABEL_GAP, roundCourse, squareCourse, type Loop } from './course.js';
import { placeLoops, type Wall } from './places.js';

/** From a loop to the next one around it. */
export const LOOP_GAP = 10;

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
export function loopPaths(steps: EdgeSteps, edges: readonly number[]): Path[] {
  const { graph, terminal: terminals, style } = steps;
  const { routing } = style;
  let side: Side = isSideways(style.directionOf(graph.source[edges[0]])) ? 'bottom' : 'right';
  const isRound = routing !== 'orthogonal' && routing !== 'polyline';
  const requests = edges.map((edge): LoopRequest => ({
    ends: [terminals(edge, 0), terminals(edge, 1)],
    label: graph.label?.[edge],
  }));
  const free = requests.filter(({ ends }) => !ends.some((end) => end.side));
  const taken = new Set(requests.flatMap(({ ends }) => ends.map((end) => end.side)));
  if (taken.has(side) && !taken.has(opposite(side))) side = opposite(side);

  const frame = frameOf(requests[0].ends[0], side);
  const labels = free.map(({ label }) => label && frame.turned(label));
  const loops = free.length > 0 ? placeLoops(frame.wall, labels, isRound) : [];
  loops.forEach((loop, at) => (free[at].path = frame.draw(loop, isRound)));
  steps.pinLoops?.(requests, isRound, new Map([[side, loops.reduce(furthest, 0)]]));
  return requests.map(({ path }) => path as Path);
}

/** How far out the next loop has to go, to be clear of this one and of those before. */
export const furthest = (before: number, { reach, label }: Loop): number =>
  Math.max(before, reach + (label ? LABEL_GAP + label.width + LABEL_CLEARANCE : LOOP_GAP));

interface Frame {
  wall: Wall;
  local(point: Point): Point;
  turned(size: Size): Size;
  draw(loop: Loop, isRound: boolean): Path;
}

/** Converts between the drawing and the frame in which loops on this side are worked out. */
export function frameOf({ box, shape }: Terminal, side: Side): Frame {
  const [base, out] = [pointOnSide(box, side), OUTWARD[side]];
  const along = { x: Math.abs(out.y), y: Math.abs(out.x) };
  const placed = ({ x, y }: Point, from = base): Point => advance(advance(from, out, x), along, y);
  const local = (point: Point): Point => ({
    x: ahead(base, point, out),
    y: ahead(base, point, along),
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
