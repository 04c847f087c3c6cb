// Nodes with their groups, whose boxes follow from their members.
import type { Insets } from '@espalier/core';
import { allocate, nesting } from '@espalier/core/internal';
import { bucket, itemsOf, NONE, type Buckets, type Sparse } from '@espalier/core/toolkit';
import type { Bodies } from '../overlap/cells.js';

export class Compound {
  /** Groups before their members. */
  readonly order: Int32Array;
  /** The groups with members, innermost first, and last `count`, which stands for the outside of them all. */
  readonly homes: number[];
  /** By node: its group, or `count`. */
  readonly homeOf: Int32Array;
  readonly depthOf: Int32Array;
  readonly isFixed: Uint8Array;
  /** By node: 1 if it is fixed or holds a fixed node. */
  readonly isHeld: Uint8Array;
  readonly outermostApart: (node: number, other: number) => number;
  readonly holds: (group: number, node: number) => boolean;
  private readonly members: Buckets;
  /** By axis and node: its least size. */
  readonly least: Float64Array[];

  /** `paddings` is by node, for the groups. */
  constructor(
    readonly bodies: Bodies,
    parent: Int32Array,
    readonly paddings: Sparse<Insets>,
  ) {
    const count = parent.length;
    ({
      order: this.order,
      outermostApart: this.outermostApart,
      holds: this.holds,
    } = nesting(parent));
    this.homeOf = parent.map((group) => (group === NONE ? count : group));
    this.members = bucket(this.homeOf, count + 1);
    this.homes = [...this.order.filter((node) => this.isGroup(node)).reverse(), count];
    this.least = [bodies.width.slice(), bodies.height.slice()];
    [this.depthOf] = allocate(count + 1, 0, 1)[1];
    for (const node of this.order) this.depthOf[node] = this.depthOf[this.homeOf[node]] + 1;
    this.isFixed = new Uint8Array(count + 1);
    for (const node of bodies.fixed) this.isFixed[node] = 1;
    this.isHeld = this.isFixed.slice();
    for (const node of this.order.toReversed()) this.isHeld[this.homeOf[node]] |= this.isHeld[node];
  }

  isGroup(node: number): boolean {
    return this.members.start[node] < this.members.start[node + 1];
  }

  membersOf(home: number): Int32Array {
    return itemsOf(this.members, home);
  }

  /** Draws a group around its members. One that is fixed keeps its centre. */
  fit(group: number): void {
    const { x, y, width, height } = this.bodies;
    const { start, items } = this.members;
    const padding = this.paddings[group];
    if (!padding) return;
    let left = Infinity,
      top = Infinity,
      right = -Infinity,
      bottom = -Infinity;
    for (let slot = start[group]; slot < start[group + 1]; slot++) {
      const node = items[slot];
      left = Math.min(left, x[node] - width[node] / 2 - padding.left);
      right = Math.max(right, x[node] + width[node] / 2 + padding.right);
      top = Math.min(top, y[node] - height[node] / 2 - padding.top);
      bottom = Math.max(bottom, y[node] + height[node] / 2 + padding.bottom);
    }
    if (!this.isFixed[group]) {
      x[group] = (left + right) / 2;
      y[group] = (top + bottom) / 2;
    }
    width[group] = Math.max(this.least[0][group], 2 * (right - x[group]), 2 * (x[group] - left));
    height[group] = Math.max(this.least[1][group], 2 * (bottom - y[group]), 2 * (y[group] - top));
  }
}
