// Shares out one side of a node among its self-loops. The frame is that of `course.ts`.
import { flatten } from '../../geometry/curves.js';
import { clamp, distance, toRect } from '../../geometry/helpers.js';
import type { Point, Size } from '../../geometry/types.js';
import type { Sparse } from '../../graph/graph.js';
import {
  LABEL_CLEARANCE,
  LABEL_GAP,
  labelBeyond,
  roundCourse,
  shoulderOf,
  type Foot,
  type Loop,
} from './course.js';

/** The side of a node that takes the loops. */
export interface Wall {
  length: number;
  /** The node's size from this side to the opposite one. */
  depth: number;
  /** How far from its middle a foot may stand. */
  limit: number;
  /** Where the outline is first met, coming from a point of the node's box against `way`. */
  meet(from: Point, way: Point): Point;
}

/** Between the ends of loops, so that arrowheads do not touch. */
const FOOT_GAP = 8;
/** How much broader than its feet a round loop is, on each side. */
const BULGE = 4;
/** The straight run that an arrowhead needs before a bend. */
const HEAD_ROOM = 12;

/** By loop, given the size of its label: side by side if the wall is long enough, or else nested. */
export const placeLoops = (wall: Wall, labels: Sparse<Size>, isRound: boolean): Loop[] =>
  sideBySide(wall, labels, isRound) ?? nested(wall, labels, isRound);

const reachOf = (half: number, isRound: boolean): number =>
  Math.ceil(isRound ? Math.max(24, 2.2 * half) : 20);

const footAt = (wall: Wall, y: number): Foot => wall.meet({ x: 0, y }, { x: 1, y: 0 });

/** Labels that follow each other along their length need more space, or they read as one. */
const spaceAfter = (label?: Size): number => (label && label.height > label.width ? 16 : 6);

function sideBySide(wall: Wall, labels: Sparse<Size>, isRound: boolean): Loop[] | undefined {
  const last = labels.length - 1;
  const widest = clamp(wall.length / (4 * labels.length), 7, 10);
  // Before giving up, the loops get narrower, and the first and last labels slide outwards.
  for (const [foot, slides] of [
    [widest, false],
    [widest, true],
    [5, true],
  ] as const) {
    const half = foot + (isRound ? BULGE : 0);
    /** How far a label reaches from its loop's middle towards the next loop. */
    const inner = (at: number): number =>
      Math.min((labels[at]?.height ?? 0) / 2, slides && last && at % last === 0 ? foot : Infinity);
    // A round loop falls away from its neighbour's label, and a square one does not.
    const clear = (at: number): number =>
      labels[at] ? inner(at) + LABEL_CLEARANCE + (isRound ? half / 2 : half - 1) : 0;
    const middles = [0];
    for (let at = 1; at <= last; at++) {
      const forLoops = 2 * half + (isRound ? 4 : FOOT_GAP);
      const forLabels = inner(at - 1) + inner(at) + spaceAfter(labels[at - 1]);
      middles.push(middles[at - 1] + Math.max(forLoops, forLabels, clear(at - 1), clear(at)));
    }
    if (middles[last] / 2 + foot > wall.limit) continue;
    return middles.map((from, at) => {
      const [middle, label] = [from - middles[last] / 2, labels[at]];
      const feet = [footAt(wall, middle - foot), footAt(wall, middle + foot)];
      const loop: Loop = { feet, middle, half, reach: reachOf(half, isRound) };
      if (label)
        loop.label = labelBeyond(loop, label, (at ? 1 : -1) * (label.height / 2 - inner(at)));
      return loop;
    });
  }
  return undefined;
}

/** Each goes round the one before and its label. Those that the wall cannot hold use its flanks. */
function nested(wall: Wall, labels: Sparse<Size>, isRound: boolean): Loop[] {
  const loops: Loop[] = [];
  const pitch = clamp(wall.limit / (labels.length - 0.3), FOOT_GAP, 14);
  let foot = Math.min(wall.limit, clamp(wall.limit - pitch * (labels.length - 1), 4, 10));
  for (let at = 0; at < labels.length; at++, foot += pitch) {
    const [inner, label] = [loops.at(-1), labels[at]];
    const least = inner ? breadthAround(inner, 0) : 0;
    // A round loop may be broader than its feet, but not by so much that it grazes the wall.
    const spread = (inner?.reach ?? 0) + LABEL_GAP;
    foot = isRound ? Math.max(foot, least - spread) : Math.max(foot, least, 4);
    const isOnFlank = foot > wall.limit + 1e-6;
    const feet = [-1, 1].map((sign, end) =>
      isOnFlank
        ? flankFoot(wall, sign, inner?.feet[end], labels.length - at)
        : footAt(wall, sign * foot),
    );
    const own = isOnFlank
      ? wall.length / 2 + HEAD_ROOM
      : isRound
        ? Math.max(foot + BULGE, 9)
        : foot;
    const half = Math.max(own, least);
    const loop: Loop = { feet, middle: 0, half, reach: reachOf(inner ? 0 : half, isRound) };
    if (inner) enclose(loop, inner, isRound);
    if (label) loop.label = labelBeyond(loop, label);
    loops.push(loop);
  }
  return loops;
}

/** A foot round the corner, past the foot `before`, leaving room for the `rest` that follow it. */
function flankFoot(wall: Wall, sign: number, before: Foot | undefined, rest: number): Foot {
  const from = before?.x ?? 0;
  const most = Math.max(0, 0.9 * wall.depth + from) / rest;
  const feet = [4, 5, 6, 7, FOOT_GAP].map((step) =>
    wall.meet({ x: from - Math.min(step, most), y: (sign * wall.length) / 2 }, { x: 0, y: sign }),
  );
  const foot =
    feet.find((one) => !before || distance(one, before) >= FOOT_GAP) ?? feet[feet.length - 1];
  // Far down the back of a pointed shape, a loop would cut through those inside it.
  const isBehind = before && sign * (before.y - foot.y) > FOOT_GAP;
  return { ...(isBehind ? before : foot), isOnFlank: true };
}

/** Half the breadth of a loop that goes round this one and its label, from the line `middle`. */
const breadthAround = (inner: Loop, middle: number): number =>
  Math.abs(inner.middle - middle) +
  Math.max(inner.half + FOOT_GAP, inner.label ? inner.label.height / 2 + LABEL_CLEARANCE : 0);

/** Makes a loop large enough to go round another, and to keep well away from that one's label. */
export function enclose(loop: Loop, inner: Loop, isRound: boolean): void {
  const area = inner.label && toRect(inner.label);
  loop.half = Math.max(loop.half, breadthAround(inner, loop.middle));
  loop.reach = Math.max(loop.reach, area ? area.right + LABEL_CLEARANCE : inner.reach + 12);
  if (!isRound) return;
  const corners = area
    ? [area.left, area.right].flatMap((x) => [area.top, area.bottom].map((y) => ({ x, y })))
    : [];
  const passed = lineOf(inner).filter(
    (point) => point.x > HEAD_ROOM && loop.feet.every((foot) => distance(foot, point) > 20),
  );
  // Near the node, where they may share a foot, it is enough that the two do not cross.
  const gapAt = ({ x }: Point): number => (x > shoulderOf(inner) / 2 ? 5 : 0);
  const step = 1 + (area ? (area.width + area.height) / 60 : 0);
  for (let tries = 0; tries < (area ? 60 : 12); tries++) {
    // A loop that is much broader than it is long would have pointed shoulders.
    loop.reach = Math.max(loop.reach, 1.45 * loop.half);
    const line = lineOf(loop);
    const tight =
      corners.find((corner) => depthIn(line, corner) < LABEL_CLEARANCE) ??
      passed.find((point) => depthIn(line, point) < gapAt(point));
    if (!tight) return;
    const isFar = tight.x > shoulderOf(loop);
    if (isFar) loop.reach += step;
    loop.half += isFar ? step / 3 : step;
  }
}

const lineOf = (loop: Loop): Point[] => flatten({ curve: 'bezier', points: roundCourse(loop) });

/** How far a point is inside a loop's line; negative if it is outside. */
function depthIn(line: readonly Point[], point: Point): number {
  let [least, isInside] = [Infinity, false];
  for (let at = 1; at < line.length; at++) {
    const [a, b] = [line[at - 1], line[at]];
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const t = clamp(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
    least = Math.min(least, distance(point, { x: a.x + t * dx, y: a.y + t * dy }));
    if (a.x > point.x !== b.x > point.x && a.y + ((point.x - a.x) * dy) / dx > point.y)
      isInside = !isInside;
  }
  return isInside ? least : -least;
}
