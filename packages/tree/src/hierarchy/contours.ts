// The left and right outlines of subtrees whose nodes have any depth, after van der Ploeg. An
// outline is a list of vertical steps from the top down, each with its length and the way out to
// the next. Setting two subtrees side by side walks their facing outlines, and splices the outer
// ones, in time for the steps that it hides; so a whole tree takes linear time.
import { allocate } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import type { Forest } from './forest.js';
import { mostChildren } from './queries.js';

/** Depths nearer than this are the same. */
const SAME = 1e-5;

/** Distances are outwards from a subtree's root: to the left on side 0, and to the right on side 1. */
export class Contours {
  /** By 2 × subtree + side: the first and last step, and how far out they are. */
  private readonly head: Int32Array;
  private readonly tail: Int32Array;
  private readonly headOut: Float64Array;
  private readonly tailOut: Float64Array;
  /** By subtree: the length of its outlines. */
  private readonly depth: Float64Array;
  /** By step. */
  private length: Float64Array;
  private jump: Float64Array;
  private next: Int32Array;
  /** Setting it to 0 forgets all outlines. */
  stepCount = 0;

  /** The row in the making, which is the last subtree: its members, and each one's place in it. */
  private readonly row: number;
  private readonly members: Int32Array;
  readonly places: Float64Array;
  /** How much more room each gap gets from a member on, as a difference to the one before. */
  private readonly widening: Float64Array;
  /** The members that show on the right outline, the deepest first. */
  private readonly visible: Int32Array;
  private visibleCount = 0;
  private memberCount = 0;

  constructor(forest: Forest) {
    const count = forest.nodeAt.length;
    [[this.places, this.widening], [this.members, this.visible]] = allocate(
      mostChildren(forest) + 2,
      2,
      2,
    );
    this.row = count;
    [this.head, this.tail] = [0, 0].map(() => new Int32Array(2 * count + 2));
    [this.headOut, this.tailOut] = [0, 0].map(() => new Float64Array(2 * count + 2));
    this.depth = new Float64Array(count + 1);
    [this.length, this.jump] = [0, 0].map(() => new Float64Array(4 * count + 8));
    this.next = new Int32Array(4 * count + 8);
  }

  /** Forgets a subtree's outlines. */
  clear(tree: number): void {
    this.head[2 * tree] = NONE;
    this.depth[tree] = 0;
  }

  /** Puts a rectangle on top of a subtree's outlines. */
  prepend(tree: number, length: number, left: number, right: number): void {
    const isFirst = this.head[2 * tree] === NONE;
    // Even a flat node is in the way of others.
    if (length < 4 * SAME) length = 4 * SAME;
    if (this.stepCount + 2 > this.next.length) this.grow();
    const { head, headOut } = this;
    for (let side = 0, at = 2 * tree; side < 2; side++, at++) {
      const out = side ? right : -left;
      if (!isFirst && headOut[at] === out) {
        this.length[head[at]] += length;
        continue;
      }
      const step = this.stepCount++;
      this.length[step] = length;
      this.jump[step] = headOut[at] - out;
      this.next[step] = isFirst ? NONE : head[at];
      head[at] = step;
      headOut[at] = out;
      if (!isFirst) continue;
      this.tail[at] = step;
      this.tailOut[at] = out;
    }
    this.depth[tree] += length;
  }

  private grow(): void {
    const { length, jump, next } = this;
    (this.length = new Float64Array(2 * next.length)).set(length);
    (this.jump = new Float64Array(2 * next.length)).set(jump);
    (this.next = new Int32Array(2 * next.length)).set(next);
  }

  startRow(): void {
    this.memberCount = this.visibleCount = 0;
  }

  /** Gives a subtree the outlines of another, moved right by `shift`. */
  private copy(from: number, to: number, side: number, shift: number): void {
    const { head, tail, headOut, tailOut } = this;
    const out = side ? shift : -shift;
    head[2 * to + side] = head[2 * from + side];
    tail[2 * to + side] = tail[2 * from + side];
    headOut[2 * to + side] = headOut[2 * from + side] + out;
    tailOut[2 * to + side] = tailOut[2 * from + side] + out;
  }

  /**
   * Sets a subtree at the right end of the row, `siblingGap` from the others down to `siblingDepth`
   * and `cousinGap` below. Returns false, and changes nothing, if its place would be beyond `most`.
   */
  add(
    tree: number,
    siblingGap: number,
    cousinGap: number,
    siblingDepth: number,
    most = Infinity,
  ): boolean {
    const { row, depth, members, places, widening, visible, length, jump, next } = this;
    const count = this.memberCount;
    if (count === 0) {
      this.copy(tree, row, 0, 0);
      this.copy(tree, row, 1, 0);
      depth[row] = depth[(members[0] = tree)];
      places[0] = widening[0] = widening[1] = visible[0] = 0;
      this.memberCount = this.visibleCount = 1;
      return true;
    }
    const shared = Math.min(depth[row], depth[tree]);
    let inner = 0,
      innerOut = 0,
      innerEnd = 0,
      near = 0,
      nearOut = 0,
      nearEnd = 0,
      place = 0;
    widening[count + 1] = 0;
    for (let pass = most < Infinity ? 0 : 1; pass < 2; pass++) {
      inner = this.head[2 * row + 1];
      innerOut = this.headOut[2 * row + 1];
      innerEnd = length[inner];
      near = this.head[2 * tree];
      nearOut = this.headOut[2 * tree];
      nearEnd = length[near];
      place = innerOut + siblingGap + nearOut;
      if (pass) widening[count] += place - places[count - 1];
      if (pass) widening[count + 1] -= place - places[count - 1];
      for (let owner = this.visibleCount - 1; ;) {
        const y = Math.min(innerEnd, nearEnd);
        const isInnerDone = innerEnd < y + SAME && next[inner] !== NONE;
        const isNearDone = nearEnd < y + SAME && next[near] !== NONE;
        if (isInnerDone) {
          innerOut += jump[inner];
          innerEnd += length[(inner = next[inner])];
        }
        if (isNearDone) {
          nearOut += jump[near];
          nearEnd += length[(near = next[near])];
        }
        if (y > shared - SAME || !(isInnerDone || isNearDone)) break;
        while (owner > 0 && depth[members[visible[owner]]] < y + SAME) owner--;
        const push =
          innerOut + (y < siblingDepth - SAME ? siblingGap : cousinGap) + nearOut - place;
        if (push <= 0) continue;
        place += push;
        if (!pass) continue;
        // The members between the two that meet share the new room.
        widening[visible[owner] + 1] += push / (count - visible[owner]);
        widening[count + 1] -= push / (count - visible[owner]);
      }
      if (place > most) return false;
    }

    if (depth[tree] < depth[row] - SAME) {
      const last = this.tail[2 * tree + 1];
      length[inner] = innerEnd - shared;
      next[last] = inner;
      jump[last] = innerOut - place - this.tailOut[2 * tree + 1];
      this.head[2 * row + 1] = this.head[2 * tree + 1];
      this.headOut[2 * row + 1] = this.headOut[2 * tree + 1] + place;
    } else {
      this.copy(tree, row, 1, place);
      if (depth[tree] > depth[row] + SAME) {
        const last = this.tail[2 * row];
        length[near] = nearEnd - shared;
        next[last] = near;
        jump[last] = nearOut - place - this.tailOut[2 * row];
        this.tail[2 * row] = this.tail[2 * tree];
        this.tailOut[2 * row] = this.tailOut[2 * tree] - place;
        depth[row] = depth[tree];
      }
    }
    while (
      this.visibleCount > 0 &&
      depth[members[visible[this.visibleCount - 1]]] < depth[tree] + SAME
    )
      this.visibleCount--;
    visible[this.visibleCount++] = count;
    members[count] = tree;
    places[count] = place;
    this.memberCount++;
    return true;
  }

  /** Spreads the row's members, and settles `places`, which are from the first member's root. */
  finishRow(): void {
    const { places, widening } = this;
    for (let at = 1, gap = 0; at < this.memberCount; at++)
      places[at] = places[at - 1] + (gap += widening[at]);
  }

  /** Gives a parent the row's outlines, with the first member's root at `shift`. */
  adoptRow(tree: number, shift: number): void {
    this.copy(this.row, tree, 0, shift);
    this.copy(this.row, tree, 1, shift);
    this.depth[tree] = this.depth[this.row];
  }
}
