// A *label* is a way of getting onto a line, at one place and in one direction. Its *potential* is
// its cost less what it would have cost to come there along the line, so a label is beaten by any
// that gets on earlier with no more potential, and few need to be kept. Places here are multiplied
// by the sign of the direction, so that they always grow.
import { EPSILON } from '../geometry/curves.js';
import { NONE } from '../graph/graph.js';

/** A label is the index of its first field in `Labels.fields`. These are the fields' offsets. */
export const START = 0;
export const POTENTIAL = 1;
/** How far it has been walked, and where it is blocked or a better label takes over. */
export const REACHED = 2;
export const UNTIL = 3;
/** Another label of the same way. */
const NEXT = 4;
/** Twice its line's index, and one more for going forwards. */
export const WAY = 5;
/** The label that it turned off from, or `~gate` for one that leaves a gate. */
export const BEFORE = 6;
const SIZE = 7;

export class Labels {
  fields = new Float64Array(256 * SIZE);
  private length = 0;
  private readonly firstOf: Int32Array;

  constructor(lineCount: number) {
    this.firstOf = new Int32Array(2 * lineCount).fill(NONE);
  }

  clear(): void {
    for (; this.length > 0; this.length -= SIZE)
      this.firstOf[this.fields[this.length - SIZE + WAY]] = NONE;
  }

  /** Returns the new label, or `NONE` if it is beaten. */
  add(way: number, start: number, until: number, potential: number, before: number): number {
    let { fields } = this;
    const first = this.firstOf[way];
    for (let other = first; other !== NONE; other = fields[other + NEXT] | 0) {
      if (fields[other + START] > start || fields[other + UNTIL] < start) continue;
      // No stretch of a line is walked twice, which a greedy search would do over and over.
      if (fields[other + POTENTIAL] <= potential + EPSILON || fields[other + REACHED] > start)
        return NONE;
    }
    const label = this.length;
    if ((this.length += SIZE) > fields.length) {
      (this.fields = new Float64Array(2 * label)).set(fields);
      ({ fields } = this);
    }
    fields[label + START] = fields[label + REACHED] = start;
    fields[label + POTENTIAL] = potential;
    fields[label + UNTIL] = until;
    fields[label + NEXT] = first;
    fields[label + WAY] = way;
    fields[label + BEFORE] = before;
    for (let other = first, last = label; other !== NONE; other = fields[other + NEXT] | 0) {
      const theirs = fields[other + START];
      if (fields[other + POTENTIAL] < potential) {
        if (theirs > start) fields[label + UNTIL] = Math.min(fields[label + UNTIL], theirs);
      } else if (theirs <= until) fields[other + UNTIL] = Math.min(fields[other + UNTIL], start);
      // A label that is beaten from its start leaves the list.
      if (fields[other + UNTIL] < theirs) fields[last + NEXT] = fields[other + NEXT];
      else last = other;
    }
    return (this.firstOf[way] = label);
  }
}
