// Subtrees that stand side by side under their parent, in one row or several.
import { allocate } from '@espalier/core/internal';
import type { Contours } from '../hierarchy/contours.js';
import { mostChildren } from '../hierarchy/queries.js';
import { approach } from './approach.js';
import { isInBlock, Starts } from './family.js';
import { recallOrder } from './order.js';
import type { Plan } from './plan.js';
import { setBus, type Extent } from './stacks.js';
import type { Style } from './style.js';

/** How far below a subtree another may tuck in. */
export const padOf = ({ subtreeSpacing, nodeSpacing, layerSpacing }: Style): number =>
  Math.max(0, Math.min(subtreeSpacing ?? nodeSpacing, layerSpacing / 2));

/**
 * Sets out one parent's children at a time, with the top of the first row at y = 0. A *member* of a
 * row is a subtree, or the leaves along one aisle of a block, which have its top for a centre.
 */
export class Rows implements Extent {
  left = NaN;
  right = NaN;
  bottom = NaN;
  count = 0;
  /** Of the first row: the x of its first and last members, and of the outermost edges into it. */
  first = NaN;
  last = NaN;
  firstDoor = NaN;
  lastDoor = NaN;
  /** By member: its rectangle, from its centre, and where its edge crosses the top. */
  private readonly lefts: Float64Array;
  private readonly tops: Float64Array;
  private readonly rights: Float64Array;
  private readonly bottoms: Float64Array;
  private readonly doors: Float64Array;
  /** Likewise, how far the room for its edge's label rises above the rest. */
  private readonly rises: Float64Array;
  /** By member, and one more: its first slot. */
  private readonly slots: Int32Array;
  private size = 0;

  constructor(
    private readonly plan: Plan,
    private readonly contours: Contours,
    private readonly keepsRectangles: boolean,
  ) {
    [[this.lefts, this.tops, this.rights, this.bottoms, this.doors, this.rises], [this.slots]] =
      allocate(mostChildren(plan.family.forest) + 1, 6, 1);
  }

  set(parent: number, from: number, to: number): void {
    const { plan, contours, lefts, tops, rights, bottoms, doors, slots } = this;
    const { graph, forest, order, styleOf, previous, isFree, starts } = plan.family;
    const style = styleOf[parent];
    const { nodeSpacing, subtreeSpacing = nodeSpacing, breadthLimit = Infinity, alignment } = style;
    if (previous && style.keepsOrder && to - from > 1 && !style.block && !isFree?.[parent]) {
      const way = plan.way(parent);
      const topOf = (child: number): number => approach(plan, child, way).top;
      const children = order.subarray(from, to);
      recallOrder(graph, forest.nodeAt, previous, children, way, breadthLimit < Infinity, 0, topOf);
    }
    const rise = this.measure(parent, from, to);
    this.left = Infinity;
    this.right = -Infinity;
    this.count = 0;
    for (let start = 0, end = 0; start < this.size; start = end) {
      const top = this.count++ ? this.bottom + style.rowSpacing : 0;
      let left = Infinity,
        right = -Infinity,
        bottom = top,
        depth = 0;
      contours.startRow();
      for (; end < this.size; end++) {
        const child = order[slots[end]];
        const own = Math.min(plan.slotBottom(child), bottoms[end]) - tops[end] + rise;
        if (
          (end > start && starts?.[child] === Starts.row) ||
          !contours.add(
            child,
            nodeSpacing,
            subtreeSpacing,
            Math.min(depth, own),
            left + breadthLimit - rights[end],
          )
        )
          break;
        left = Math.min(left, contours.places[end - start] + lefts[end]);
        depth = own;
      }
      contours.finishRow();
      left = Infinity;
      for (let at = start; at < end; at++) {
        left = Math.min(left, contours.places[at - start] + lefts[at]);
        right = Math.max(right, contours.places[at - start] + rights[at]);
      }
      const shift =
        alignment === 'start' ? -left : alignment === 'end' ? -right : -(left + right) / 2;
      for (let at = start; at < end; at++) {
        const x = contours.places[at - start] + shift;
        const y = top + rise - tops[at];
        for (let slot = slots[at]; slot < slots[at + 1]; slot++) {
          const child = order[slot];
          plan.x[child] += x;
          plan.y[child] += y;
          plan.aisle[child] = x;
          if (start > 0) plan.rung[child] = top - style.rowSpacing / 2;
        }
        bottom = Math.max(bottom, y + bottoms[at]);
      }
      this.left = Math.min(this.left, left + shift);
      this.right = Math.max(this.right, right + shift);
      this.bottom = bottom;
      if (start > 0) continue;
      this.first = contours.places[0] + shift;
      this.last = contours.places[end - 1] + shift;
      this.firstDoor = this.first + doors[0];
      this.lastDoor = this.last + doors[end - 1];
    }
  }

  /** Finds the members and their rectangles, and starts their outlines at one height. Returns the room for labels. */
  private measure(parent: number, from: number, to: number): number {
    const { plan, contours, lefts, tops, rights, bottoms, doors, rises, slots } = this;
    const { order, styleOf, wayOf, graph, starts } = plan.family;
    const style = styleOf[parent];
    let rise = 0;
    this.size = 0;
    for (let slot = from; slot < to;) {
      const at = this.size++;
      const child = order[(slots[at] = slot)];
      while (isInBlock(plan.family, parent, slot)) {
        slot++;
        if (starts?.[order[slot]] === Starts.aisle) break;
      }
      const isBlock = slot > slots[at];
      if (!isBlock) [plan.x[child], plan.y[child], slot] = [0, 0, slot + 1];
      const isInLine = !isBlock && wayOf[child] === wayOf[parent];
      const room = isBlock
        ? { ...setBus(plan, parent, slots[at], slot, 0, 0, 0, false, style.block), top: 0, at: 0 }
        : isInLine
          ? undefined
          : approach(plan, child, plan.way(parent));
      lefts[at] = room ? room.left : plan.left[child];
      tops[at] = room ? room.top : plan.top[child];
      rights[at] = room ? room.right : plan.right[child];
      bottoms[at] = room ? room.bottom : plan.bottom[child];
      doors[at] = room ? room.at : 0;
      const labelled = graph.label && !isBlock && approach(plan, child, plan.way(parent), true);
      rises[at] = labelled ? tops[at] - labelled.top : 0;
      if (labelled) rights[at] = labelled.right;
      rise = Math.max(rise, rises[at]);
      if (isInLine && style.compaction === 'block' && !this.keepsRectangles) continue;
      contours.clear(child);
      contours.prepend(child, bottoms[at] - tops[at] + padOf(style), lefts[at], rights[at]);
    }
    slots[this.size] = to;
    for (let at = 0; rise > 0 && at < this.size; at++) {
      const child = order[slots[at]];
      const isAlone = slots[at + 1] === slots[at] + 1;
      const label = isAlone && plan.label[child];
      const half = isAlone && wayOf[child] === wayOf[parent] ? plan.half(child, false) : 0;
      contours.prepend(
        child,
        rise,
        doors[at] - half,
        Math.max(doors[at] + half, label ? 2 * label.x - doors[at] : -Infinity),
      );
    }
    return rise;
  }
}
