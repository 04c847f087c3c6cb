// Makes a taut path into a calm curve. Corners that lie close and turn the same way become one *bend*,
// where the lines before and after them meet. Each bend is rounded along as much of its two *arms*
// as it can have, and moved outwards so that the curve still clears the corners. Where that leaves
// the corridor, the bend is made tighter. So the curve changes its turning only where the path does.
//
//      ╲                ╲
//       ● ┐              ╲
//       │ │ node    →     )
//       ● ┘              ╱
//      ╱                ╱
import { distance, type Point } from '@espalier/core';
import { advance, between, clamp, straightCubic } from '@espalier/core/internal/geometry';
import { isInside, TINY, type Corridor } from './corridor.js';
import { trace, type Curve } from './line.js';
import { turnAt, type Corner } from './taut.js';

/** The longest arm of a bend, and the shortest that it takes for the sake of a wider margin. */
const LONGEST_ARM = 260;
const SHORTEST_ARM = 50;
/**
 * How far a bend may move outwards, and how deep its corners may lie inside it, as shares of its
 * longest arm.
 */
const PUSH = 0.1;
const DEPTH = 0.35;
/** One arm is at most this many times as long as the other. */
const LOPSIDED = 2.5;
/** What stays straight at an end, for an arrowhead. */
const RUN = 9;

/** The path's two ends are bends too, with no arms. */
interface Bend extends Corner {
  /** Its first and last corner, and how far they lie inside it. */
  first: number;
  last: number;
  depth: number;
  longest: number;
  /** How far it has moved outwards. */
  moved: number;
  /** The way to the next bend, and how far that is. */
  way: Point;
  length: number;
  /** How far towards it its control points lie if it is to be round. */
  pull: number;
  /** From it to the middle of its curve, if both arms were 1 long. */
  cut: number;
  upperArm: number;
  lowerArm: number;
}

/** `path` has both ends and one or more corners between them. The curve swells at most `swell` beyond it. */
export function smooth(corridor: Corridor, path: Corner[], swell: number): Curve {
  const most = clamp(swell / PUSH, 2 * SHORTEST_ARM, LONGEST_ARM);
  const longest = path.map(() => most);
  let isStrict = true;
  for (let round = 0; ; round++) {
    const bends = findBends(path, longest);
    shareArms(bends);
    // A bend that moves gets sharper, and so cuts deeper, which a few more steps make up for.
    for (let step = 0; step < 3 && moveOutwards(bends); step++) shareArms(bends);
    const cubics = draw(bends);
    const line = trace(cubics);
    const blamed = (): Bend[] => {
      const faults: number[] = [];
      return isInside(corridor, line, isStrict, faults) ? [] : bendsAt(bends, faults);
    };
    let tighter = blamed();
    if (isStrict && tighter.length > 0 && !tighter.some((bend) => bend.longest > SHORTEST_ARM)) {
      isStrict = false;
      tighter = blamed();
    }
    if (tighter.length === 0 || round > 24) return { cubics, line };
    for (const bend of tighter) {
      const arm = Math.max(isStrict ? SHORTEST_ARM : 0, 0.55 * bend.longest);
      for (let at = bend.first; at <= bend.last; at++) longest[at] = arm;
    }
  }
}

/** The bends that shape the curve at these heights, some more than once. */
function bendsAt(bends: Bend[], heights: number[]): Bend[] {
  const found: Bend[] = [];
  let at = 1;
  for (const y of heights) {
    while (at + 1 < bends.length && bends[at].y < y) at++;
    const above = bends[at - 1];
    const along = (y - above.y) / above.way.y;
    if (at > 1 && along < above.length - bends[at].upperArm / 2) found.push(above);
    if (at + 1 < bends.length && along > above.lowerArm / 2) found.push(bends[at]);
  }
  return found;
}

function findBends(path: Corner[], longest: number[]): Bend[] {
  const bends: Bend[] = [];
  for (let at = 0; at < path.length; at++) {
    if (at > 1 && at + 1 < path.length && extend(bends[bends.length - 1], path, longest[at]))
      continue;
    const { x, y, slack, isHeld } = path[at];
    bends.push({
      x,
      y,
      slack,
      isHeld,
      first: at,
      last: at,
      depth: 0,
      longest: longest[at],
      moved: 0,
      way: { x, y },
      length: 0,
      pull: 0,
      cut: 0,
      upperArm: 0,
      lowerArm: 0,
    });
  }
  return bends;
}

/** Takes the next corner into a bend, if that turns the same way and is close enough. */
function extend(bend: Bend, path: Corner[], longest: number): boolean {
  const before = path[bend.first - 1];
  const start = path[bend.first];
  const end = path[bend.last + 1];
  const after = path[bend.last + 2];
  longest = Math.min(longest, bend.longest);
  if (bend.isHeld || end.isHeld || distance(start, end) > longest) return false;
  if (turnAt(before, bend, end) * turnAt(bend, end, after) <= 0) return false;
  const coming = (start.x - before.x) / (start.y - before.y);
  const going = (after.x - end.x) / (after.y - end.y);
  const y = (end.x - start.x + coming * start.y - going * end.y) / (coming - going);
  if (!(y >= start.y && y <= end.y)) return false;
  const point = { x: start.x + coming * (y - start.y), y };
  let depth = 0;
  for (let at = bend.first; at <= bend.last; at++) {
    const area = Math.abs(turnAt(path[at], path[at + 1], point));
    depth = Math.max(depth, area / distance(path[at], path[at + 1]));
  }
  if (Math.max(depth / DEPTH, distance(point, start), distance(point, end)) > longest) return false;
  bend.x = point.x;
  bend.y = y;
  bend.slack = Math.min(bend.slack, end.slack);
  bend.last++;
  bend.depth = depth;
  bend.longest = longest;
  return true;
}

/** Measures the bends where they now stand, and gives each the arms that there is room for. */
function shareArms(bends: Bend[]): void {
  const last = bends.length - 1;
  let wantedAbove = 0;
  for (let at = 0; at <= last; at++) {
    const bend = bends[at];
    const { way } = bend;
    if (at < last) {
      bend.length = distance(bend, bends[at + 1]);
      way.x = (bends[at + 1].x - bend.x) / bend.length;
      way.y = (bends[at + 1].y - bend.y) / bend.length;
    }
    if (at === 0) continue;
    const above = bends[at - 1];
    let wanted = 0;
    if (at < last) {
      // Of half the angle by which it turns.
      const sine = distance(way, above.way) / 2;
      const cosine = Math.sqrt(Math.max(0, 1 - sine * sine));
      bend.pull = Math.max(0.5, (4 * cosine) / (3 * (1 + cosine)));
      bend.cut = (1 - 0.75 * bend.pull) * sine;
      const allowed = (bend.depth + bend.slack + PUSH * bend.longest) / bend.cut;
      wanted = Math.min(bend.longest, bend.isHeld ? 60 : Math.max(allowed, SHORTEST_ARM));
    }
    // Of two bends that share too short a line, the sharper one needs more of it.
    const room = above.length - (at === 1 || at === last ? Math.min(RUN, above.length / 3) : 0);
    above.lowerArm = Math.min(wantedAbove, Math.max(room / 2, room - wanted));
    bend.upperArm = Math.min(wanted, Math.max(room / 2, room - wantedAbove));
    wantedAbove = wanted;
    // The longer the other arm is, the tighter a bend gets at the end of its short one.
    const short = Math.min(above.upperArm, above.lowerArm);
    const most = short * clamp((2 * short) / SHORTEST_ARM, 1.1, LOPSIDED);
    above.upperArm = Math.min(above.upperArm, most);
    above.lowerArm = Math.min(above.lowerArm, most);
  }
}

/** Moves each bend along the line that halves it. Returns whether any moved. */
function moveOutwards(bends: Bend[]): boolean {
  let hasMoved = false;
  for (let at = 1; at + 1 < bends.length; at++) {
    const bend = bends[at];
    const { way, upperArm, lowerArm, y } = bend;
    // A bend that is lopsided cuts no deeper for it.
    const deep = ((2 * upperArm * lowerArm) / (upperArm + lowerArm) || 0) * bend.cut - bend.depth;
    const more =
      clamp(deep - bend.slack, Math.min(0, deep), 1.3 * PUSH * bend.longest) - bend.moved;
    if (bend.isHeld || Math.abs(more) < 0.3) continue;
    const above = bends[at - 1];
    const share = more / (distance(way, above.way) || Infinity);
    bend.moved += more;
    bend.x += share * (above.way.x - way.x);
    bend.y += clamp(
      share * (above.way.y - way.y),
      0.3 * (above.y - y),
      0.3 * (bends[at + 1].y - y),
    );
    hasMoved = true;
  }
  return hasMoved;
}

function draw(bends: Bend[]): Point[] {
  const cubics = [advance(bends[0], bends[0].way, 0)];
  for (let at = 1; at < bends.length; at++) {
    const bend = bends[at];
    const end = cubics[cubics.length - 1];
    const from = advance(bend, bends[at - 1].way, -bend.upperArm);
    if (at === 1 || distance(end, from) > TINY) cubics.push(...straightCubic(end, from));
    if (at + 1 === bends.length) break;
    const to = advance(bend, bend.way, bend.lowerArm);
    cubics.push(between(from, bend, bend.pull), between(to, bend, bend.pull), to);
  }
  return cubics;
}
