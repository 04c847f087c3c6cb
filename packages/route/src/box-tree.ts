import type { Point } from '@espalier/core';
import { EPSILON, type Grid } from '@espalier/core/internal/geometry';
import type { Index, Obstacles } from '@espalier/core/internal/router';
import { indices, NONE, type Steps } from '@espalier/core/toolkit';

/** The work of a query, besides the branches that it looks at. */
const QUERY = 10;

/**
 * A bounding volume hierarchy of the obstacles. Unlike a grid, it takes linear room however they
 * cover each other, and finds the first one on a line without looking at the rest.
 */
export class BoxTree implements Index {
  readonly cuts: Float64Array[];
  readonly empty: () => Grid;
  private readonly isHollow: (item: number) => boolean;
  /** What was added: four sides for each box, and its item. */
  private readonly added: number[] = [];
  private readonly items: number[] = [];
  /** By branch, with the root first: its left, top, right and bottom. */
  private sides = new Float64Array();
  /** By branch: the first of its two halves, which lie together; or `~item` for a leaf. */
  private halfOf = new Int32Array();
  /** By branch: if it has only groups, each inside the next, the innermost. Otherwise `NONE`. */
  private innermostOf = new Int32Array();
  private waiting = new Int32Array();
  private seenIn = new Int32Array();
  private query = 0;
  private obstacles!: Obstacles;

  /** An item that `isHollow` is found only at its border. `grid` gives the strips for other indexes. */
  constructor(grid: Grid, isHollow: (item: number) => boolean) {
    this.cuts = grid.cuts;
    this.empty = () => grid.empty();
    this.isHollow = isHollow;
  }

  add(item: number, left: number, top: number, right: number, bottom: number): void {
    if (this.isHollow(item)) {
      for (const x of [left, right]) this.added.push(x, top, x, bottom);
      for (const y of [top, bottom]) this.added.push(left, y, right, y);
    } else this.added.push(left, top, right, bottom);
    while (4 * this.items.length < this.added.length) this.items.push(item);
  }

  /** Sorts what was added into a tree. Queries count their work on `obstacles`. */
  *build(obstacles: Obstacles): Steps<void> {
    const { length } = this.items;
    const count = Math.max(0, 2 * length - 1);
    this.obstacles = obstacles;
    this.seenIn = new Int32Array(obstacles.count);
    this.sides = new Float64Array(4 * count);
    this.halfOf = new Int32Array(count);
    this.innermostOf = new Int32Array(count);
    this.waiting = new Int32Array(length + 1);
    const [order, boxes] = [indices(length), Float64Array.from(this.added)];
    /** By branch: where its boxes start and end in `order`. */
    const ranges = [0, length];
    for (let branch = 0; branch < count; branch++) {
      this.split(branch, ranges, order, boxes);
      if (obstacles.isDue()) yield;
    }
  }

  /**
   * Fits a branch around its boxes, and halves them by whichever of the four sides varies most,
   * which keeps long boxes away from small ones.
   */
  private split(branch: number, ranges: number[], order: Int32Array, boxes: Float64Array): void {
    const { items, obstacles } = this;
    const from = ranges[2 * branch];
    const to = ranges[2 * branch + 1];
    let widest = 0;
    let middle = 0;
    for (let side = 0, spread = -1; side < 4; side++) {
      let least = Infinity;
      let most = -Infinity;
      for (let at = from; at < to; at++) {
        const place = boxes[4 * order[at] + side];
        if (place < least) least = place;
        if (place > most) most = place;
      }
      this.sides[4 * branch + side] = side < 2 ? least : most;
      if (most - least <= spread) continue;
      spread = most - least;
      widest = side;
      middle = (least + most) / 2;
    }
    let innermost = items[order[from]];
    for (let at = from; at < to && innermost !== NONE; at++) {
      const item = items[order[at]];
      if (!obstacles.isGroup[item]) innermost = NONE;
      else if (obstacles.holds(innermost, item)) innermost = item;
      else if (item !== innermost && !obstacles.holds(item, innermost)) innermost = NONE;
    }
    this.innermostOf[branch] = innermost;
    obstacles.work += 2 * (to - from);
    this.halfOf[branch] = to - from > 1 ? ranges.length / 2 : ~items[order[from]];
    if (to - from === 1) return;
    let cut = from;
    for (let at = from; at < to; at++) {
      const box = order[at];
      if (boxes[4 * box + widest] > middle) continue;
      order[at] = order[cut];
      order[cut++] = box;
    }
    if (cut === from || cut === to) cut = (from + to) >> 1;
    ranges.push(from, cut, cut, to);
  }

  within(left: number, top: number, right: number, bottom: number): number[] {
    const { sides } = this;
    return this.gather(
      (at) =>
        sides[at] <= right &&
        sides[at + 1] <= bottom &&
        sides[at + 2] >= left &&
        sides[at + 3] >= top,
    );
  }

  along(a: Point, b: Point, reach: number): number[] {
    const perX = inverse(b.x - a.x);
    const perY = inverse(b.y - a.y);
    return this.gather((at) => meets(this.sides, at, a.x, a.y, perX, perY, reach, 1));
  }

  /** As `Obstacles.blocker`. */
  first(
    a: Point,
    b: Point,
    margin: number,
    edge: { source: number; target: number },
    skipped: number,
    alsoSkipped: number,
  ): number {
    const { obstacles, sides, halfOf, innermostOf, waiting } = this;
    const { x, y } = a;
    const dx = b.x - x;
    const dy = b.y - y;
    const perX = inverse(dx);
    const perY = inverse(dy);
    // A line that runs along a margin enters none of the boxes there.
    const reach = margin - EPSILON / 2;
    let first = NONE;
    let least = 1;
    let work = QUERY;
    waiting[0] = 0;
    for (let count = halfOf.length > 0 ? 1 : 0; count > 0 && least > 0; work++) {
      const branch = waiting[--count];
      if (!meets(sides, 4 * branch, x, y, perX, perY, reach, least)) continue;
      if (innermostOf[branch] !== NONE && obstacles.isOpen(innermostOf[branch], edge)) continue;
      const half = halfOf[branch];
      if (half > 0) {
        // The nearer half is looked at first.
        const at = 4 * half;
        const nearer =
          (sides[at + 4] - sides[at]) * dx + (sides[at + 5] - sides[at + 1]) * dy > 0 ? 0 : 1;
        waiting[count++] = half + 1 - nearer;
        waiting[count++] = half + nearer;
      } else if (~half !== skipped && ~half !== alsoSkipped) {
        const entry = obstacles.entry(~half, a, b, margin);
        if (entry >= least) continue;
        first = ~half;
        least = entry;
      }
    }
    obstacles.work += work;
    return first;
  }

  /** `isMet` is given the index of a branch's first side. */
  private gather(isMet: (at: number) => boolean): number[] {
    const { seenIn, halfOf, waiting } = this;
    const query = ++this.query;
    const found: number[] = [];
    let work = QUERY;
    waiting[0] = 0;
    for (let count = halfOf.length > 0 ? 1 : 0; count > 0; work++) {
      const branch = waiting[--count];
      if (!isMet(4 * branch)) continue;
      const half = halfOf[branch];
      if (half > 0) {
        waiting[count++] = half + 1;
        waiting[count++] = half;
      } else if (seenIn[~half] !== query) {
        seenIn[~half] = query;
        found.push(~half);
      }
    }
    this.obstacles.work += work;
    return found;
  }
}

/** Finite even for 0, so that its product with 0 is a number. */
const inverse = (way: number): number => 1 / (way || 1e-200);

/** Whether a line gets within `margin` of the box at `at`, before the fraction `until` of its way. */
function meets(
  sides: Float64Array,
  at: number,
  x: number,
  y: number,
  perX: number,
  perY: number,
  margin: number,
  until: number,
): boolean {
  const left = (sides[at] - margin - x) * perX;
  const top = (sides[at + 1] - margin - y) * perY;
  const right = (sides[at + 2] + margin - x) * perX;
  const bottom = (sides[at + 3] + margin - y) * perY;
  const enter = Math.max(0, perX > 0 ? left : right, perY > 0 ? top : bottom);
  return enter <= until && enter <= (perX > 0 ? right : left) && enter <= (perY > 0 ? bottom : top);
}
