// The orthogonal visibility graph of Wybrow, Marriott and Stuckey, kept as its *lines* alone: the
// longest free stretches along each obstacle's margin and out of each gate. Their meeting points,
// of which there can be quadratically many, are found as a search walks along a line.
import { EPSILON } from '../geometry/curves.js';
import { countBelow } from '../geometry/grid.js';
import { pointAt } from './gates.js';
import type { Obstacles } from './obstacles.js';
import { axisOf, type Wire } from './wire.js';

/** A stretch along an axis, lying `at` a place on the other. */
export interface Stretch {
  at: number;
  from: number;
  to: number;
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

  /** `seeds` are, by axis, more stretches to have lines on. With `areas`, only the obstacles in those get any. */
  constructor(obstacles: Obstacles, margin: number, seeds: Stretch[][], areas?: number[][]) {
    const { cuts } = obstacles.grid;
    this.obstacles = obstacles;
    this.margin = margin;
    const byStrip = <T>(make: () => T): T[][] =>
      cuts.map(({ length }) => Array.from({ length: length + 1 }, make));
    this.strips = byStrip(() => ({ at: [], items: [] }));
    this.runs = byStrip(() => []);
    const items = areas
      ? [
          ...new Set(
            areas.flatMap((area) => obstacles.grid.within(area[0], area[1], area[2], area[3])),
          ),
        ]
      : obstacles.isGroup.keys();
    const chosen = Array.from(items);
    seeds.forEach((some, axis) => this.grow(axis, some, chosen));
  }

  /** The lines along `axis` that may pass this place on it. */
  stripAt(axis: number, place: number): Strip<Line> {
    return this.strips[axis][countBelow(this.obstacles.grid.cuts[axis], place)];
  }

  private grow(axis: number, seeds: Stretch[], chosen: number[]): void {
    const wanted = new Set(seeds);
    const found: Stretch[] = [];
    const { margin } = this;
    const { low, high, isGroup, hasGroups, grid } = this.obstacles;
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
    seeds.sort((a, b) => a.at - b.at);
    for (let first = 0, end = 0; first < seeds.length; first = end) {
      const { at } = seeds[first];
      while (end < seeds.length && seeds[end].at <= at + EPSILON / 2) end++;
      const strip = countBelow(cuts, at);
      const row = (rows[strip] ??= rowAt(strip));
      for (let next = 0, from = -Infinity; next <= row.length; next++) {
        const item = next < row.length ? row[next] : 0;
        if (
          next < row.length &&
          (lows[item] - margin + EPSILON > at || highs[item] + margin - EPSILON < at)
        )
          continue;
        const to = next < row.length ? starts[item] - margin + EPSILON : Infinity;
        let line: Stretch | undefined;
        for (let seed = first; seed < end && from <= to; seed++) {
          if (seeds[seed].from > to || seeds[seed].to < from) continue;
          if (!line) found.push((line = { at, from, to }));
          if (hasGroups || wanted.has(seeds[seed])) wanted.add(line);
        }
        from = Math.max(from, ends[item] + margin - EPSILON);
      }
    }
    // A line adds nothing beside one that reaches as far, and is too near for an obstacle between.
    const isLeftOut = new Uint8Array(found.length);
    found.forEach((line, index) => {
      for (let step = -1; step <= 1 && !wanted.has(line); step += 2) {
        for (
          let other = index + step;
          other >= 0 && other < found.length && Math.abs(found[other].at - line.at) < 0.75 * margin;
          other += step
        ) {
          if (isLeftOut[other] || found[other].from > line.from || found[other].to < line.to)
            continue;
          isLeftOut[index] = 1;
          return;
        }
      }
      this.addLine(axis, line);
    });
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
        if (items[next].contacts) touch(items[next], run);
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
    for (const run of this.runs[1 - line.axis][strip]) touch(line, run);
    return line.contacts;
  }
}

/** `weights` are running totals, one ahead of `contacts`. */
function touch({ at, from, to, contacts = [], weights }: Line, run: Stretch): void {
  const depth = Math.min(at - run.from, run.to - at);
  if (run.at < from || run.at > to || depth < -EPSILON) return;
  const place = countBelow(contacts, run.at);
  if (place === contacts.length || contacts[place] !== run.at) {
    contacts.splice(place, 0, run.at);
    weights.splice(place, 0, weights[place]);
  }
  for (let next = place + 1; next < weights.length; next++)
    weights[next] += depth > EPSILON ? 1 : TOUCH;
}
