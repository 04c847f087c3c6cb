import type { Reading } from '../shared/reading.js';
import { OMISSIONS, type Omission } from './omissions.js';

/** A file's text. Its messages take a place in `text` where a reading's take a line. */
export interface Source {
  text: string;
  reading: Reading;
  lineOf(place: number): number;
  /** Warns only once of one problem at one place, however many items a default brings it to. */
  warn(place: number, problem: string, outcome: string): void;
  /** Warns once for the file of a kind of content that is not drawn. */
  omit(kind: Omission, place: number): void;
}

export function createSource(text: string, reading: Reading): Source {
  const lineOf = lineFinder(text);
  const warned = new Set<string>();
  return {
    text,
    reading,
    lineOf,
    warn(place, problem, outcome) {
      const key = `${place} ${problem}`;
      if (!warned.has(key)) reading.warn(lineOf(place), problem, outcome);
      warned.add(key);
    },
    omit(kind, place) {
      const [problem, outcome] = OMISSIONS[kind];
      reading.note(kind, lineOf(place), problem, outcome);
    },
  };
}

/** Finds the line of a place in O(log lines), from a table that is made on first use. */
function lineFinder(text: string): Source['lineOf'] {
  let starts: number[] | undefined;
  return (place) => {
    if (!starts) {
      starts = [0];
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
        starts.push(at + 1);
    }
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= place) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}
