// The orthogonal visibility graph of Wybrow, Marriott and Stuckey, kept as its *lines* alone: the
// longest free stretches along each obstacle's margin and out of each gate. Their meeting points,
// of which there can be quadratically many, are found as a search walks along a line.
import { EPSILON } from '../geometry/curves.js';
import { countBelow } from '../geometry/grid.js';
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

export class Lines {
  readonly all: Line[] = [];
  readonly obstacles: Obstacles;
  readonly margin: number;
  /** By axis and strip along it. */
  private readonly strips: Strip<Line>[][];
  private readonly runs: Set<Stretch>[][];
  private readonly runsOf = new Map<Wire, Stretch[]>();
  private isSearched = false;

  /** `seeds` are, by axis, more stretches to have lines on. */
  constructor(obstacles: Obstacles, margin: number, seeds: Stretch[][]) {
    const { cuts } = obstacles.grid;
    this.obstacles = obstacles;
    this.margin = margin;
    const byStrip = <T>(make: () => T): T[][] =>
      cuts.map(({ length }) => Array.from({ length: length + 1 }, make));
    this.strips = byStrip(() => ({ at: [], items: [] }));
    this.runs = byStrip(() => new Set());
    seeds.forEach((some, axis) => this.grow(axis, some));
  }

  /** The lines along `axis` that may pass this place on it. */
  stripAt(axis: number, place: number): Strip<Line> {
    return this.strips[axis][countBelow(this.obstacles.grid.cuts[axis], place)];
  }

  private grow(axis: number, seeds: Stretch[]): void {
    const { margin } = this;
    const { low, high, count, isGroup, grid } = this.obstacles;
    const [starts, ends, lows, highs] = [low[axis], high[axis], low[1 - axis], high[1 - axis]];
    const cuts = grid.cuts[1 - axis];
    const solid: number[] = [];
    for (let item = 0; item < count; item++) {
      const from = starts[item] - margin;
      const to = ends[item] + margin;
      seeds.push({ at: lows[item] - margin, from, to }, { at: highs[item] + margin, from, to });
      if (!isGroup[item]) solid.push(item);
    }
    const rows = this.strips[1 - axis].map((): number[] => []);
    for (const item of solid.sort((a, b) => starts[a] - starts[b])) {
      const last = countBelow(cuts, highs[item] + margin);
      for (let row = countBelow(cuts, lows[item] - margin); row <= last; row++)
        rows[row].push(item);
    }
    seeds.sort((a, b) => a.at - b.at);
    for (let first = 0, end = 0; first < seeds.length; first = end) {
      const { at } = seeds[first];
      while (end < seeds.length && seeds[end].at <= at + EPSILON / 2) end++;
      const row = rows[countBelow(cuts, at)];
      for (let next = 0, from = -Infinity; next <= row.length; next++) {
        const item = next < row.length ? row[next] : 0;
        if (
          next < row.length &&
          (lows[item] - margin + EPSILON > at || highs[item] + margin - EPSILON < at)
        )
          continue;
        const to = next < row.length ? starts[item] - margin + EPSILON : Infinity;
        for (let seed = first; seed < end && from <= to; seed++) {
          if (seeds[seed].from > to || seeds[seed].to < from) continue;
          this.addLine(axis, at, from, to);
          break;
        }
        from = Math.max(from, ends[item] + margin - EPSILON);
      }
    }
  }

  private addLine(axis: number, at: number, from: number, to: number): void {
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

  /** Makes a wire cost something to cross (`sign` 1), or takes it away again (−1). */
  lay(wire: Wire, sign: number): void {
    const { at } = wire;
    const runs =
      this.runsOf.get(wire) ??
      at
        .slice(2)
        .map((end, run) => ({
          at: at[run + 1],
          from: Math.min(at[run], end),
          to: Math.max(at[run], end),
        }));
    if (sign > 0) this.runsOf.set(wire, runs);
    else if (!this.runsOf.delete(wire)) return;
    runs.forEach((run, before) => {
      const axis = axisOf(wire, before + 1);
      const cuts = this.obstacles.grid.cuts[axis];
      const last = countBelow(cuts, run.to + EPSILON);
      for (let strip = countBelow(cuts, run.from - EPSILON); strip <= last; strip++)
        this.runs[axis][strip][sign > 0 ? 'add' : 'delete'](run);
      if (!this.isSearched) return;
      const { at: places, items } = this.stripAt(1 - axis, run.at);
      for (
        let next = countBelow(places, run.from - EPSILON);
        places[next] <= run.to + EPSILON;
        next++
      ) {
        if (items[next].contacts) touch(items[next], run, sign);
      }
    });
  }

  /** Whether a wire that is not laid crosses or touches one that is. */
  meetsWires(wire: Wire): boolean {
    const { at } = wire;
    for (let index = 1; index + 1 < at.length; index++) {
      const other = 1 - axisOf(wire, index);
      const from = Math.min(at[index - 1], at[index + 1]);
      const to = Math.max(at[index - 1], at[index + 1]);
      for (const run of this.runs[other][countBelow(this.obstacles.grid.cuts[other], at[index])]) {
        if (run.at >= from && run.at <= to && run.from <= at[index] && run.to >= at[index])
          return true;
      }
    }
    return false;
  }

  /**
   * The crossings on a line up to a place. A wire that only ends on the line, or that the line is
   * left on, counts half: such wires share a run, which may or may not end in a crossing.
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
    for (const run of this.runs[1 - line.axis][strip]) touch(line, run, 1);
    return line.contacts;
  }
}

/** `weights` are running totals, one ahead of `contacts`. */
function touch({ at, from, to, contacts = [], weights }: Line, run: Stretch, sign: number): void {
  const depth = Math.min(at - run.from, run.to - at);
  if (run.at < from || run.at > to || depth < -EPSILON) return;
  const place = countBelow(contacts, run.at);
  if (place === contacts.length || contacts[place] !== run.at) {
    contacts.splice(place, 0, run.at);
    weights.splice(place, 0, weights[place]);
  }
  for (let next = place + 1; next < weights.length; next++)
    weights[next] += depth > EPSILON ? sign : sign / 2;
}
