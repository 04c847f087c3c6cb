// The sweep for a graph whose grid would be too large. It works on segments. The current level is a
// balanced tree, in which segments that pass through simply stay, so a sweep takes O(links × log
// pieces) however long the edges are.
import { bucket, type Buckets, type Steps } from '@espalier/core/toolkit';
import { invert, type Ordered, type Pieces } from '../../model/pieces.js';
import { countCrossings } from '../crossings.js';
import { Ranking } from '../ranking.js';
import { sortRange } from '../sweep.js';
import { Sequence } from './sequence.js';

/** The pieces as a sweep in one direction meets them. */
interface Way {
  /** By piece: the level where it is met. */
  entry: Int32Array;
  leaving: Buckets;
  /** By piece: its links to the level before, and by link, the piece there. */
  behind: Buckets;
  neighbour: Int32Array;
}

export class Sweeper {
  private readonly pieces: Pieces;
  private readonly ways: Way[];
  private readonly level: Sequence;
  private readonly measure: Float64Array;

  constructor(pieces: Pieces) {
    const { count, levelCount, first, last, upper, lower } = pieces;
    this.pieces = pieces;
    this.ways = [
      {
        entry: first,
        leaving: bucket(last, levelCount),
        behind: bucket(lower, count),
        neighbour: upper,
      },
      {
        entry: last,
        leaving: bucket(first, levelCount),
        behind: bucket(upper, count),
        neighbour: lower,
      },
    ];
    this.level = new Sequence(count);
    this.measure = new Float64Array(count);
  }

  /**
   * Sweeps down and up in turn, at most `sweeps` times and until `patience` of them in a row gain
   * nothing. Returns the best order seen.
   */
  *run(start: Int32Array, sweeps: number, patience: number): Steps<Int32Array> {
    const crossingsOf = (rank: Int32Array): number =>
      countCrossings({ rank, ...this.pieces } satisfies Ordered);
    let best = { rank: start, crossings: crossingsOf(start) };
    for (
      let sweep = 0, idle = 0, rank = start;
      sweep < sweeps && idle < patience && best.crossings > 0;
      sweep++
    ) {
      rank = this.sweep(rank, sweep % 2);
      const crossings = crossingsOf(rank);
      idle = crossings < best.crossings * 0.998 ? 0 : idle + 1;
      if (crossings < best.crossings) best = { rank, crossings };
      yield sweep / sweeps;
    }
    return best.rank;
  }

  private sweep(rank: Int32Array, direction: number): Int32Array {
    const { count, levelCount } = this.pieces;
    const { level, measure } = this;
    const way = this.ways[direction];
    const order = invert(rank);
    const entering = bucket(
      order.map((piece) => way.entry[piece]),
      levelCount,
    );
    const arrivals = entering.items.map((place) => order[place]);
    const ranking = new Ranking(count);
    for (let step = 0; step <= levelCount; step++) {
      const at = direction ? levelCount - 1 - step : step;
      if (step < levelCount) {
        const [from, to] = [entering.start[at], entering.start[at + 1]];
        this.sortByBarycentre(way, arrivals, from, to);
        // From the right, so that the indices still to come do not shift.
        for (let slot = to - 1; slot >= from; slot--) {
          ranking.add(
            arrivals[slot],
            level.insert(arrivals[slot], Math.ceil(measure[arrivals[slot]])),
          );
        }
      }
      if (step === 0) continue;
      const { start, items } = way.leaving;
      const before = direction ? at + 1 : at - 1;
      for (let slot = start[before]; slot < start[before + 1]; slot++) level.remove(items[slot]);
    }
    return ranking.ranks();
  }

  /** Sorts by the mean index of the neighbours. A piece with none stays beside the one before it. */
  private sortByBarycentre(
    { behind, neighbour }: Way,
    arrivals: Int32Array,
    from: number,
    to: number,
  ): void {
    const { level, measure } = this;
    let previous = 0;
    for (let at = from; at < to; at++) {
      const piece = arrivals[at];
      const first = behind.start[piece];
      const end = behind.start[piece + 1];
      let sum = 0;
      for (let slot = first; slot < end; slot++)
        sum += level.indexOf(neighbour[behind.items[slot]]);
      measure[piece] = previous = end > first ? sum / (end - first) : previous;
    }
    sortRange(arrivals, from, to, measure);
  }
}
