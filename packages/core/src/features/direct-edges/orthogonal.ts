// The best right-angled way between two terminals, minding only their own two boxes.
import type { Terminal } from '../../edges/types.js';
import { EPSILON, pierces, simplify } from '../../geometry/curves.js';
import { advance, ahead, distance } from '../../geometry/helpers.js';
import { beyond, leastBy, opposite, OUTWARD, pointOnSide, SIDES } from '../../geometry/sides.js';
import type { Point, Side } from '../../geometry/types.js';

/** How far an edge runs straight out of a spot before it may turn. */
export const STUB = 14;

const BEND_COST = 20;
const FAULT_COST = 1e6;
const AXES = [
  ['x', 'width'],
  ['y', 'height'],
] as const;

/** The terminal as it would be if it left by `side`. */
export const leavingBy = (terminal: Terminal, side: Side, along = 0): Terminal => ({
  ...terminal,
  side,
  point: terminal.floats ? pointOnSide(terminal.box, side, along) : terminal.point,
});

/** The first point at which an edge may turn: `length` clear of its box. */
export function stubEnd({ box, point, side, isAround }: Terminal, length: number): Point {
  if (!side) return point;
  const inset = isAround ? 0 : Math.max(0, -beyond(box, side, point));
  return advance(point, OUTWARD[side], inset + length);
}

/** Whether a line enters the box of either terminal, not counting the ends of the line. */
function entersOwnBox(line: readonly Point[], a: Terminal, b: Terminal): boolean {
  return [a, b].some(({ box, isAround, side }) => {
    if (isAround || !side) return false;
    return line.some((point, at) => at > 0 && pierces(line[at - 1], point, box));
  });
}

function cost(line: Point[], a: Terminal, b: Terminal): number {
  let total = simplify(line).length * BEND_COST;
  let last = { x: 0, y: 0 };
  for (let at = 1; at < line.length; at++) {
    const length = distance(line[at - 1], line[at]);
    if (length < EPSILON) continue;
    const way = { x: line[at].x - line[at - 1].x, y: line[at].y - line[at - 1].y };
    total += length + (way.x * last.x + way.y * last.y < -EPSILON ? 2 * FAULT_COST : 0);
    last = way;
  }
  return total + (entersOwnBox(line.slice(1, -1), a, b) ? FAULT_COST : 0);
}

/** What a bundle or a loop asks of the way. */
export interface Detour {
  stub?: number;
  /** Moves the middle run sideways, and rules out a straight line. */
  shift?: number;
  /** Its place across a gap that is too narrow for the shift, from 0 to 1. */
  share?: number;
}

/**
 * Tries every way made of a stub at each end and a run between them that lies midway, in line with
 * a stub or just clear of a box. With at most five segments that covers any two boxes.
 */
export function orthogonalLine(from: Terminal, to: Terminal, detour: Detour = {}): Point[] {
  const { stub = STUB, shift = 0, share = 0.5 } = detour;
  const choices = (terminal: Terminal): Terminal[] =>
    terminal.floats && !terminal.side ? SIDES.map((side) => leavingBy(terminal, side)) : [terminal];
  const candidates: [Point[], number][] = [];
  for (const a of choices(from)) {
    for (const b of choices(to)) {
      const [stubA, stubB] = [a, b].map((end, at) => {
        const other = at ? a : b;
        const side = end.side ?? 'top';
        const start = stubEnd(end, 0);
        const facing = other.isAround ? other.point : pointOnSide(other.box, opposite(side));
        const gap = ahead(start, facing, OUTWARD[side]);
        const { turn = 0, fanSize = 1 } = end;
        if (gap <= EPSILON) return stubEnd(end, stub + 6 * turn);
        // A stub leaves room in the gap for the other, and for lanes and fans to turn between them.
        const length = Math.min(stub, gap / (shift || fanSize > 1 || other.turn ? 3.5 : 2));
        const room = (gap - 2 * length) / (other.turn ? 2 : 1);
        return stubEnd(end, length + turn * Math.min(6, room / fanSize));
      });
      const fanned = [a, b].find((end) => end.turn !== undefined && end.fanSize !== 1);
      // Of equally good ways the first wins: the one that runs across the stubs' own axis.
      const first = fanned?.side ?? a.side ?? b.side;
      for (const [axis, size] of first && OUTWARD[first].y ? AXES.toReversed() : AXES) {
        const [low, high] = a.box[axis] < b.box[axis] ? [a.box, b.box] : [b.box, a.box];
        const middle = (stubA[axis] + stubB[axis]) / 2;
        const room = Math.abs(stubA[axis] - stubB[axis]);
        const own = [middle + shift, ...(room > 4 ? [middle + room * (share - 0.5)] : [])];
        const around = [a, b].flatMap(({ box, turn = 0 }) =>
          [-1, 1].map((sign) => box[axis] + sign * (box[size] / 2 + stub + 6 * turn)),
        );
        const places = [
          ...(fanned ? [(fanned === a ? stubA : stubB)[axis]] : []),
          ...own,
          (low[axis] + low[size] / 2 + high[axis] - high[size] / 2) / 2 + shift,
          ...around,
          stubA[axis],
          stubB[axis],
        ];
        for (const place of places) {
          const [p, q] = [stubA, stubB].map((point) => ({ ...point, [axis]: place }));
          const line = [a.point, stubA, p, q, stubB, b.point];
          // In a bundle: how likely another lane is to take the same way.
          const risk =
            simplify(line).length === 2
              ? 3
              : own.includes(place)
                ? 0
                : around.includes(place)
                  ? 1
                  : 2;
          candidates.push([line, cost(line, a, b) + (shift && risk * 1e4)]);
        }
      }
    }
  }
  return simplify(leastBy(candidates, ([, value]) => value)[0]);
}
