// The free room of a curve that only ever goes down: at each of some heights, its *stations*, a wall
// on the left and one on the right. Side 0 is the left and side 1 the right. Each wall is stored as
// the least x on the left, and as the least −x on the right, so that both sides share their code.
import type { Point } from '@espalier/core';
import { clamp, countBelow, heading, straightCubic } from '@espalier/core/internal';

/** The x of a wall that is not there. */
const OPEN = -1e9;
const SLACK = 1e-6;
/** Where neighbours leave no room, a curve still keeps this far from what is solid. */
const LAST_MARGIN = 3;
/** Where there is room to spare, a curve keeps this much further from a neighbour. */
const [AIR, AIR_SLOPE] = [6, 0.02];

export interface Obstacle {
  side: number;
  top: number;
  bottom: number;
  /** The wall that must not be passed at its top, and its change for each unit down. */
  wall: number;
  slope: number;
  /** How far from that a curve has to stay, and how far it would like to. */
  need: number;
  wish: number;
  /** How far above and below it the wished margin reaches; with any, its corners need clearance too. */
  bevel: number;
}

/** A line from the top down. */
export interface Line {
  x: number[];
  y: number[];
}

/** Cubics from the top down, and a line of chords that follows them. */
export interface Curve {
  cubics: Point[];
  line: Line;
}

export const straightCurve = (from: Point, to: Point): Curve => ({
  cubics: [from, ...straightCubic(from, to)],
  line: { x: [from.x, to.x], y: [from.y, to.y] },
});

/** Rounds far below a pixel. A drawing is moved by its bounds, and such numbers survive that exactly. */
export const tidy = ({ x, y }: Point): Point => ({
  x: Math.round(x * 2 ** 24) / 2 ** 24,
  y: Math.round(y * 2 ** 24) / 2 ** 24,
});

/** Carries a line on along a cubic. */
export function trace(line: Line, [a, b, c, d]: Point[], chords: number): void {
  for (let chord = 1; chord <= chords; chord++) {
    const [t, s] = [chord / chords, 1 - chord / chords];
    line.x.push(s * s * (s * a.x + 3 * t * b.x) + t * t * (3 * s * c.x + t * d.x));
    line.y.push(s * s * (s * a.y + 3 * t * b.y) + t * t * (3 * s * c.y + t * d.y));
  }
}

export function xAt({ x, y }: Line, height: number): number {
  const at = clamp(countBelow(y, height), 1, y.length - 1);
  return (
    x[at - 1] + (x[at] - x[at - 1]) * clamp((height - y[at - 1]) / (y[at] - y[at - 1]) || 0, 0, 1)
  );
}

export class Corridor {
  /** By station. The first and the last are the curve's ends. */
  readonly y: number[];
  /** By side and station: the walls that are solid, that a good curve keeps to, and that it aims for. */
  readonly solid: number[][];
  readonly need: number[][];
  readonly wish: number[][];
  /** How far the curve may swell beyond its taut way without taking the room of edges yet to come. */
  swell = Infinity;
  /** For the top and the bottom: the direction of any outline that the curve ends on, as in `Stop`. */
  ways: (Point | undefined)[] = [];
  private readonly corner: number[][];
  private readonly airy: number[][];
  private readonly clearance: number;

  /** `heights` are more stations. A good curve passes no corner nearer than `clearance`. */
  constructor(
    top: number,
    bottom: number,
    obstacles: Obstacle[],
    heights: number[],
    clearance: number,
  ) {
    this.clearance = clearance;
    for (const { top, bottom, bevel } of obstacles) {
      heights.push(top, bottom);
      if (bevel) heights.push(top - bevel, bottom + bevel);
    }
    const y = (this.y = [top]);
    for (const height of Float64Array.from(heights).sort())
      if (height > y[y.length - 1] + SLACK && height < bottom - SLACK) y.push(height);
    y.push(bottom);
    const none = y.map(() => OPEN);
    const open = (): number[][] => [none.slice(), none.slice()];
    [this.solid, this.need, this.wish, this.corner, this.airy] = [
      open(),
      open(),
      open(),
      open(),
      open(),
    ];
    for (const obstacle of obstacles) this.add(obstacle);
  }

  private add({ side, top, bottom, wall, slope, need, wish, bevel }: Obstacle): void {
    const { y } = this;
    for (let at = countBelow(y, top - bevel - SLACK); y[at] <= bottom + bevel + SLACK; at++) {
      const beyond = Math.max(0, top - y[at], y[at] - bottom);
      const here = wall + slope * (y[at] - top);
      raise(this.wish[side], at, here + wish - 0.6 * beyond);
      if (beyond > SLACK) continue;
      raise(this.solid[side], at, here);
      raise(this.need[side], at, here + need);
      if (bevel) raise(this.corner[side], at, here);
    }
  }

  /** Keeps the curve beside a line between two heights, by gaps that `share` scales at each height. */
  keepOff(
    line: Line,
    side: number,
    top: number,
    bottom: number,
    need: number,
    wish: number,
    share: (y: number) => number,
  ): void {
    const { y } = this;
    const [sign, last] = [1 - 2 * side, Math.min(bottom, line.y[line.y.length - 1])];
    for (let at = countBelow(y, Math.max(top, line.y[0])); y[at] <= last; at++) {
      const [here, scale] = [sign * xAt(line, y[at]), share(y[at])];
      // The line is thickened upwards and downwards too, so that a flat one keeps its gap.
      const beyond = (gap: number): number =>
        Math.max(
          here + gap,
          sign * xAt(line, y[at] - 0.8 * gap) + 0.5 * gap,
          sign * xAt(line, y[at] + 0.8 * gap) + 0.5 * gap,
        );
      const wished = beyond(wish * scale);
      raise(this.need[side], at, beyond(need * scale));
      raise(this.wish[side], at, wished);
      raise(this.airy[side], at, wished + AIR * scale);
    }
  }

  /** Keeps the curve on one side of a point at a station, or within `slack` of that. */
  keepBeside({ x, y }: Point, side: number, slack: number): void {
    const at = countBelow(this.y, y - SLACK);
    raise(this.need[side], at, (1 - 2 * side) * x - slack);
    raise(this.wish[side], at, (1 - 2 * side) * x);
  }

  /** Makes walls that have passed each other meet. Returns false if solid ones have. */
  settle(): boolean {
    const { solid, need, wish } = this;
    for (let at = 1; at + 1 < this.y.length; at++) {
      const room = -solid[0][at] - solid[1][at];
      if (room < -SLACK) return false;
      const margin = Math.min(LAST_MARGIN, room / 2);
      const [least, most] = [solid[0][at] + margin, -solid[1][at] - margin];
      if (wish[0][at] + wish[1][at] > 0) {
        const [left, right] = [need[0][at], -need[1][at]];
        const middle =
          left > right ? (left + right) / 2 : clamp((wish[0][at] - wish[1][at]) / 2, left, right);
        wish[1][at] = -(wish[0][at] = clamp(middle, least, most));
      }
      for (let side = 0; side < 2; side++)
        need[side][at] = Math.min(need[side][at], wish[side][at]);
    }
    this.addAir();
    return true;
  }

  /** Takes a little of the spare room, but gives it up slowly before a narrow place, where a notch would form. */
  private addAir(): void {
    const { y, wish, airy } = this;
    const spare = y.map((_, at) => (-wish[0][at] - wish[1][at]) / 5);
    for (let at = 2; at + 1 < y.length; at++)
      spare[at] = Math.min(spare[at], spare[at - 1] + AIR_SLOPE * (y[at] - y[at - 1]));
    for (let at = y.length - 2; at > 0; at--) {
      if (at + 2 < y.length)
        spare[at] = Math.min(spare[at], spare[at + 1] + AIR_SLOPE * (y[at + 1] - y[at]));
      for (let side = 0; side < 2; side++)
        raise(wish[side], at, Math.min(airy[side][at], wish[side][at] + spare[at]));
    }
  }

  /** The heights at which a line leaves the corridor: its solid walls, or with `isStrict` those that it needs. */
  faults({ x, y }: Line, isStrict: boolean, most = Infinity): number[] {
    const [[left, right], stations, found]: [number[][], number[], number[]] = [
      isStrict ? this.need : this.solid,
      this.y,
      [],
    ];
    const [leftCorner, rightCorner] = this.corner;
    let at = Math.max(1, countBelow(stations, y[0] + SLACK));
    for (let to = 1; to < y.length && found.length < most; to++) {
      const slope = (x[to] - x[to - 1]) / (y[to] - y[to - 1]) || 0;
      const margin = isStrict ? this.clearance * Math.sqrt(1 + slope * slope) : -Infinity;
      for (; at + 1 < stations.length && stations[at] <= y[to] && found.length < most; at++) {
        const here = x[to] - slope * (y[to] - stations[at]);
        if (
          here + SLACK < Math.max(left[at], leftCorner[at] + margin) ||
          SLACK - here < Math.max(right[at], rightCorner[at] + margin)
        )
          found.push(stations[at]);
      }
      if (to + 1 === y.length) break;
      // Beside an end only what is solid counts, since the end itself may lie nearer than is good.
      const walls = at === 1 || at + 1 === stations.length ? this.solid : [left, right];
      const share = (y[to] - stations[at - 1]) / (stations[at] - stations[at - 1]);
      const passes = (wall: number[], side: number): boolean =>
        (1 - 2 * side) * x[to] + 1e-3 < wall[at - 1] + (wall[at] - wall[at - 1]) * share;
      if (walls.some(passes)) found.push(y[to]);
    }
    return found;
  }

  /** Whether a line at the top (`end` 0) or bottom (1) goes up, or meets the outline far flatter than the way `along`. */
  skims(end: number, upper: Point, lower: Point, along: Point): boolean {
    const way = this.ways[end];
    const sineOf = ({ x, y }: Point): number => (way ? way.x * y - (1 - 2 * end) * way.y * x : 1);
    return (
      lower.y < upper.y || sineOf(heading(upper, lower)) < clamp(sineOf(along) / 3, 0.05, 0.25)
    );
  }

  isClear(from: Point, to: Point): boolean {
    return this.faults({ x: [from.x, to.x], y: [from.y, to.y] }, true, 1).length === 0;
  }
}

function raise(wall: number[], at: number, to: number): void {
  if (to > wall[at]) wall[at] = to;
}
