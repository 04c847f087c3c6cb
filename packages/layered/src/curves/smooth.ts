// Makes a taut way into a calm curve. Corners that lie close and turn the same way become one *bend*,
// where the lines before and after them meet. Each bend is rounded along as much of its two *arms*
// as it can have, and moved outwards so that the curve still clears the corners. Where that leaves
// the corridor, the bend is made tighter. So the curve changes its turning only where the way does.
//
//      ╲                ╲
//       ● ┐              ╲
//       │ │ node    →     )
//       ● ┘              ╱
//      ╱                ╱
import { distance, type Point } from '@espalier/core';
import { advance, between, clamp, heading, straightCubic } from '@espalier/core/internal';
import { arch } from './arch.js';
import { bow } from './bow.js';
import { trace, type Corridor, type Curve } from './corridor.js';
import { turnAt, type Corner } from './taut.js';

/** The longest arm of a bend, and the shortest that it takes for the sake of a wider margin. */
const [LONGEST_ARM, SHORTEST_ARM] = [260, 40];
/** How far a bend may move outwards, and how deep its corners may lie inside it, as shares of its longest arm. */
const [PUSH, DEPTH] = [0.1, 0.25];
/** One arm is at most this many times as long as the other. */
const LOPSIDED = 2.5;
/** What stays straight at an end, for an arrowhead. */
const RUN = 9;
const CHORDS = 8;

interface Bend extends Corner {
  /** Its first and last corner. */
  first: number;
  last: number;
  /** How far the corners lie inside it. */
  depth: number;
  longest: number;
  arms: number[];
}

/** `way` has both ends and one or more corners between them. */
export function smooth(corridor: Corridor, way: Corner[]): Curve {
  const whole = bow(corridor, way) ?? arch(corridor, way);
  if (whole) return whole;
  const longest = way.map(() => clamp(corridor.swell / PUSH, 2 * SHORTEST_ARM, LONGEST_ARM));
  let isStrict = true;
  for (let round = 0; ; round++) {
    const bends = findBends(way, longest);
    moveOutwards(bends);
    const curve = draw(bends);
    let tighter = blamed(bends, corridor.faults(curve.line, isStrict));
    if (isStrict && !tighter.some((bend) => bend.longest > SHORTEST_ARM))
      tighter = blamed(bends, corridor.faults(curve.line, (isStrict = false)));
    if (tighter.length === 0 || round > 24) return curve;
    for (const { first, last, longest: now } of tighter)
      longest.fill(Math.max(isStrict ? SHORTEST_ARM : 0, 0.55 * now), first, last + 1);
  }
}

/** The bends that shape the curve at these heights. */
function blamed(bends: Bend[], heights: number[]): Bend[] {
  const found = new Set<Bend>();
  let at = 1;
  for (const y of heights) {
    while (at + 1 < bends.length && bends[at].y < y) at++;
    const [above, below] = [bends[at - 1], bends[at]];
    const along = ((y - above.y) / (below.y - above.y)) * distance(above, below);
    if (at > 1 && along < distance(above, below) - below.arms[0] / 2) found.add(above);
    if (at + 1 < bends.length && along > above.arms[1] / 2) found.add(below);
  }
  return [...found];
}

function findBends(way: Corner[], longest: number[]): Bend[] {
  const bends: Bend[] = [];
  way.forEach(({ x, y, slack, isHeld }, at) => {
    const own = {
      x,
      y,
      slack,
      isHeld,
      first: at,
      last: at,
      depth: 0,
      longest: longest[at],
      arms: [0, 0],
    };
    const joined = at > 1 && at + 1 < way.length && join(way, bends[bends.length - 1], own);
    if (joined) bends[bends.length - 1] = joined;
    else bends.push(own);
  });
  return bends;
}

/** One bend for two that follow each other, if they are close enough. */
function join(way: Corner[], upper: Bend, lower: Bend): Bend | undefined {
  const [before, start, after] = [way[upper.first - 1], way[upper.first], way[lower.last + 1]];
  const longest = Math.min(upper.longest, lower.longest);
  if (upper.isHeld || lower.isHeld || distance(start, lower) > longest) return undefined;
  if (turnAt(before, upper, lower) * turnAt(upper, lower, after) <= 0) return undefined;
  const [coming, going] = [
    (start.x - before.x) / (start.y - before.y),
    (after.x - lower.x) / (after.y - lower.y),
  ];
  const y = (lower.x - start.x + coming * start.y - going * lower.y) / (coming - going);
  const point = { x: start.x + coming * (y - start.y), y };
  let depth = 0;
  for (let at = upper.first; at < lower.last; at++)
    depth = Math.max(
      depth,
      Math.abs(turnAt(way[at], way[at + 1], point)) / distance(way[at], way[at + 1]),
    );
  const farthest = Math.max(distance(point, start), distance(point, lower));
  if (!(y >= start.y && y <= lower.y && depth <= DEPTH * longest && farthest <= longest))
    return undefined;
  return {
    ...upper,
    x: point.x,
    y,
    slack: Math.min(upper.slack, lower.slack),
    last: lower.last,
    depth,
    longest,
  };
}

/** How far towards a bend its control points lie if it is to be round. */
function pullOf(back: Point, on: Point): number {
  const cosine = Math.sqrt(Math.max(0, (1 - back.x * on.x - back.y * on.y) / 2));
  return Math.max(0.5, (4 * cosine) / (3 * (1 + cosine)));
}

/** From a bend to the middle of its curve. */
function cutOf(bends: Bend[], at: number, arms: number[]): Point {
  const [back, on] = [heading(bends[at], bends[at - 1]), heading(bends[at], bends[at + 1])];
  const share = 0.5 - 0.375 * pullOf(back, on);
  return {
    x: share * (arms[0] * back.x + arms[1] * on.x),
    y: share * (arms[0] * back.y + arms[1] * on.y),
  };
}

function shareArms(bends: Bend[]): void {
  const last = bends.length - 1;
  const wanted = bends.map(({ depth, slack, longest, isHeld }, at) => {
    if (at === 0 || at === last) return 0;
    const { x, y } = cutOf(bends, at, [1, 1]);
    const allowed = (depth + slack + PUSH * longest) / Math.sqrt(x * x + y * y);
    return Math.min(longest, isHeld ? 60 : Math.max(allowed, SHORTEST_ARM));
  });
  for (let at = 0; at < last; at++) {
    const length = distance(bends[at], bends[at + 1]);
    const room = length - (at === 0 || at + 1 === last ? Math.min(RUN, length / 3) : 0);
    // Of two bends that share too short a line, the sharper one needs more of it.
    const [upper, lower] = [wanted[at], wanted[at + 1]];
    bends[at].arms[1] = Math.min(upper, Math.max(room / 2, room - lower));
    bends[at + 1].arms[0] = Math.min(lower, Math.max(room / 2, room - upper));
  }
  for (const { arms } of bends) {
    // The longer the other arm is, the tighter a bend gets at the end of its short one.
    const short = Math.min(arms[0], arms[1]);
    const most = short * clamp((2 * short) / SHORTEST_ARM, 1.1, LOPSIDED);
    [arms[0], arms[1]] = [Math.min(arms[0], most), Math.min(arms[1], most)];
  }
}

/** A bend that moves gets sharper, and so cuts deeper, which a few more steps make up for. */
function moveOutwards(bends: Bend[]): void {
  const moved = bends.map(() => 0);
  shareArms(bends);
  for (let step = 0; step < 3; step++) {
    const moves = bends.map(({ depth, slack, longest, isHeld, arms, y }, at) => {
      if (at === 0 || at + 1 === bends.length || isHeld) return undefined;
      // Along the line that halves the bend, since one that is lopsided cuts no deeper for it.
      const arm = (2 * arms[0] * arms[1]) / (arms[0] + arms[1]) || 0;
      const cut = cutOf(bends, at, [arm, arm]);
      const length = Math.sqrt(cut.x ** 2 + cut.y ** 2);
      const more =
        clamp(length - depth - slack, Math.min(0, length - depth), 1.3 * PUSH * longest) -
        moved[at];
      if (Math.abs(more) < 0.3) return undefined;
      moved[at] += more;
      const share = more / length || 0;
      return {
        x: -share * cut.x,
        y: clamp(-share * cut.y, 0.3 * (bends[at - 1].y - y), 0.3 * (bends[at + 1].y - y)),
      };
    });
    if (!moves.some(Boolean)) return;
    moves.forEach((move, at) => move && Object.assign(bends[at], advance(bends[at], move)));
    shareArms(bends);
  }
}

function draw(bends: Bend[]): Curve {
  const cubics: Point[] = [{ x: bends[0].x, y: bends[0].y }];
  const line = { x: [bends[0].x], y: [bends[0].y] };
  const lineTo = (to: Point): void => {
    const from = cubics[cubics.length - 1];
    if (distance(from, to) < 1e-6 && cubics.length > 1) return;
    cubics.push(...straightCubic(from, to));
    line.x.push(to.x);
    line.y.push(to.y);
  };
  for (let at = 1; at + 1 < bends.length; at++) {
    const bend = bends[at];
    const [back, on] = [heading(bend, bends[at - 1]), heading(bend, bends[at + 1])];
    const [a, d] = [advance(bend, back, bend.arms[0]), advance(bend, on, bend.arms[1])];
    const [b, c] = [between(a, bend, pullOf(back, on)), between(d, bend, pullOf(back, on))];
    lineTo(a);
    cubics.push(b, c, d);
    trace(line, [a, b, c, d], CHORDS);
  }
  const { x, y } = bends[bends.length - 1];
  lineTo({ x, y });
  return { cubics, line };
}
