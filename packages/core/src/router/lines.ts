// The orthogonal visibility graph of Wybrow, Marriott and Stuckey, kept as its *lines* alone: the
// longest free stretches along each obstacle's margin and out of each gate. Their meeting points,
// of which there can be quadratically many, are found as a search walks along a line.
import { EPSILON } from '../geometry/curves.js';
import { countBelow } from '../geometry/grid.js';
import type { Steps } from '../steps.js';
import { pointAt } from './gates.js';
import type { Obstacles } from './obstacles.js';
import { sortInSlices } from './sort.js';
import { axisOf, type Wire } from './wire.js';

/** A stretch along an axis, lying `at` a place on the other. */
export interface Stretch {
  at: number;
  from: number;
  to: number;
}

/** A stretch to have a line on. One that is `wanted` gets it even if another line lies near. */
export interface Seed extends Stretch {
  wanted?: boolean;
}

export interface Line extends Stretch {
  index: number;
  axis: number;
  /** The lines that may meet it. */
  meeting: Strip<Line>;
  /** Once wanted: where wires meet it, in order, and how many crossings each counts as. */
  contacts?: number[];
  weights: number[];
  /** Once wanted: the groups that it comes near. */
  groups?: number[];
}

/** The stretches that reach into one strip of the grid, in order. */
export interface Strip<Item> {
  at: number[];
  items: Item[];
}

/** What a wire that ends on a line counts as, in crossings. */
const TOUCH = 0.25;

export class Lines {
  readonly all: Line[] = [];
  readonly obstacles: Obstacles;
  readonly margin: number;
  /** By axis and strip along it. */
  private readonly strips: Strip<Line>[][];
  private readonly runs: Stretch[][][];
  private isSearched = false;

  constructor(obstacles: Obstacles, margin: number) {
    const { cuts } = obstacles.grid;
    this.obstacles = obstacles;
    this.margin = margin;
    const byStrip = <T>(make: () => T): T[][] =>
      cuts.map(({ length }) => Array.from({ length: length + 1 }, make));
    this.strips = byStrip(() => ({ at: [], items: [] }));
    this.runs = byStrip(() => []);
  }

  /** The lines along `axis` that may pass this place on it. */
  stripAt(axis: number, place: number): Strip<Line> {
    return this.strips[axis][countBelow(this.obstacles.grid.cuts[axis], place)];
  }

  /** Makes the lines along one axis: on the margins of the `chosen` obstacles, and on the `seeds`. */
  *grow(axis: number, seeds: Seed[], chosen: Iterable<number>): Steps<void> {
    const found: Seed[] = [];
    const { margin, obstacles } = this;
    const { low, high, isGroup, hasGroups, grid } = obstacles;
    const [starts, ends, lows, highs] = [low[axis], high[axis], low[1 - axis], high[1 - axis]];
    const cuts = grid.cuts[1 - axis];
    for (const item of chosen) {
      const from = starts[item] - margin;
      const to = ends[item] + margin;
      seeds.push({ at: lows[item] - margin, from, to }, { at: highs[item] + margin, from, to });
    }
    const rows = this.strips[1 - axis].map((): number[] | undefined => undefined);
    const rowAt = (at: number): number[] => {
      const [a, b] = [
        pointAt(axis, -Infinity, cuts[at - 1] ?? -Infinity),
        pointAt(axis, Infinity, cuts[at] ?? Infinity),
      ];
      const items = grid.within(a.x - margin, a.y - margin, b.x + margin, b.y + margin);
      const reaches = (item: number): boolean =>
        !(lows[item] - margin > cuts[at] || highs[item] + margin < cuts[at - 1]);
      return items
        .filter((item) => !isGroup[item] && reaches(item))
        .sort((p, q) => starts[p] - starts[q]);
    };
    yield* sortInSlices(seeds, (a, b) => a.at - b.at);
    /** Adds the lines of the seeds that lie at one place, from `first` on, and returns the next seed. */
    const sprout = (first: number): number => {
      const { at } = seeds[first];
      const strip = countBelow(cuts, at);
      const row = (rows[strip] ??= rowAt(strip));
      // The gaps between the obstacles that lie across this place.
      const froms = [-Infinity];
      const tos: number[] = [];
      for (const item of row) {
        if (lows[item] - margin + EPSILON > at || highs[item] + margin - EPSILON < at) continue;
        tos.push(starts[item] - margin + EPSILON);
        froms.push(Math.max(froms[tos.length - 1], ends[item] + margin - EPSILON));
      }
      tos.push(Infinity);
      const lines: Seed[] = [];
      let next = first;
      for (; next < seeds.length && seeds[next].at <= at + EPSILON / 2; next++) {
        const { from, to, wanted = hasGroups } = seeds[next];
        for (let gap = countBelow(tos, from); gap < tos.length && froms[gap] <= to; gap++) {
          if (froms[gap] <= tos[gap])
            (lines[gap] ??= { at, from: froms[gap], to: tos[gap], wanted }).wanted ||= wanted;
        }
      }
      lines.forEach((line) => found.push(line));
      obstacles.work += row.length + 10 * (next - first);
      return next;
    };
    for (let first = 0; first < seeds.length; first = sprout(first)) if (obstacles.isDue()) yield;

    // A line adds nothing beside one that reaches as far, and is too near for an obstacle between.
    const isLeftOut = new Uint8Array(found.length);
    const isNeedless = ({ at, from, to, wanted }: Seed, index: number): boolean => {
      for (let step = -1; step <= 1 && !wanted; step += 2) {
        for (
          let other = index + step;
          other >= 0 && other < found.length && Math.abs(found[other].at - at) < 0.75 * margin;
          other += step
        ) {
          obstacles.work++;
          if (!isLeftOut[other] && found[other].from <= from && found[other].to >= to) return true;
        }
      }
      return false;
    };
    for (let index = 0; index < found.length; index++) {
      if (isNeedless(found[index], index)) isLeftOut[index] = 1;
      else this.addLine(axis, found[index]);
      if (obstacles.isDue(100)) yield;
    }
  }

  private addLine(axis: number, { at, from, to }: Stretch): void {
    const meeting = this.stripAt(1 - axis, at);
    const line: Line = {
      index: this.all.length,
      axis,
      at,
      from,
      to,
      meeting,
      contacts: undefined,
      weights: [],
      groups: undefined,
    };
    this.all.push(line);
    const cuts = this.obstacles.grid.cuts[axis];
    for (let strip = countBelow(cuts, from), last = countBelow(cuts, to); strip <= last; strip++) {
      this.strips[axis][strip].at.push(at);
      this.strips[axis][strip].items.push(line);
    }
  }

  /** Makes a wire cost something to cross. */
  lay(wire: Wire): void {
    const { at } = wire;
    for (let index = 1; index + 1 < at.length; index++) {
      const run = {
        at: at[index],
        from: Math.min(at[index - 1], at[index + 1]),
        to: Math.max(at[index - 1], at[index + 1]),
      };
      const axis = axisOf(wire, index);
      const cuts = this.obstacles.grid.cuts[axis];
      const last = countBelow(cuts, run.to + EPSILON);
      for (let strip = countBelow(cuts, run.from - EPSILON); strip <= last; strip++)
        this.runs[axis][strip].push(run);
      if (!this.isSearched) continue;
      const { at: places, items } = this.stripAt(1 - axis, run.at);
      for (
        let next = countBelow(places, run.from - EPSILON);
        next < places.length && places[next] <= run.to + EPSILON;
        next++
      ) {
        this.obstacles.work += items[next].contacts ? touch(items[next], run) : 1;
      }
    }
  }

  /**
   * The crossings on a line up to a place. A wire that only ends on the line, or that the line is
   * left on, counts less: such wires share a run, which may or may not end in a crossing.
   */
  crossingsUpTo(line: Line, place: number): number {
    const contacts = line.contacts ?? this.findContacts(line);
    const { weights } = line;
    const next = countBelow(contacts, place);
    return next < contacts.length && contacts[next] === place
      ? (weights[next] + weights[next + 1]) / 2
      : weights[next];
  }

  private findContacts(line: Line): number[] {
    this.isSearched = true;
    line.contacts = [];
    line.weights = [0];
    const strip = countBelow(this.obstacles.grid.cuts[1 - line.axis], line.at);
    // In order, each is added at the end.
    for (const run of this.runs[1 - line.axis][strip].sort((a, b) => a.at - b.at))
      this.obstacles.work += touch(line, run);
    return line.contacts;
  }
}

/** `weights` are running totals, one ahead of `contacts`. Returns the work done. */
function touch({ at, from, to, contacts = [], weights }: Line, run: Stretch): number {
  const depth = Math.min(at - run.from, run.to - at);
  if (run.at < from || run.at > to || depth < -EPSILON) return 3;
  const place = countBelow(contacts, run.at);
  if (place === contacts.length || contacts[place] !== run.at) {
    contacts.splice(place, 0, run.at);
    weights.splice(place, 0, weights[place]);
  }
  for (let next = place + 1; next < weights.length; next++)
    weights[next] += depth > EPSILON ? 1 : TOUCH;
  return 8 + (weights.length - place) / 4;
}
