// A *tie* is the two arcs that hold the halves of a bar, or of a couple's line, to one length.
import type { Problem } from '../place/network-simplex.js';
import { addArc } from '../simplex/simplex.js';

/** A place that moves with a variable. */
export interface Mark {
  variable: number;
  offset: number;
}

/** What a unit costs by which a tie is off, and by which a household stretches that may not. */
export const [TIE_WEIGHT, RIGID_WEIGHT] = [10, 1e5];
/** Too little to draw a child away from its siblings. */
const SLACK_WEIGHT = 0.3;
/** A bar has stopped shrinking once it keeps this share of its length. */
const SHRINKAGE = 0.9;
const EPSILON = 1e-4;

abstract class Tie {
  /** It has been given up, for taking too much room. */
  isDropped = false;
  /** How often in a row it has been found off the middle. */
  protected misses = 0;
  protected arc: number | undefined;
  private readonly problem: Problem;
  private readonly marks: Mark[];

  constructor(problem: Problem, left: Mark, middle: Mark, right: Mark) {
    this.problem = problem;
    this.marks = [left, middle, right];
  }

  /** Its arcs have been taken away. */
  reset(): void {
    this.arc = undefined;
    this.misses = 0;
  }

  protected between(from: Mark, to: Mark): number {
    const { x } = this.problem;
    return x[to.variable] + to.offset - x[from.variable] - from.offset;
  }

  protected half(side: number): number {
    return this.between(this.marks[side], this.marks[side + 1]);
  }

  protected hold(length: number, pull: number, push: number): void {
    const { marks } = this;
    const { arcs } = this.problem;
    if (this.arc === undefined) {
      this.arc = arcs.tail.length;
      for (const at of [0, 1]) addArc(arcs, marks[at].variable, marks[at + 1].variable, 0, 0);
    }
    for (let at = 0; at < 2; at++) {
      arcs.length[this.arc + at] = length + marks[at].offset - marks[at + 1].offset;
      arcs.pull[this.arc + at] = pull;
      arcs.push[this.arc + at] = push;
    }
  }
}

export class BarTie extends Tie {
  private readonly branches: Mark[];
  /** Before it was first pushed apart: its length, and the gaps beside its outer branches. */
  private first: number[] = [];
  /** Its length while it may still get shorter, and else 0. */
  private shrinking = 0;

  constructor(problem: Problem, middle: Mark, branches: Mark[]) {
    super(problem, branches[0], middle, branches[branches.length - 1]);
    this.branches = branches;
  }

  /** Ties it anew, and returns whether anything may have to move. `most` is how long what was so long may be. */
  renew(mayGrow: boolean, most: (length: number) => number): boolean {
    const { branches } = this;
    const isNew = this.arc === undefined;
    if (this.isDropped && !isNew) return false;
    const [a, b] = [this.half(0), this.half(1)];
    const isOff = Math.abs(a - b) > EPSILON;
    // A child who is free to follow the stem should do so, so at first only the longer half is drawn in.
    this.shrinking = isOff && (isNew || a + b < SHRINKAGE * this.shrinking) ? a + b : 0;
    this.misses = isOff && mayGrow && !this.shrinking ? this.misses + 1 : 0;
    const length = Math.abs(a + b + (this.misses > 1 && this.misses % 2 ? Math.abs(a - b) : 0));
    const gaps = [1, branches.length - 1].map((at) => this.between(branches[at - 1], branches[at]));
    const now = [length, ...gaps];
    if (isNew || this.shrinking) this.first = now;
    this.isDropped ||= now.some((own, at) => own > most(this.first[at]));
    if (this.isDropped) this.hold(this.first[0] / 2, SLACK_WEIGHT, SLACK_WEIGHT);
    else if (this.shrinking) this.hold(length / 2, TIE_WEIGHT, SLACK_WEIGHT);
    else this.hold(length / 2, TIE_WEIGHT / 5, TIE_WEIGHT);
    return isOff || this.isDropped;
  }
}

/** Its halves are how far the line is stretched on either side of the stem. */
export class CoupleTie extends Tie {
  override reset(): void {
    super.reset();
    if (this.isDropped) this.hold(0, RIGID_WEIGHT, RIGID_WEIGHT);
  }

  /**
   * As for a bar. `wanted` is a length for the halves, and `most` one for both together. The last time,
   * the line is made firm, or is not stretched at all.
   */
  renew(wanted: number | undefined, isLast: boolean, most: number): boolean {
    if (this.isDropped) return false;
    const [a, b] = [this.half(0), this.half(1)];
    const isOff = Math.abs(a - b) + Math.abs(a - (wanted ?? a)) > EPSILON;
    this.misses = isOff ? this.misses + 1 : 0;
    const length =
      wanted ?? (this.misses > 1 && this.misses % 2 === 0 ? Math.max(a, b) : (a + b) / 2);
    this.isDropped = 2 * length > most || (isLast && isOff);
    if (this.isDropped || isLast)
      this.hold(this.isDropped ? 0 : length, RIGID_WEIGHT, RIGID_WEIGHT);
    else if (isOff) this.hold(length, 0, 4 * TIE_WEIGHT);
    return isOff || this.isDropped;
  }
}
